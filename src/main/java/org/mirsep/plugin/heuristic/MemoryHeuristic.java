package org.mirsep.plugin.heuristic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.mirsep.cost.ScipCost;
import org.mirsep.memory.SolveHistory;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.WarmStartBudget;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.UserVariables;
import org.mirsep.scip.solve.ProblemCopy;

/**
 * Seeks solutions near those of earlier solves. Each attempt keeps the integer variables of a copy
 * of the problem between some points: the latest solution alone, all of them, the latest and the
 * LP's, and then each older one, unless the search between all has covered it.
 */
public final class MemoryHeuristic {
  private static final double INTEGRALITY = 1e-6;

  private MemoryHeuristic() {}

  /** For a history that has a solution. Returns whether SCIP has got a better one. */
  public static boolean run(
      Host host, FocusNode node, SolveHistory earlier, StatisticsRecorder statistics) {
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
    int lines = node.counts().lines();
    long iterations = (long) (budget.effort() / ScipCost.iteration(lines));
    double before = node.primalBound();
    while (!attempts.isEmpty() && budget.allowsAttempt() && !stop.requested()) {
      List<double[]> corners = attempts.remove();
      try (ProblemCopy copy = ProblemCopy.of(node, plugins -> {}).orElse(null)) {
        if (copy == null) {
          break;
        }
        ClosurePoint.Neighbourhood part = between(corners, lp.variables());
        ProblemCopy.Effort spent = copy.search(part.lower(), part.upper(), iterations, stop);
        budget.spend(
            ScipCost.iteration((int) (lines * spent.part())) * (double) spent.iterations());
        if (copy.best().filter(point -> copy.offerTo(node, point)).isPresent()) {
          statistics.solved();
          Log.solution(host, node, "near those of earlier solves");
        }
        if (corners.size() > 1 && corners.equals(points) && !spent.exhausted()) {
          points.stream().skip(1).map(point -> List.of(point)).forEach(attempts::add);
        }
      }
    }
    statistics.soughtSolutions(stop.elapsed());
    return node.primalBound() < before;
  }

  /** A variable stays free if a point lacks it, or all lie beyond one of its bounds. */
  private static ClosurePoint.Neighbourhood between(
      List<double[]> points, Mip.Variables variables) {
    double[] lower = new double[variables.integer().length];
    double[] upper = new double[lower.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    boolean whole = true;
    for (int j = 0; j < lower.length; j++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double[] point : points) {
        least = Math.min(least, Math.floor(point[j] + INTEGRALITY));
        most = Math.max(most, Math.ceil(point[j] - INTEGRALITY));
      }
      if (variables.integer()[j] && least <= variables.upper()[j] && most >= variables.lower()[j]) {
        lower[j] = least;
        upper[j] = most;
        whole = false;
      }
    }
    return new ClosurePoint.Neighbourhood(lower, upper, whole);
  }
}
