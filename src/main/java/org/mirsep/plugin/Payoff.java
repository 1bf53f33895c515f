package org.mirsep.plugin;

/** Effort 0: what the search has earned, and when its cuts are worth their price. */
final class Payoff {
  /** The search's seconds for each of SCIP's. */
  private static final double LEAST_SHARE = 0.05;

  private static final double MOST_SHARE = 2;

  /** A tree also finds the solutions, so it keeps half of the time. */
  private static final double MOST_SHARE_IN_TREE = 1;

  /** While neither moves the bound. Cuts on a degenerate face may still come to move it. */
  private static final double IDLE_SHARE = 0.2;

  /** At the first root, the search has yet to warm up, and SCIP's separators build on its cuts. */
  private static final double OPTIMISM = 2;

  /** SCIP also finds solutions, which counts as much as closing this part of the gap. */
  private static final double PRIMAL_WORTH = 0.02;

  /** A solve is near its end if so many doublings of its time would close the gap. */
  private static final double DOUBLINGS_TO_END = 2;

  /** The part of the gap that cuts must close for each doubling of the LP's non-zeros. */
  private static final double PRICE_OF_DOUBLING = 0.15;

  /** At the first root, where the gap is a guess and most cuts age out before the tree. */
  private static final double EARLY_PRICE_OF_DOUBLING = 0.05;

  /** Branching gains less on top of cuts, so they must give this multiple of what it has. */
  private static final double RESTART_LEAD = 2;

  /** A young tree has not shown its pace, so they must also close this part of the gap. */
  private static final double RESTART_PART = 0.12;

  /** SCIP's rounds at the root take place in any case, so the search only puts their gain off. */
  private static final double ROOT_WORTH = 0.2;

  /** The part of the gap that a tree is at least expected to close per doubling. */
  private static final double TREE_PROMISE = 0.03;

  /** A tree's bound moves in leaps. In a lull it is expected to add this part of its gain. */
  private static final double TREE_PACE = 0.25;

  /** A restart always pays if the cuts leave only this part of the tree's gap. */
  private static final double ALL_BUT = 0.1;

  /**
   * A tree that closes less of the gap per doubling has stalled, and grants at least that share.
   */
  private static final double STALLED_PART = 0.005;

  private static final double STALLED_SHARE = 0.3;

  /** Most solves that have lasted a second end in a few more, too soon for a search to pay. */
  private static final double SECONDS_TO_EQUAL_SHARE = 4;

  private Payoff() {}

  /** The largest share after so many seconds of SCIP's, whatever the search has gained. */
  static double mostShareAfter(double scipSeconds) {
    return Math.max(IDLE_SHARE, scipSeconds / SECONDS_TO_EQUAL_SHARE);
  }

  /**
   * The seconds that the search may have for each of SCIP's. A bound grows about as the logarithm
   * of the time spent on it, so the last second of each party brings the same when their times are
   * in the ratio of their gains per doubling.
   *
   * @param searchGain in the later half of the search's time, as {@code scipGain} in that of SCIP's
   */
  static double share(Standing now, boolean atRoot, double searchGain, double scipGain) {
    double primal = PRIMAL_WORTH * now.likelyGap();
    // A search far behind the tree gains in vain, unless it may still catch up.
    double reach = now.lead() + searchGain;
    double needed = atRoot ? now.treeGain() : restartLead(now);
    double use = reach >= needed ? 1 : reach / needed;
    double promise = TREE_PROMISE * now.likelyGap();
    double pace = Math.max(Math.max(scipGain, promise), TREE_PACE * now.treeGain());
    double forgone = primal + (atRoot ? ROOT_WORTH * scipGain + promise : pace);
    double share =
        ((now.branched() ? 1 : OPTIMISM) * use * searchGain + IDLE_SHARE * primal) / forgone;
    double most = atRoot ? MOST_SHARE : MOST_SHARE_IN_TREE;
    return share > LEAST_SHARE ? Math.min(most, share) : LEAST_SHARE;
  }

  /** Whether the tree has closed next to none of the gap, lately or at all. */
  static boolean isStalled(Standing now, double scipGain) {
    return Math.max(scipGain, TREE_PACE * now.treeGain()) < STALLED_PART * now.likelyGap();
  }

  /** The share next to such a tree, which is then good only for finding solutions. */
  static double shareWhenStalled(Standing now, double searchGain) {
    double earned = OPTIMISM * searchGain / (PRIMAL_WORTH * now.likelyGap());
    return Math.min(MOST_SHARE_IN_TREE, STALLED_SHARE + earned);
  }

  static boolean isNearEnd(Standing now, double scipGain) {
    return now.cutoff() - now.tree() < DOUBLINGS_TO_END * scipGain;
  }

  /**
   * Whether cuts gain enough for the slower nodes that they cause.
   *
   * @param growth their non-zeros, as a share of those in the LP
   */
  static boolean paysForNodes(Standing now, double growth) {
    double doublings = Math.log1p(growth) / Math.log(2);
    double price = now.branched() ? PRICE_OF_DOUBLING : EARLY_PRICE_OF_DOUBLING;
    return now.lead() >= price * doublings * (now.lead() + now.likelyGap());
  }

  static boolean outrunsTree(Standing now) {
    return now.lead() >= restartLead(now)
        || now.cutoff() - now.search() < ALL_BUT * (now.cutoff() - now.tree());
  }

  private static double restartLead(Standing now) {
    return Math.max(RESTART_LEAD * now.treeGain(), RESTART_PART * (now.lead() + now.likelyGap()));
  }
}
