package org.mirsep.model;

import java.util.Arrays;
import java.util.List;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A mixed-integer linear program, without names. A missing bound or side is infinite. Bounds stand
 * as written: an integer variable may have fractional ones, and a lower bound may exceed the upper.
 * The arrays are shared, so nobody changes them.
 */
public record Mip(Objective objective, Variables variables, Rows rows) {
  /** Optimise {@code cost · x + constant}. */
  public record Objective(boolean maximise, double[] cost, double constant) {
    /** The factor that turns the objective into one to minimise. */
    public double sign() {
      return maximise ? -1 : 1;
    }

    /** A copy of the costs as a minimisation. */
    public double[] minimisedCosts() {
      return Arrays.stream(cost).map(c -> sign() * c).toArray();
    }
  }

  /** {@code lower ≤ x ≤ upper}. */
  public record Variables(double[] lower, double[] upper, boolean[] integer) {}

  /** {@code lower ≤ matrix · x ≤ upper}. */
  public record Rows(SparseMatrix matrix, double[] lower, double[] upper) {
    /** Each row times its positive factor. */
    public Rows times(double[] factors) {
      double[] value = matrix.value().clone();
      double[] low = lower.clone();
      double[] high = upper.clone();
      for (int i = 0; i < factors.length; i++) {
        low[i] *= factors[i];
        high[i] *= factors[i];
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
          value[k] *= factors[i];
        }
      }
      return new Rows(
          new SparseMatrix(matrix.width(), matrix.start(), matrix.index(), value), low, high);
    }
  }

  public int variableCount() {
    return variables.lower().length;
  }

  public int rowCount() {
    return rows.lower().length;
  }

  /** The variables, rows and non-zeros together. */
  public long size() {
    return (long) variableCount() + rowCount() + rows.matrix().nonZeros();
  }

  /** This model with further rows after its own. */
  public Mip withRows(List<Inequality> extra) {
    MatrixBuilder matrix = new MatrixBuilder(rows.matrix(), extra.size(), 0);
    double[] lower = Arrays.copyOf(rows.lower(), rowCount() + extra.size());
    double[] upper = Arrays.copyOf(rows.upper(), lower.length);
    for (Inequality row : extra) {
      int i = matrix.addLine(row.terms());
      lower[i] = row.rhs();
      upper[i] = Double.POSITIVE_INFINITY;
    }
    return new Mip(objective, variables, new Rows(matrix.build(variableCount()), lower, upper));
  }
}
