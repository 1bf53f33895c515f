package org.mirsep.plugin.policy;

/**
 * A solve at one moment. Bounds are those of the user's objective as a minimisation, and work is in
 * the engine's counted steps.
 */
public record SolveProgress(ScipSide scip, SearchSide search) {
  /**
   * A gain is worth a doubling of the work if so many of its like would close the gap. The tree is
   * credited with that much, so that a lull does not make every small lead look large.
   */
  private static final double GAINS_IN_GAP = 12;

  /** Relative to the bound, a smaller change is the LP's noise. */
  private static final double BOUND_TOLERANCE = 1e-6;

  /**
   * SCIP's side.
   *
   * @param firstWork up to the end of its first LP
   * @param firstBound of its first LP
   * @param rootBound of this run's root LP, with the cuts that it has been given
   * @param dualBound the least bound of all open nodes
   * @param cutoff the bound that would end the solve; infinite without a solution
   * @param gain what it would add to the bound by itself in as much work again. In the tree, that
   *     is its {@link GainRate}; at the root, it follows from the pace of the last rounds, and is
   *     infinite until there have been enough
   * @param nonZeros of the first run's root LP, before it got any of the search's cuts
   */
  public record ScipSide(
      double work,
      double firstWork,
      boolean atRoot,
      double firstBound,
      double rootBound,
      double dualBound,
      double cutoff,
      double gain,
      long nonZeros) {}

  /**
   * The search's side.
   *
   * @param gain what it would add to the bound in as much work again
   * @param given what its cuts have added to SCIP's bound
   * @param restartedAt SCIP's work at the last restart that it caused, or 0
   */
  public record SearchSide(double work, double gain, double given, double restartedAt) {}

  double noise() {
    return BOUND_TOLERANCE * Math.max(1, Math.abs(scip.firstBound()));
  }

  /**
   * The least gain that is worth a doubling of the work. The gap is what the best solution leaves,
   * but early solutions are poor, so it counts as no more than the bound has risen so far. What the
   * search's cuts have closed still counts, as they have made the tree smaller, not slower to gain.
   */
  double leastGain() {
    double risen = scip.dualBound() - scip.firstBound();
    double gap = scip.cutoff() - scip.dualBound() + search.given();
    return Math.max(noise(), Math.min(gap, risen) / GAINS_IN_GAP);
  }

  /**
   * What a doubling of the tree's work is expected to add to the bound.
   *
   * @param credit the part of the least gain that is expected of it whatever it has gained so far
   */
  double treeGain(double credit) {
    return Math.max(measuredTreeGain(), Math.max(noise(), credit * leastGain()));
  }

  /** What a doubling of the tree's work has added so far. The root has no tree. */
  double measuredTreeGain() {
    return scip.atRoot() ? 0 : scip.gain();
  }

  /** Whether SCIP's root is further ahead of a search's bound than a doubling would make up. */
  public boolean overtakes(double bound) {
    return scip.rootBound() - bound > noise() + search.gain();
  }

  /** Whether SCIP has less work left than it has done. */
  boolean isNearEnd() {
    return Double.isFinite(scip.gain()) && scip.cutoff() - scip.dualBound() < scip.gain();
  }
}
