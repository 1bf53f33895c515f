package org.mirsep.bench;

import java.nio.file.Path;

/**
 * A model file of an experiment.
 *
 * @param name unique in the experiment
 * @param stem the file's name without its extensions, by which optima are listed
 */
record Instance(String name, String stem, Path file) {}
