package org.mirsep.plugin.policy;

/** Decides when and how much the search works, and whether SCIP's own rounds at the root go on. */
public final class SearchBudget {
  /** The search's trial. A new JVM needs about as long again to load and compile the engine. */
  private static final double TRIAL = 7e7;

  private static final double TRIAL_PER_NON_ZERO = 1000;

  /** SCIP's work before the trial, as a multiple of that, where cuts can replace SCIP's rounds. */
  private static final double WAIT = 4;

  /**
   * The same where the trial is a mere bet: in the tree, as cuts there need a restart, and where
   * SCIP has not moved the bound at all, as solutions are then more often the obstacle.
   */
  private static final double LONG_WAIT = 16;

  /** The search's work for each step of SCIP's. */
  static final double LEAST_SHARE = 0.05;

  private static final double MOST_SHARE = 0.5;

  /** A slice is this part of the trial, or of the search's work so far. */
  private static final double SLICE_PART = 0.25;

  /** SCIP's work grows by this factor between turns. */
  private static final double TURN_SPACING = 1.5;

  /** The same, while the turns only look whether something is due. */
  private static final double LOOK_SPACING = 1.1;

  /** Rounds make the LP dearer as well, so they must gain this multiple of what a tree must. */
  private static final double ROUND_PREMIUM = 2;

  /**
   * After a warm-started search, SCIP's rounds get this part of what the last solve's tree took.
   */
  private static final double ROUNDS_PER_TREE = 0.25;

  private SearchBudget() {}

  /** The work that shows whether the search can raise the bound. */
  public static double trial(SolveProgress now) {
    return trial(now.scip().nonZeros());
  }

  static double trial(long nonZeros) {
    return TRIAL + TRIAL_PER_NON_ZERO * (double) nonZeros;
  }

  /** The steps of the next slice. */
  public static long slice(SolveProgress now) {
    return (long) (SLICE_PART * Math.max(trial(now), now.search().work()));
  }

  /**
   * Whether the search has earned that slice. A bound grows about as the logarithm of the work
   * spent on it, so the last step of each party brings the same when their work is in the ratio of
   * their gains per doubling. The search has the full share where that ratio is 1, as SCIP's work
   * also finds the solutions. Below, the ratio counts twice: cuts that gain slowly may never pay.
   * The tree is credited with the least gain at first, and ever less as it fails to deliver that.
   *
   * @param eager whether the trial comes at once
   * @param remembered whether a memory has cuts for the model. The wait is there to spare easy
   *     solves, and an earlier search has shown that this kind is worth one
   */
  public static boolean hasEarnedSlice(SolveProgress now, boolean eager, boolean remembered) {
    double scipWork = now.scip().work();
    double work = now.search().work();
    if (now.isNearEnd() && !eager) {
      return false;
    }
    if (work < trial(now)) {
      double wait = now.scip().atRoot() && now.hasRisen() ? WAIT : LONG_WAIT;
      return eager || remembered || work > 0 || scipWork >= wait * trial(now);
    }
    double credit = Math.min(1, Math.sqrt(LONG_WAIT * trial(now) / scipWork));
    double ratio = Math.min(1, now.search().gain() / now.treeGain(credit));
    double share = Math.max(LEAST_SHARE, MOST_SHARE * ratio * ratio);
    return work + (double) slice(now) <= share * scipWork;
  }

  /** Whether SCIP's root is further ahead of a search's bound than a doubling would make up. */
  public static boolean isOvertaken(SolveProgress now, double bound) {
    return now.scip().rootBound() - bound > now.noise() + now.search().gain();
  }

  /**
   * SCIP's work at which the next turn is due.
   *
   * @param often whether the search's work does not depend on the turns
   */
  public static double nextTurn(SolveProgress now, boolean often) {
    return (often || now.search().work() == 0 ? LOOK_SPACING : TURN_SPACING) * now.scip().work();
  }

  /**
   * Whether those rounds have had their share, after a warm-started search's cuts. Rounds pay by
   * making the tree smaller, so a small tree leaves them little to gain.
   *
   * @param lastTree the work of the last solve after its first root
   */
  public static boolean haveRoundsOutgrown(SolveProgress now, double lastTree) {
    return now.scip().work() - now.scip().firstWork() > ROUNDS_PER_TREE * lastTree;
  }

  /**
   * Whether the rounds of SCIP's general-purpose separators at the root have stopped paying. A
   * solve in which the search has not begun is left as it is.
   */
  public static boolean haveRoundsStalled(SolveProgress now) {
    return now.scip().atRoot()
        && now.search().work() > 0
        && now.scip().gain() <= ROUND_PREMIUM * now.leastGain();
  }
}
