package org.mirsep.plugin.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.mirsep.cost.ScipCost;
import org.mirsep.plugin.policy.GainRate;
import org.mirsep.plugin.policy.Rounds;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.FocusNode.Counts;
import org.mirsep.scip.host.ObjectiveMap;

/** Follows what SCIP and the search each spend and gain in a solve. */
public final class ProgressTracker {
  /** The rounds at the root whose gain gives their pace. */
  private static final int WINDOW = 3;

  private record Round(double work, double bound) {}

  private final GainRate treeGains = new GainRate(1);

  /** It forgets faster, as a search that has stopped gaining should soon stop working. */
  private final GainRate searchGains = new GainRate(2);

  private final Deque<Round> rounds = new ArrayDeque<>();
  private long iterations;
  private double scipWork;
  private double firstWork;
  private double searchWork;
  private double given;
  private double restartedAt;
  private @Nullable ClosureSearch search;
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
  private boolean roundsEnded;

  /**
   * Credits SCIP with its work and gain since the last call.
   *
   * @param newRound whether this is the first call in a round
   */
  public void observe(FocusNode node, boolean newRound) {
    atRoot = node.isRoot();
    Counts now = node.counts();
    scipWork += (double) (now.iterations() - iterations) * ScipCost.iteration(now.lines());
    iterations = now.iterations();
    ObjectiveMap objective = node.objectiveMap();
    double before = dual;
    dual = objective.toMinimised(node.dualBound());
    cutoff = objective.toMinimised(node.cutoff());
    if (node.run() != run) {
      run = node.run();
      root = dual;
      before = dual;
      rounds.clear();
    }
    root = atRoot ? objective.toMinimised(node.lpBound()) : root;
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
      scipWork += roundsEnded ? 0 : ScipCost.round(present);
    }
  }

  /** The same for the search. What SCIP, an earlier search or a memory had reached is no gain. */
  void observe(ClosureSearch current) {
    long steps = current.steps();
    if (current.isWarmStarted() && !current.equals(search)) {
      bestSearched = Math.max(bestSearched, current.bound());
    }
    searchWork += (double) (current.equals(search) ? steps - searchSteps : steps);
    search = current;
    searchSteps = steps;
    searchGains.add(searchWork, current.bound() - Math.max(bestSearched, root));
    bestSearched = Math.max(bestSearched, current.bound());
  }

  /** Notes that SCIP has got cuts, whose gain is not its own. */
  void noteHandover(double bound) {
    given += Math.max(0, Math.min(bound, cutoff) - dual);
    handed = true;
    rounds.clear();
  }

  void noteRestart() {
    restartedAt = scipWork;
  }

  /** Whether SCIP's general-purpose separators should sit out the round that begins. */
  public boolean skipsRound() {
    if (!atRoot) {
      return false;
    }
    roundsEnded = roundsEnded || Rounds.haveStalled(progress());
    return roundsEnded;
  }

  /** Has them sit out every round at a root from now on. */
  void endRounds() {
    roundsEnded = true;
  }

  /** Notes that the last cuts have left SCIP, whose own separators so get another chance. */
  void noteTakingBack() {
    noteRestart();
    roundsEnded = false;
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
        new SolveProgress.ScipSide(
            scipWork, firstWork, atRoot, first, root, dual, cutoff, gain, nonZeros),
        new SolveProgress.SearchSide(searchWork, searchGains.perDoubling(), given, restartedAt));
  }
}
