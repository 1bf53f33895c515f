package org.mirsep.model;

import org.mirsep.model.sparse.SparseVector;

/**
 * The disjunction {@code terms · x ≤ rhs} (down) or {@code terms · x ≥ rhs + 1} (up), with integer
 * data on integer variables.
 */
public record Split(SparseVector terms, double rhs) {}
