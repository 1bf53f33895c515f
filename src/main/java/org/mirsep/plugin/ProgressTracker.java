package org.mirsep.plugin;

import org.mirsep.plugin.policy.GainCurve;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.FocusNode.Counts;
import org.mirsep.scip.ObjectiveMap;

/** Follows what SCIP and the search each spend and gain in a solve. */
final class ProgressTracker {
  /** One simplex iteration of SCIP, in the engine's steps: fixed, per line, and per non-zero. */
  private static final double ITERATION_WORK = 10000;

  private static final double LINE_WORK = 30;
  private static final double NON_ZERO_WORK = 4;

  /** A round of SCIP's separators at the root, and the rest of a node, in such iterations. */
  private static final double ROUND_ITERATIONS = 400;

  private static final double NODE_ITERATIONS = 30;

  private final GainCurve scipGains = new GainCurve();
  private final GainCurve searchGains = new GainCurve();
  private Counts last = new Counts(0, 0, 0, 0, 0);
  private double scipWork;
  private double searchWork;
  private boolean atRoot;
  private double first = Double.NaN;
  private double root = Double.NEGATIVE_INFINITY;
  private double dual = Double.NEGATIVE_INFINITY;
  private double credited = Double.NEGATIVE_INFINITY;
  private double bestSearched = Double.NEGATIVE_INFINITY;
  private double cutoff;
  private long nonZeros;
  private int run;

  /** Credits SCIP with its work and gain since the last call. */
  void observe(FocusNode node) {
    atRoot = node.isRoot();
    Counts now = node.counts();
    double iterations =
        (double) (now.iterations() - last.iterations())
            + NODE_ITERATIONS * (double) (now.nodes() - last.nodes())
            + (atRoot && now.lps() > last.lps() ? ROUND_ITERATIONS : 0);
    scipWork +=
        iterations
            * (ITERATION_WORK + LINE_WORK * now.lines() + NON_ZERO_WORK * (double) now.nonZeros());
    last = now;
    ObjectiveMap objective = node.objectiveMap();
    dual = objective.toLevel(node.dualBound());
    cutoff = objective.toLevel(node.cutoff());
    root = atRoot ? objective.toLevel(node.lpBound()) : node.run() == run ? root : dual;
    run = node.run();
    first = Double.isFinite(first) ? first : root;
    nonZeros = atRoot || nonZeros == 0 ? now.nonZeros() : nonZeros;
    scipGains.add(scipWork, dual - credited);
    credited = Math.max(credited, dual);
  }

  /** Credits the search with a slice. What an earlier search had reached is no gain. */
  void noteSlice(Search.Slice slice, double bound) {
    searchWork += (double) slice.steps();
    searchGains.add(searchWork, Math.min(slice.gain(), bound - Math.max(bestSearched, root)));
    bestSearched = Math.max(bestSearched, bound);
  }

  /** Notes a bound that SCIP has been given, which is no gain of its own. */
  void noteHandover(double bound) {
    credited = Math.max(credited, bound);
  }

  SolveProgress progress(double searchBound) {
    return new SolveProgress(
        new SolveProgress.Scip(
            scipWork, atRoot, first, root, dual, cutoff, scipGains.perDoubling(), nonZeros),
        new SolveProgress.Search(searchWork, searchBound, searchGains.perDoubling()));
  }
}
