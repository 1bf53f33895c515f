package org.mirsep.plugin.policy;

/**
 * Judges a search that ran ahead of SCIP's separators. SCIP takes any cuts at that stage, so the
 * test is what it then added itself. Bounds are those of a minimisation.
 *
 * @param first the bound of the first LP
 * @param reached the bound with the search's cuts
 * @param root the bound at the end of SCIP's first root
 * @param best the value of the best solution; infinite without one
 * @param treeShare the part of the solve's work that came after that root
 */
public record Opening(double first, double reached, double root, double best, double treeShare) {
  /** With more of the work in the tree, there is little to gain by replacing SCIP's rounds. */
  private static final double MOSTLY_TREE = 0.9;

  /** Cuts that leave this multiple of the gap at the root's end have had no part in the tree. */
  private static final double FAR_BEHIND = 4;

  /** Whether the cuts raised the root's bound more than SCIP then did. */
  public boolean hasKeptUp() {
    return reached >= root || root - reached <= reached - first;
  }

  /**
   * Whether the cuts could neither save rounds nor shrink the tree. The first part of the rise is
   * easy for any cuts, and it is the last that makes a tree smaller.
   */
  public boolean isOvertaken() {
    return treeShare > MOSTLY_TREE && best > root && best - reached > FAR_BEHIND * (best - root);
  }
}
