package org.mirsep.bench.plan;

import java.nio.file.Path;

/**
 * A model file of an experiment.
 *
 * @param name unique in the experiment
 * @param stem the file's name without its extensions, by which optima are listed
 */
public record Instance(String name, String stem, Path file) {}
