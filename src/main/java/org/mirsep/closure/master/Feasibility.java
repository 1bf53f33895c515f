package org.mirsep.closure.master;

import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/** Judges an LP solution by the model's own, unscaled data. */
public final class Feasibility {
  /** SCIP's default feasibility tolerance. */
  private static final double TOLERANCE = 1e-6;

  /** The relative error of a sum of terms. */
  private static final double ROUNDING = 1e-14;

  private Feasibility() {}

  /** Whether the point meets the bounds and the rows. */
  public static boolean isInRelaxation(Mip model, double[] point) {
    for (int j = 0; j < point.length; j++) {
      double slack = TOLERANCE * Math.max(1, Math.abs(point[j]));
      if (!isWithin(point[j], slack, model.variables().lower()[j], model.variables().upper()[j])) {
        return false;
      }
    }
    SparseMatrix rows = model.rows().matrix();
    for (int i = 0; i < rows.lines(); i++) {
      double slack = tolerance(model, i, point);
      if (!isWithin(rows.dot(i, point), slack, model.rows().lower()[i], model.rows().upper()[i])) {
        return false;
      }
    }
    return true;
  }

  /** Relative to the row's continuous part, or a big M would hide what it is there to enforce. */
  private static double tolerance(Mip model, int row, double[] point) {
    SparseMatrix rows = model.rows().matrix();
    double continuous = 0;
    double magnitude = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double term = rows.value()[k] * point[rows.index()[k]];
      continuous += model.variables().integer()[rows.index()[k]] ? 0 : term;
      magnitude += Math.abs(term);
    }
    return TOLERANCE * Math.max(1, Math.abs(continuous)) + ROUNDING * magnitude;
  }

  private static boolean isWithin(double value, double slack, double lower, double upper) {
    return value >= lower - slack && value <= upper + slack;
  }

  /**
   * Whether rounding the integer variables gives a solution with the same objective value. Being
   * near an integer is not enough next to a large coefficient.
   */
  public static boolean isIntegral(Mip model, double[] point) {
    double[] rounded = point.clone();
    double shift = 0;
    double value = 0;
    for (int j = 0; j < point.length; j++) {
      rounded[j] = model.variables().integer()[j] ? Math.rint(point[j]) : point[j];
      if (Math.abs(rounded[j] - point[j]) > TOLERANCE) {
        return false;
      }
      shift += model.objective().cost()[j] * (rounded[j] - point[j]);
      value += model.objective().cost()[j] * point[j];
    }
    return Math.abs(shift) <= TOLERANCE * Math.max(1, Math.abs(value))
        && isInRelaxation(model, rounded);
  }
}
