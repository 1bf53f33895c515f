package org.mirsep.plugin.policy;

/** Decides whether SCIP gets the search's cuts. */
public final class CutSelector {
  /** {@code mingain} takes the gap for at most this part of the bound. */
  private static final double GAP_CAP = 0.01;

  private CutSelector() {}

  /**
   * Whether cuts gain more than the slower nodes cost.
   *
   * @param terms their non-zeros
   * @param leastGain the share of the gap that they must close; with 0, any gain will do
   */
  public static boolean pays(SolveProgress now, long terms, double leastGain) {
    SolveProgress.Scip scip = now.scip();
    double ahead = now.search().bound() - (scip.atRoot() ? scip.rootBound() : scip.dualBound());
    double gap =
        Math.min(
            scip.cutoff() - scip.rootBound(), GAP_CAP * Math.max(1, Math.abs(scip.rootBound())));
    double doublings = Math.log1p((double) terms / (double) scip.nonZeros()) / Math.log(2);
    return ahead > leastGain * gap && (leastGain == 0 || now.lead() > scip.gain() * doublings);
  }
}
