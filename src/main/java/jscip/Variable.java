package jscip;

/** A declaration for the compiler alone, as {@link Scip} is. */
public class Variable {}
