package org.mirsep.bench;

/** The releases that an experiment measures. */
public record Versions(String mirsep, String scip) {}
