package org.mirsep.plugin.policy;

/**
 * The moment at which SCIP got some cuts. Once its work has doubled, they are judged by what has
 * become of the bound and of the LP.
 *
 * @param nonZeros of SCIP's LP just before
 */
public record Handover(SolveProgress before, long nonZeros) {
  /** Whether there is a tree to judge by. */
  public boolean isDue(SolveProgress now) {
    return !now.scip().atRoot() && now.scip().work() >= 2 * before.scip().work();
  }

  /**
   * Whether the bound is behind where it would be without the cuts. SCIP would then have had the
   * smaller LP, and so have done more nodes in the same time.
   *
   * @param nonZerosNow of SCIP's LP
   * @param demand the multiple of that gain which the cuts must have brought
   */
  public boolean hasFailed(SolveProgress now, long nonZerosNow, double demand) {
    double slowdown = Math.max(1, (double) nonZerosNow / (double) Math.max(1, nonZeros));
    double perDoubling = Math.max(before.measuredTreeGain(), now.scip().gain());
    double without = Math.max(now.noise(), perDoubling * Math.log(1 + slowdown) / Math.log(2));
    return !now.isNearEnd()
        && now.scip().dualBound() - before.scip().dualBound() < demand * without;
  }
}
