package org.mirsep.plugin.policy;

/** Decides how much the search may work. */
public final class SearchBudget {
  /** SCIP's work before the first turn, which pays for loading and compiling the engine. */
  private static final double FIRST_TURN = 1e9;

  /** The search's work for each step of SCIP's. */
  private static final double LEAST_SHARE = 0.05;

  /** In fewer steps, a search gets little further than its first LP. */
  private static final double LEAST_SLICE = 5e6;

  private static final double LEAST_SLICE_PER_NON_ZERO = 4000;

  /** A slice is at least this part of the search's work so far. */
  private static final double SLICE_PART = 0.25;

  private SearchBudget() {}

  /** The steps of the next slice. */
  public static long slice(SolveProgress now) {
    double least = LEAST_SLICE + LEAST_SLICE_PER_NON_ZERO * (double) now.scip().nonZeros();
    return (long) Math.max(least, SLICE_PART * now.search().work());
  }

  /** Whether the search has earned that slice. */
  public static boolean hasEarnedSlice(SolveProgress now, boolean eager) {
    if (now.search().work() == 0) {
      return eager || now.scip().work() >= FIRST_TURN;
    }
    double ratio = now.search().gain() / (now.scip().gain() + Double.MIN_NORMAL);
    double share = Math.min(1, Math.max(LEAST_SHARE, ratio));
    return now.search().work() + (double) slice(now) <= share * now.scip().work();
  }
}
