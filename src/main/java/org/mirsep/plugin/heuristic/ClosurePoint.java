package org.mirsep.plugin.heuristic;

import static org.mirsep.model.Neighbourhood.INTEGRALITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Neighbourhood;

/** The optimum of a closure's LP, near which good solutions lie. */
public final class ClosurePoint {
  private record Entry(double value, double reducedCost) {}

  private record Fixing(int variable, double value, double distance, double weight) {}

  /** The integer variables that are not fixed. */
  private final Map<Integer, Entry> byId = new HashMap<>();

  private final int[] ownIds;
  private final RowGraph graph;

  /**
   * Reads an optimum.
   *
   * @param lp with the cuts as rows
   * @param ids the number that each variable keeps through SCIP's solve
   * @param graph of the rows that are no cuts
   */
  public ClosurePoint(Mip lp, int[] ids, LpSolution optimum, RowGraph graph) {
    ownIds = ids;
    this.graph = graph;
    double[] costs = optimum.reducedCostSizes(lp);
    Mip.Variables variables = lp.variables();
    for (int j = 0; j < ids.length; j++) {
      if (variables.integer()[j] && variables.lower()[j] < variables.upper()[j]) {
        byId.put(ids[j], new Entry(optimum.primal()[j], costs[j]));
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
  public Neighbourhood around(
      int[] ids, Optional<double[]> solution, double width, SplittableRandom random) {
    List<Fixing> fixings = new ArrayList<>();
    for (int j = 0; j < ids.length; j++) {
      Entry entry = byId.get(ids[j]);
      if (entry != null) {
        double value = Math.rint(solution.isPresent() ? solution.get()[j] : entry.value());
        double distance = Math.abs(entry.value() - value);
        double weight = (entry.reducedCost() + INTEGRALITY) * (1 + random.nextDouble());
        fixings.add(new Fixing(j, value, distance > INTEGRALITY ? distance : 0, weight));
      }
    }
    fixings.sort(
        Comparator.comparingDouble(Fixing::distance).thenComparingDouble(one -> -one.weight()));
    long disagreeing = fixings.stream().filter(one -> one.distance() > 0).count();
    long free = Math.min(fixings.size(), Math.round(width * (double) Math.max(1, disagreeing)));
    return fixing(fixings.subList(0, fixings.size() - (int) free), ids.length);
  }

  /**
   * Fixes a solution but for a connected region, around a variable that is drawn by how far the
   * point is from it. A region that is too small is followed by another.
   *
   * @param share of the integer variables that stay free
   */
  public Neighbourhood region(int[] ids, double[] solution, double share, SplittableRandom random) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int j = 0; j < ids.length; j++) {
      places.put(ids[j], j);
    }
    double[] values = new double[ownIds.length];
    Map<Integer, Fixing> fixed = new HashMap<>();
    for (int j = 0; j < ownIds.length; j++) {
      Integer place = places.get(ownIds[j]);
      Entry entry = byId.get(ownIds[j]);
      values[j] = place == null ? Double.NaN : solution[place];
      if (place != null && entry != null) {
        double value = Math.rint(values[j]);
        double distance = Math.abs(entry.value() - value) + INTEGRALITY;
        fixed.put(j, new Fixing(place, value, distance, random.nextExponential() / distance));
      }
    }
    long kept = (long) ((1 - share) * fixed.size());
    BitSet seen = new BitSet();
    List<Integer> starts =
        fixed.entrySet().stream()
            .sorted(Comparator.comparingDouble(start -> start.getValue().weight()))
            .map(Map.Entry::getKey)
            .toList();
    IntPredicate release = j -> fixed.remove(j) == null || fixed.size() > kept;
    for (int k = 0; k < starts.size() && fixed.size() > kept; k++) {
      graph.visitAround(starts.get(k), values, seen, random, release);
    }
    return fixing(fixed.values(), ids.length);
  }

  private static Neighbourhood fixing(Collection<Fixing> fixings, int variables) {
    Neighbourhood part = Neighbourhood.whole(variables);
    fixings.forEach(one -> part.confine(one.variable(), one.value(), one.value()));
    return part;
  }
}
