package org.mirsep.plugin.heuristic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.mirsep.memory.SolveHistory;
import org.mirsep.model.Mip;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.WarmStartBudget;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.UserVariables;
import org.mirsep.scip.solve.ProblemCopy;

/**
 * Seeks solutions near those of earlier solves. Each attempt keeps the integer variables of a copy
 * of the problem between some points: the latest solution alone, all of them, the latest and the
 * LP's, and then each older one, unless the search between all has covered it.
 */
public final class MemoryHeuristic {
  private MemoryHeuristic() {}

  /** For a history that has a solution. Returns whether SCIP has got a better one. */
  public static boolean run(FocusNode node, SolveHistory earlier, StatisticsRecorder statistics) {
    Stop stop = node.stopAfter(Double.POSITIVE_INFINITY, node.secondsLeft());
    Mip lp = node.snapshot().lp();
    List<double[]> points =
        earlier.solutions().stream().map(UserVariables.at(node)::pointOf).toList();
    Deque<List<double[]>> attempts = new ArrayDeque<>(List.of(points.subList(0, 1)));
    if (points.size() > 1) {
      attempts.add(points);
    }
    attempts.add(List.of(points.get(0), node.point()));
    WarmStartBudget budget = new WarmStartBudget(earlier.work(), lp.rows().matrix().nonZeros());
    Attempt.Maker maker = new Attempt.Maker(node, statistics, "near those of earlier solves", stop);
    double work = budget.effort();
    double before = node.primalBound();
    while (!attempts.isEmpty() && budget.allowsAttempt() && !stop.requested()) {
      List<double[]> corners = attempts.remove();
      try (ProblemCopy copy = ProblemCopy.of(node, plugins -> {}).orElse(null)) {
        if (copy == null) {
          break;
        }
        Attempt attempt = maker.search(copy, Neighbourhood.between(corners, lp.variables()), work);
        budget.spend(attempt.work());
        if (corners.size() > 1 && corners.equals(points) && !attempt.exhausted()) {
          points.stream().skip(1).map(point -> List.of(point)).forEach(attempts::add);
        }
      }
    }
    statistics.soughtSolutions(stop.elapsed());
    return node.primalBound() < before;
  }
}
