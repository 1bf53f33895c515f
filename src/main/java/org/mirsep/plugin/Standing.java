package org.mirsep.plugin;

/**
 * The bounds of a solve, for the presolved problem as a minimisation.
 *
 * @param first of the first LP
 * @param root of the root's latest LP
 * @param tree SCIP's dual bound
 * @param treeGain what branching has added to the root's bound
 * @param search the bound that the search's cuts give; minus infinity if it has none yet
 * @param cutoff the bound that would end the solve; infinite without a solution
 * @param branched whether any run has got past its root, and so past the root's heuristics
 */
record Standing(
    double first,
    double root,
    double tree,
    double treeGain,
    double search,
    double cutoff,
    boolean branched) {
  /**
   * As shares of the bound: the most that {@code mingain} takes for the gap, and the least guess.
   */
  private static final double GAP_CAP = 0.01;

  private static final double LEAST_GUESS = 0.001;

  /** After the root's heuristics, this part of a gap up to that multiple of the bound is real. */
  private static final double TRUST = 0.8;

  private static final double WIDEST_TRUSTED = 2;

  /** What the search has over the root's LP. */
  double lead() {
    return Math.max(0, search - root);
  }

  /** The gap as {@code mingain} counts it. */
  double cappedGap() {
    return Math.min(cutoff - root, GAP_CAP * Math.max(1, Math.abs(root)));
  }

  /** A guess at the gap that is left: as much again as has been closed, unless a solution tells. */
  double likelyGap() {
    double best = Math.max(tree, search);
    double assumed = Math.max(best - first, LEAST_GUESS * Math.max(1, Math.abs(best)));
    double known = cutoff - best;
    boolean trusted = branched && known < WIDEST_TRUSTED * Math.abs(best);
    return Math.max(0, Math.min(known, Math.max(assumed, trusted ? TRUST * known : 0)));
  }
}
