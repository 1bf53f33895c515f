package org.mirsep.plugin.policy;

/**
 * Decides when and how long the heuristic works. Its failures get a share of SCIP's work, and each
 * success pays off half of them.
 *
 * @param work of all attempts
 * @param wasted of the failures that are not paid off
 */
public record HeuristicBudget(double work, double wasted) {
  public static final HeuristicBudget UNUSED = new HeuristicBudget(0, 0);

  /** The share of failures without a solution. It falls with the gap, to the search's least. */
  private static final double SHARE_IF_UNSOLVED = 0.3;

  /** Copying and presolving the problem take this part of the search's trial. */
  private static final double SET_UP_PART = 0.2;

  /**
   * Whether another attempt may begin.
   *
   * @param best the level of the best solution; infinite without one
   */
  public boolean allowsAttempt(SolveProgress now, double best) {
    double allowed = share(now, best) * now.scip().work();
    return !now.isNearEnd() && wasted <= allowed && work <= 2 * (allowed + SearchBudget.trial(now));
  }

  /** The most work of one attempt's solve. */
  public static double effort(SolveProgress now, double best) {
    return Math.max(SearchBudget.trial(now), share(now, best) * now.scip().work() / 2);
  }

  private static double share(SolveProgress now, double best) {
    double dual = now.scip().dualBound();
    double gap = (best - dual) / Math.max(Math.abs(best), Math.abs(dual));
    return SearchBudget.LEAST_SHARE
        + (SHARE_IF_UNSOLVED - SearchBudget.LEAST_SHARE) * (gap < 1 ? gap : 1);
  }

  /** The budget after an attempt whose solve took so much work. */
  public HeuristicBudget after(SolveProgress now, double solving, boolean succeeded) {
    double used = SET_UP_PART * SearchBudget.trial(now) + solving;
    return new HeuristicBudget(work + used, succeeded ? wasted / 2 : wasted + used);
  }
}
