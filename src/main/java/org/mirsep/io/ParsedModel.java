package org.mirsep.io;

import java.util.List;

/** A model, and what its file left open to doubt. */
record ParsedModel(NamedModel model, List<String> warnings) {}
