package org.mirsep.plugin.policy;

/** Decides when the rounds of SCIP's general-purpose separators at the root end. */
public final class Rounds {
  /** Rounds make the LP dearer as well, so they must gain this multiple of what a tree must. */
  private static final double PREMIUM = 2;

  /** A solve is left as it is until SCIP has worked for so many trials, or the search has begun. */
  private static final double EASY = 3;

  /** After a warm-started search, they get this part of what the last solve's tree took. */
  private static final double PER_TREE = 0.25;

  private Rounds() {}

  /**
   * Whether they have had their share, after a warm-started search's cuts. Rounds pay by making the
   * tree smaller, so a small tree leaves them little to gain.
   *
   * @param lastTree the work of the last solve after its first root
   */
  public static boolean haveOutgrown(SolveProgress now, double lastTree) {
    return now.scip().work() - now.scip().firstWork() > PER_TREE * lastTree;
  }

  /** Whether they have stopped paying. */
  public static boolean haveStalled(SolveProgress now) {
    return now.scip().atRoot()
        && (now.search().work() > 0 || now.scip().work() >= EASY * Budget.trial(now))
        && now.scip().gain() <= PREMIUM * now.leastGain();
  }
}
