package org.mirsep.plugin.policy;

/**
 * A solve at one moment. Bounds are those of the user's objective as a minimisation, and work is in
 * the engine's counted steps.
 */
public record SolveProgress(Scip scip, Search search) {
  /**
   * SCIP's side.
   *
   * @param firstBound of its first LP
   * @param rootBound of this run's root LP, with the cuts that it has been given
   * @param dualBound the least bound of all open nodes
   * @param cutoff the bound that would end the solve; infinite without a solution
   * @param gain what it has added to the bound by itself in the later half of its work
   * @param nonZeros of the LP without the search's cuts
   */
  public record Scip(
      double work,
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
   * @param bound minus infinity if it has none
   * @param gain what it has added to the bound in the later half of its work
   */
  public record Search(double work, double bound, double gain) {}

  /** What the search has over the root's LP. */
  public double lead() {
    return Math.max(0, search.bound() - scip.rootBound());
  }
}
