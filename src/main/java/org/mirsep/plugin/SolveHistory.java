package org.mirsep.plugin;

import org.mirsep.scip.FocusNode;

/** Effort 0: what SCIP and the search have each spent and gained in a solve. */
final class SolveHistory {
  /** A younger tree is not called stalled. */
  private static final double YOUNG_SECONDS = 2.5;

  private static final double FAIR_PART = 0.3;

  /** Relative to the bound. */
  private static final double NOTICEABLE = 1e-4;

  private final WorkMeter meter = new WorkMeter();
  private final GainCurve scipGains = new GainCurve();
  private final GainCurve searchGains = new GainCurve();
  private int run;
  private boolean atRoot;
  private boolean branched;
  private double first = Double.NaN;
  private double inherited;
  private double root;
  private double tree;
  private double treeGain;
  private double cutoff;
  private double bestSearched = Double.NEGATIVE_INFINITY;

  /** Credits SCIP with what it has added to its bound, and returns whether a new run has begun. */
  boolean observe(FocusNode node) {
    atRoot = node.isRoot();
    branched |= !atRoot;
    meter.readScip(node.counts(), atRoot, node.seconds(), node.timeLimit());
    double bound = node.dualBound();
    boolean newRun = node.run() != run;
    if (newRun) {
      run = node.run();
      inherited = bound;
      root = bound;
      tree = bound;
    }
    root = atRoot ? node.lpBound() : root;
    first = Double.isFinite(first) ? first : root;
    scipGains.add(meter.scip(), bound - tree);
    // A restart keeps the old tree's bound, which the search must beat as well.
    treeGain = atRoot ? Math.max(0, inherited - root) : treeGain + Math.max(0, bound - tree);
    tree = bound;
    cutoff = node.cutoff();
    return newRun;
  }

  /** Notes SCIP's bound after the search has raised it, which is no gain of SCIP's. */
  void noteRaised(double bound) {
    tree = bound;
  }

  /** Credits the search with a slice. What an earlier search had reached is no gain. */
  void noteSlice(long steps, double seconds, double gain, double bound) {
    meter.addSearch(steps, seconds);
    searchGains.add(meter.search(), Math.min(gain, bound - bestSearched));
    bestSearched = Math.max(bestSearched, bound);
  }

  /** Whether the search has gained a fair part of what the bound has risen. */
  boolean hasSearchGained() {
    double risen = Math.max(tree - first, NOTICEABLE * Math.max(1, Math.abs(first)));
    return searchGains.total() > FAIR_PART * risen;
  }

  WorkMeter meter() {
    return meter;
  }

  Standing standing(double searchBound) {
    return new Standing(first, root, tree, treeGain, searchBound, cutoff, branched);
  }

  /** The seconds that the search has earned for each of SCIP's. */
  double share(Standing now) {
    if (!atRoot && meter.scip() > YOUNG_SECONDS && Payoff.isStalled(now, scipGains.recent())) {
      return Payoff.shareWhenStalled(now, searchGains.outlook());
    }
    return Payoff.share(now, atRoot, searchGains.outlook(), scipGains.recent());
  }

  boolean isNearEnd(Standing now) {
    return !atRoot && Payoff.isNearEnd(now, scipGains.recent());
  }
}
