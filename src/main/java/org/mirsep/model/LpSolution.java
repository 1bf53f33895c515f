package org.mirsep.model;

import java.util.Arrays;

/**
 * The outcome of an LP. All arrays are empty unless the status is {@code OPTIMAL}.
 *
 * @param duals row multipliers y, such that the reduced costs are cost − yA
 */
public record LpSolution(Status status, double[] primal, double[] duals, Basis basis) {
  /** How an LP ended. {@code UNBOUNDED} implies that it is feasible. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED,
    FAILED
  }

  /** The size of each variable's reduced cost in the LP that this solves, as a minimisation. */
  public double[] reducedCostSizes(Mip lp) {
    double[] costs = lp.objective().minimisedCosts();
    for (int i = 0; i < lp.rowCount(); i++) {
      if (duals[i] != 0) {
        lp.rows().matrix().line(i).addTo(costs, -duals[i]);
      }
    }
    return Arrays.stream(costs).map(Math::abs).toArray();
  }

  public static LpSolution without(Status status) {
    return new LpSolution(status, new double[0], new double[0], new Basis(new int[0], new int[0]));
  }
}
