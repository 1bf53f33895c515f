package org.mirsep.plugin.policy;

/**
 * Decides when and how long the heuristic works. It gets a share of SCIP's work, and more for each
 * solution, by the part of the gap that this closes.
 *
 * @param debt the work that its solutions have not earned
 * @param best the minimised value of the best solution, whoever has found it; infinite without one
 * @param foundAt SCIP's work at that time
 */
public record HeuristicBudget(double debt, double best, double foundAt) {
  public static final HeuristicBudget UNUSED = new HeuristicBudget(0, Double.POSITIVE_INFINITY, 0);

  /** The share without a solution. It falls to the search's least as a better one gets unlikely. */
  private static final double SHARE_IF_UNSOLVED = 0.3;

  /** Copying and presolving the problem take this part of the search's trial. */
  static final double SET_UP_PART = 0.2;

  /** Closing half of the gap is worth as much as all of SCIP's work so far. */
  private static final double REWARD = 2;

  /** The budget once the best solution has this minimised value. */
  public HeuristicBudget seeing(SolveProgress now, double minimised) {
    return minimised < best ? new HeuristicBudget(debt, minimised, now.scip().work()) : this;
  }

  /** Whether another attempt may begin. */
  public boolean allowsAttempt(SolveProgress now) {
    return !now.isNearEnd() && debt <= share(now) * now.scip().work();
  }

  /** The most work of one attempt's solve. */
  public double effort(SolveProgress now) {
    return Math.max(SearchBudget.trial(now), share(now) * now.scip().work() / 2);
  }

  /** A solution is likely to be optimal if its gap is small, or it has stood for long. */
  private double share(SolveProgress now) {
    double dual = now.scip().dualBound();
    double gap = Math.max(0, best - dual) / Math.max(Math.abs(best), Math.abs(dual));
    double youth = Double.isFinite(best) ? foundAt / now.scip().work() : 1;
    double promise = Math.sqrt((gap < 1 ? gap : 1) * (youth < 1 ? youth : 1));
    return SearchBudget.LEAST_SHARE + (SHARE_IF_UNSOLVED - SearchBudget.LEAST_SHARE) * promise;
  }

  /**
   * What an attempt has cost, less what it has earned.
   *
   * @param solving the work of its solve
   * @param minimised of the best solution after it
   */
  public double loss(SolveProgress now, double solving, double minimised) {
    double closed = minimised < best ? (best - minimised) / (best - now.scip().dualBound()) : 0;
    double earned = REWARD * (closed >= 0 && closed < 1 ? closed : 1) * now.scip().work();
    return SET_UP_PART * SearchBudget.trial(now) + solving - earned;
  }

  /** The budget after an attempt with that loss. */
  public HeuristicBudget after(double loss) {
    return new HeuristicBudget(Math.max(0, debt + loss), best, foundAt);
  }
}
