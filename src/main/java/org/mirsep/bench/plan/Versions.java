package org.mirsep.bench.plan;

/** The releases that an experiment measures. */
public record Versions(String mirsep, String scip) {}
