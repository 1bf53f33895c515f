package org.mirsep.plugin;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.mirsep.plugin.policy.GainRate;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.FocusNode.Counts;
import org.mirsep.scip.ObjectiveMap;

/** Follows what SCIP and the search each spend and gain in a solve. */
final class ProgressTracker {
  /** A simplex iteration or a node of SCIP with all that goes with it, in the engine's steps. */
  private static final double ITERATION_WORK = 20_000;

  private static final double ITERATION_WORK_PER_LINE = 6;

  /** A round of SCIP's separators at the root. */
  private static final double ROUND_WORK = 2e6;

  private static final double ROUND_WORK_PER_NON_ZERO = 800;

  /** The rounds at the root whose gain gives their pace. */
  private static final int WINDOW = 3;

  private record Round(double work, double bound) {}

  private final GainRate treeGains = new GainRate();
  private final GainRate searchGains = new GainRate();
  private final Deque<Round> rounds = new ArrayDeque<>();
  private long iterationsAndNodes;
  private double scipWork;
  private double firstWork;
  private double searchWork;
  private double restartedAt;
  private @Nullable Search search;
  private long searchSteps;
  private boolean atRoot;
  private boolean handed;
  private double first = Double.NaN;
  private double root = Double.NEGATIVE_INFINITY;
  private double dual = Double.NEGATIVE_INFINITY;
  private double bestSearched = Double.NEGATIVE_INFINITY;
  private double cutoff;
  private long nonZeros;
  private int run;

  /**
   * Credits SCIP with its work and gain since the last call.
   *
   * @param newRound whether this is the first call in a round
   * @param separates whether SCIP's general-purpose separators take part in a round at the root
   */
  void observe(FocusNode node, boolean newRound, boolean separates) {
    atRoot = node.isRoot();
    Counts now = node.counts();
    long total = now.iterations() + now.nodes();
    scipWork += (double) (total - iterationsAndNodes) * iterationWork(now.lines());
    iterationsAndNodes = total;
    ObjectiveMap objective = node.objectiveMap();
    double before = dual;
    dual = objective.toLevel(node.dualBound());
    cutoff = objective.toLevel(node.cutoff());
    if (node.run() != run) {
      run = node.run();
      root = dual;
      rounds.clear();
    }
    root = atRoot ? objective.toLevel(node.lpBound()) : root;
    firstWork = Double.isFinite(first) ? firstWork : scipWork;
    first = Double.isFinite(first) ? first : root;
    long present = atRoot || nonZeros == 0 ? node.lpNonZeros() : 0;
    nonZeros = (atRoot && !handed && run == 1) || nonZeros == 0 ? present : nonZeros;
    treeGains.add(scipWork, atRoot ? 0 : dual - before);
    if (atRoot && newRound) {
      rounds.add(new Round(scipWork, root));
      if (rounds.size() > WINDOW + 1) {
        rounds.remove();
      }
      scipWork += separates ? ROUND_WORK + ROUND_WORK_PER_NON_ZERO * (double) present : 0;
    }
  }

  /** For an LP with so many rows and variables. */
  static double iterationWork(int lines) {
    return ITERATION_WORK + ITERATION_WORK_PER_LINE * lines;
  }

  /** The same for the search. What SCIP, an earlier search or a memory had reached is no gain. */
  void observe(Search current) {
    long steps = current.steps();
    if (current.isOpening() && !current.equals(search)) {
      bestSearched = Math.max(bestSearched, current.bound());
    }
    searchWork += (double) (current.equals(search) ? steps - searchSteps : steps);
    search = current;
    searchSteps = steps;
    searchGains.add(searchWork, current.bound() - Math.max(bestSearched, root));
    bestSearched = Math.max(bestSearched, current.bound());
  }

  /** Notes that SCIP has got cuts, whose gain is not its own. */
  void noteHandover(boolean byRestart) {
    handed = true;
    rounds.clear();
    restartedAt = byRestart ? scipWork : restartedAt;
  }

  boolean hasHandedOver() {
    return handed;
  }

  private double roundGain() {
    if (rounds.size() <= WINDOW) {
      return Double.POSITIVE_INFINITY;
    }
    Round oldest = rounds.getFirst();
    Round latest = rounds.getLast();
    double gain = latest.bound() - oldest.bound();
    return gain > 0 ? gain * (scipWork + searchWork) / (latest.work() - oldest.work() + 1) : 0;
  }

  SolveProgress progress() {
    double gain = atRoot ? roundGain() : treeGains.perDoubling();
    return new SolveProgress(
        new SolveProgress.Scip(
            scipWork, firstWork, atRoot, first, root, dual, cutoff, gain, nonZeros),
        new SolveProgress.Search(searchWork, searchGains.perDoubling(), restartedAt));
  }
}
