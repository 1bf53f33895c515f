package org.mirsep.model;

import org.mirsep.model.sparse.SparseVector;

/** {@code terms · x ≥ rhs}. */
public record Inequality(SparseVector terms, double rhs) {
  /** By how much the point falls short; negative if it holds with slack. */
  public double violation(double[] point) {
    return rhs - terms.dot(point);
  }

  /** The violation as a Euclidean distance from the hyperplane. */
  public double efficacy(double[] point) {
    return violation(point) / Math.max(terms.norm(), Double.MIN_NORMAL);
  }
}
