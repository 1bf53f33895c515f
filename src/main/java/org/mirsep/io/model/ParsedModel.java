package org.mirsep.io.model;

import java.util.List;

/** A model, and what its file left open to doubt. */
public record ParsedModel(NamedModel model, List<String> warnings) {}
