package org.mirsep.plugin.policy;

/**
 * The work that search and heuristic get in a solve. Each has what its results earn. Anything more
 * is a debt, and their debts together stay within a small share of SCIP's work.
 */
public final class Budget {
  /** The search's first steps, in which a new JVM loads and compiles the engine. */
  public static final long OPENING = 70_000_000;

  private static final double TRIAL_PER_NON_ZERO = 1000;

  /** SCIP's work before the search opens, in trials. A shorter solve seldom wins its cost back. */
  private static final double WAIT = 24;

  /** A new JVM takes about so many times as long for the opening as its steps say. */
  private static final double COLD = 4;

  /** The most debt for each step of SCIP's. */
  private static final double FIXED_SHARE = 0.05;

  /** The search's work for each step of SCIP's, where it gains as fast as the tree. */
  private static final double EVEN_SHARE = 0.5;

  /** The same for either, whatever it earns. */
  private static final double MOST_SHARE = 2;

  /** A slice is this part of a trial, or of the search's work so far. */
  private static final double SLICE_PART = 0.25;

  /** Copying and presolving the problem take this part of a trial. */
  private static final double SET_UP_PART = 0.2;

  /** A solution that closes half of the gap is worth as much as all of SCIP's work so far. */
  private static final double REWARD = 2;

  /** Early solutions are easy to improve, so an attempt earns at most so many more in advance. */
  private static final double ADVANCE = 2;

  private double searchDebt;
  private double heuristicDebt;
  private double heuristicWork;

  /** The work that shows whether the search can raise the bound. */
  public static double trial(SolveProgress now) {
    return trial(now.scip().nonZeros());
  }

  static double trial(long nonZeros) {
    return OPENING + TRIAL_PER_NON_ZERO * (double) nonZeros;
  }

  /** Whether SCIP has shown that the solve is a long one. */
  public static boolean mayOpen(SolveProgress now) {
    return now.scip().work() >= WAIT * trial(now) && !now.isNearEnd();
  }

  /** SCIP's work by which an opening that begins now should have ended. */
  public static double endOfOpening(SolveProgress now) {
    return now.scip().work() + COLD * OPENING;
  }

  /** The steps of the next slice. */
  public static long slice(SolveProgress now) {
    return (long) (SLICE_PART * Math.max(trial(now), now.search().work()));
  }

  /** Whether the search may take that slice. */
  public boolean allowsSlice(SolveProgress now) {
    return !now.isNearEnd()
        && (hasEarnedSlice(now) || affords(now, searchDebt, heuristicDebt, (double) slice(now)));
  }

  /** Books a slice that {@link #allowsSlice} has allowed, by the work that it then took. */
  public void noteSlice(SolveProgress before, double work) {
    searchDebt += hasEarnedSlice(before) ? 0 : work;
  }

  /**
   * A bound grows about as the logarithm of the work spent on it, so the last step of each party
   * brings the same when their work is in the ratio of their gains per doubling. That ratio counts
   * twice, as cuts that gain slowly may never pay. The tree is credited with the least gain at
   * first, and ever less as it fails to deliver that.
   */
  private static boolean hasEarnedSlice(SolveProgress now) {
    double credit = Math.min(1, Math.sqrt(WAIT * trial(now) / now.scip().work()));
    double ratio = now.search().gain() / now.treeGain(credit);
    double share = Math.min(MOST_SHARE, EVEN_SHARE * ratio * ratio);
    return now.search().work() + (double) slice(now) <= share * now.scip().work();
  }

  /** One that owes half of the fixed share waits, so that it does not crowd the other out. */
  private static boolean affords(SolveProgress now, double debt, double other, double cost) {
    double most = FIXED_SHARE * now.scip().work();
    return debt <= most / 2 && Math.max(0, debt + cost) + Math.max(0, other) <= most;
  }

  /** The most work of an ordinary attempt's solve. */
  public static double effort(SolveProgress now) {
    return Math.max(trial(now), FIXED_SHARE / 4 * now.scip().work());
  }

  /** Whether the heuristic may make an attempt of this effort. The first belongs to the trial. */
  public boolean allowsAttempt(SolveProgress now, double effort) {
    if (now.isNearEnd()) {
      return false;
    }
    return (heuristicWork == 0 && effort <= effort(now))
        || (heuristicWork <= MOST_SHARE * now.scip().work()
            && affords(now, heuristicDebt, searchDebt, attemptCost(trial(now), effort)));
  }

  /**
   * Books an attempt, and returns what it has cost less what it has earned.
   *
   * @param solving the work of its solve
   * @param before the minimised value of the best solution before it, or infinity
   * @param after the same after it
   */
  public double noteAttempt(SolveProgress now, double solving, double before, double after) {
    double cost = attemptCost(trial(now), solving);
    double closed = after < before ? (before - after) / (before - now.scip().dualBound()) : 0;
    double loss = cost - REWARD * (closed >= 0 && closed < 1 ? closed : 1) * now.scip().work();
    heuristicWork += cost;
    heuristicDebt = Math.max(heuristicDebt + loss, Math.min(heuristicDebt, -ADVANCE * cost));
    return loss;
  }

  /** An attempt's work in all, by that of a trial and that of its solve. */
  static double attemptCost(double trial, double solving) {
    return SET_UP_PART * trial + solving;
  }
}
