package org.mirsep;

import java.util.ArrayList;
import java.util.List;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.SparseVector;

/** Checks and collects the rows of one call of {@link LazyConstraints}. Thread-safe. */
final class LazyRows implements LazyConstraints.Rows {
  private static final String OWNER = "a lazy constraint";

  private final int variables;
  private final List<Inequality> sides = new ArrayList<>();
  private boolean ended;

  private LazyRows(int variables) {
    this.variables = variables;
  }

  /** Makes the call, and returns each finite side of its rows. */
  static List<Inequality> of(LazyConstraints constraints, double[] point, boolean candidate) {
    LazyRows rows = new LazyRows(point.length);
    try {
      if (candidate) {
        constraints.check(point, rows);
      } else {
        constraints.separate(point, rows);
      }
    } finally {
      rows.end();
    }
    return rows.sides;
  }

  private synchronized void end() {
    ended = true;
  }

  @Override
  public synchronized void add(double lower, int[] indices, double[] coefficients, double upper) {
    if (ended) {
      throw new IllegalStateException("the call that these rows were given to has ended");
    }
    double low = Arguments.bound(lower, -1, OWNER);
    double high = Arguments.bound(upper, 1, OWNER);
    SparseVector terms = new SparseVector(indices.clone(), coefficients.clone());
    Arguments.terms(terms.index(), terms.value(), variables, OWNER);
    if (Double.isFinite(low)) {
      sides.add(new Inequality(terms, low));
    }
    if (Double.isFinite(high)) {
      sides.add(new Inequality(terms.times(-1), -high));
    }
  }
}
