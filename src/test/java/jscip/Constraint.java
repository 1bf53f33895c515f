package jscip;

/** See {@link Scip}. */
public record Constraint(long address) {}
