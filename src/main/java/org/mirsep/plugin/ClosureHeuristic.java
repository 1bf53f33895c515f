package org.mirsep.plugin;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Inequality;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.HeuristicBudget;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.ProblemCopy;
import org.mirsep.scip.Separator.Result;

/**
 * Seeks solutions near the closure's point, each time in a copy of the problem with the cuts and
 * with the integer variables fixed but for those that a {@link Tactic} leaves free.
 */
final class ClosureHeuristic {
  private final Host host;
  private final StatisticsRecorder statistics;
  private final SplittableRandom random;
  private HeuristicBudget budget = HeuristicBudget.UNUSED;
  private @Nullable Guide guide;
  private boolean copyable = true;
  private final List<Tactic> tactics = Stream.of(Tactic.Kind.values()).map(Tactic::new).toList();

  ClosureHeuristic(Host host, StatisticsRecorder statistics) {
    this.host = host;
    this.statistics = statistics;
    random = new SplittableRandom((long) host.parameters().number(Setting.SEED.key()));
  }

  boolean isDue(FocusNode node, SolveProgress now) {
    budget = budget.seeing(now, bestLevel(node));
    return copyable && now.search().work() > 0 && budget.allowsAttempt(now);
  }

  private static double bestLevel(FocusNode node) {
    return node.objectiveMap().toLevel(node.primalBound());
  }

  /**
   * Makes the attempts that are due.
   *
   * @param search the last one, which may be of an earlier run
   */
  Result run(FocusNode node, Search search, SolveProgress now, double seconds) {
    Stop stop = node.stopAfter(Double.POSITIVE_INFINITY, seconds);
    if (stop.requested()) {
      return Result.DID_NOT_RUN;
    }
    Guide from = search.guide().orElse(guide);
    guide = from;
    if (from == null) {
      return Result.DID_NOT_RUN;
    }
    List<Inequality> cuts = search.fits(node) ? lightCuts(search, now) : List.of();
    boolean found = false;
    while (isDue(node, now) && !stop.requested()) {
      try (ProblemCopy copy = ProblemCopy.of(node, plugins -> {}).orElse(null)) {
        copyable = copy != null;
        if (copy != null) {
          copy.addCuts(cuts.stream().filter(node::keepsIntact).toList());
          found |= attempt(node, copy, from, now, stop);
        }
      }
    }
    statistics.soughtSolutions(stop.elapsed());
    return found ? Result.FOUND_SOLUTION : Result.DID_NOT_FIND;
  }

  /** The latest cuts that are at most twice the size of the LP. The copy's dives follow them. */
  private static List<Inequality> lightCuts(Search search, SolveProgress now) {
    return search.offers().stream()
        .filter(offer -> offer.terms() <= 2 * now.scip().nonZeros())
        .reduce((earlier, later) -> later)
        .map(CutOffer::inequalities)
        .orElse(List.of());
  }

  private boolean attempt(
      FocusNode node, ProblemCopy copy, Guide from, SolveProgress now, Stop stop) {
    Optional<double[]> best = copy.bestOf(node);
    Tactic tactic =
        best.isEmpty()
            ? tactics.get(0)
            : Collections.min(tactics, Comparator.comparingDouble(Tactic::debt));
    int[] ids = node.variableIds();
    Guide.Neighbourhood part = tactic.next(from, ids, best, random);
    int lines = node.counts().lines();
    double iterations = tactic.effort(now, budget) / ProgressTracker.iterationWork(lines);
    copy.parameters().set(ProblemCopy.SEED, random.nextInt(Short.MAX_VALUE));
    ProblemCopy.Effort spent = copy.search(part.lower(), part.upper(), (long) iterations, stop);
    boolean found = copy.best().filter(point -> copy.offerTo(node, point)).isPresent();

    double iterationWork = ProgressTracker.iterationWork((int) (lines * spent.part()));
    double loss = budget.loss(now, iterationWork * (double) spent.iterations(), bestLevel(node));
    budget = budget.after(loss);
    tactic.learn(part, spent.exhausted(), found, loss);
    if (found) {
      statistics.solved();
      Log.solution(host, node, "near the closure's point");
    }
    return found;
  }
}
