package jscip;

/** See {@link Scip}. */
public record Solution(long address) {}
