package org.mirsep.plugin.heuristic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Inequality;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.Budget;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Separator.Result;
import org.mirsep.scip.solve.ProblemCopy;

/**
 * Seeks solutions near the closure's point, each time in a copy of the problem with the cuts and
 * with the integer variables fixed but for those that a {@link AdaptiveNeighbourhood} leaves free.
 */
public final class ClosureHeuristic {
  private final StatisticsRecorder statistics;
  private final SplittableRandom random;
  private final Budget budget;
  private @Nullable ClosurePoint point;
  private boolean copyable = true;
  private final List<AdaptiveNeighbourhood> neighbourhoods =
      Stream.of(AdaptiveNeighbourhood.Kind.values()).map(AdaptiveNeighbourhood::new).toList();

  public ClosureHeuristic(Host host, StatisticsRecorder statistics, Budget budget) {
    this.budget = budget;
    this.statistics = statistics;
    random = new SplittableRandom((long) host.parameters().number(Setting.SEED.key()));
  }

  public boolean isDue(SolveProgress now) {
    return copyable && now.search().work() > 0 && next(now).isPresent();
  }

  /** Of the kinds that the budget allows, the one with the least debt. */
  private Optional<AdaptiveNeighbourhood> next(SolveProgress now) {
    return neighbourhoods.stream()
        .limit(Double.isFinite(now.scip().cutoff()) ? neighbourhoods.size() : 1)
        .filter(kind -> budget.allowsAttempt(now, kind.effort(now)))
        .min(Comparator.comparingDouble(AdaptiveNeighbourhood::debt));
  }

  private static double bestValue(FocusNode node) {
    return node.objectiveMap().toMinimised(node.primalBound());
  }

  /**
   * Makes the attempts that are due.
   *
   * @param latest the last search's point, which may be of an earlier run
   * @param cuts for the copies
   */
  public Result run(
      FocusNode node,
      Supplier<Optional<ClosurePoint>> latest,
      List<Inequality> cuts,
      SolveProgress now,
      Stop stop) {
    if (stop.requested()) {
      return Result.DID_NOT_RUN;
    }
    ClosurePoint from = latest.get().orElse(point);
    point = from;
    if (from == null) {
      return Result.DID_NOT_RUN;
    }
    boolean found = false;
    while (isDue(now) && !stop.requested()) {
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

  private boolean attempt(
      FocusNode node, ProblemCopy copy, ClosurePoint from, SolveProgress now, Stop stop) {
    Optional<double[]> best = copy.bestOf(node);
    AdaptiveNeighbourhood kind = next(now).orElseThrow();
    int[] ids = node.variableIds();
    Neighbourhood part = kind.next(from, ids, best, random);
    copy.parameters().set(ProblemCopy.SEED, random.nextInt(Short.MAX_VALUE));
    double before = bestValue(node);
    Attempt attempt =
        new Attempt.Maker(node, statistics, "near the closure's point", stop)
            .search(copy, part, kind.effort(now));
    double loss = budget.noteAttempt(now, attempt.work(), before, bestValue(node));
    kind.learn(part, attempt.exhausted(), attempt.found(), loss);
    return attempt.found();
  }
}
