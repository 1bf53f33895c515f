package org.mirsep.closure;

import org.mirsep.model.Mip;
import org.mirsep.model.SparseMatrix;

/** Decides whether an LP solution is feasible for the model. */
final class Integrality {
  /** SCIP's default feasibility tolerance. */
  private static final double TOLERANCE = 1e-6;

  private Integrality() {}

  /**
   * Whether rounding the integer variables keeps the rows and the objective value. Being near an
   * integer is not enough next to a large coefficient.
   */
  static boolean holds(Mip model, double[] point) {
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
    SparseMatrix rows = model.rows().matrix();
    for (int i = 0; i < rows.lines(); i++) {
      double activity = rows.dot(i, rounded);
      double slack = TOLERANCE * Math.max(1, Math.abs(activity));
      if (activity < model.rows().lower()[i] - slack
          || activity > model.rows().upper()[i] + slack) {
        return false;
      }
    }
    return Math.abs(shift) <= TOLERANCE * Math.max(1, Math.abs(value));
  }
}
