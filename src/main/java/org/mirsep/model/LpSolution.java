package org.mirsep.model;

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

  public static LpSolution without(Status status) {
    return new LpSolution(status, new double[0], new double[0], new Basis(new int[0], new int[0]));
  }
}
