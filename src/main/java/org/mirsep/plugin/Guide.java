package org.mirsep.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;

/** The optimum of a closure's LP, as a guide to where good solutions lie. */
final class Guide {
  private static final double NOISE = 1e-6;

  /**
   * Bounds that leave a part of the problem.
   *
   * @param isWhole whether they fix nothing
   */
  record Neighbourhood(double[] lower, double[] upper, boolean isWhole) {}

  private record Entry(double value, double reducedCost) {}

  private record Fixing(int variable, double value, double distance, double weight) {}

  /** The integer variables that are not fixed. */
  private final Map<Integer, Entry> byId = new HashMap<>();

  /**
   * Reads an optimum.
   *
   * @param lp with the cuts as rows
   * @param ids the number that each variable keeps through SCIP's solve
   */
  Guide(Mip lp, int[] ids, LpSolution optimum) {
    double[] costs = lp.objective().cost().clone();
    for (int i = 0; i < lp.rowCount(); i++) {
      if (optimum.duals()[i] != 0) {
        lp.rows().matrix().line(i).addTo(costs, -optimum.duals()[i]);
      }
    }
    Mip.Variables variables = lp.variables();
    for (int j = 0; j < ids.length; j++) {
      if (variables.integer()[j] && variables.lower()[j] < variables.upper()[j]) {
        byId.put(ids[j], new Entry(optimum.primal()[j], Math.abs(costs[j])));
      }
    }
  }

  /**
   * Fixes the integer variables on which the point agrees best with a solution or, without one,
   * with its own rounding. Among equals, those with large reduced costs tend to go first.
   *
   * @param ids of the variables that SCIP has now
   * @param width how many stay free, as a multiple of those that disagree
   */
  Neighbourhood around(
      int[] ids, Optional<double[]> solution, double width, SplittableRandom random) {
    List<Fixing> fixings = new ArrayList<>();
    for (int j = 0; j < ids.length; j++) {
      Entry entry = byId.get(ids[j]);
      if (entry != null) {
        double value = Math.rint(solution.isPresent() ? solution.get()[j] : entry.value());
        double distance = Math.abs(entry.value() - value);
        double weight = (entry.reducedCost() + NOISE) * (1 + random.nextDouble());
        fixings.add(new Fixing(j, value, distance > NOISE ? distance : 0, weight));
      }
    }
    fixings.sort(
        Comparator.comparingDouble(Fixing::distance).thenComparingDouble(one -> -one.weight()));
    long disagreeing = fixings.stream().filter(one -> one.distance() > 0).count();
    long free = Math.min(fixings.size(), Math.round(width * (double) Math.max(1, disagreeing)));
    double[] lower = new double[ids.length];
    double[] upper = new double[ids.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (Fixing fixing : fixings.subList(0, fixings.size() - (int) free)) {
      lower[fixing.variable()] = fixing.value();
      upper[fixing.variable()] = fixing.value();
    }
    return new Neighbourhood(lower, upper, free == fixings.size());
  }
}
