package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.mir.lemma.ExactCuts;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Stop;

/**
 * The model's LP with the tight cuts of any rank, at its optimum.
 *
 * @param solution on the model's rows
 * @param duals of the tight cuts, in a fixed order
 * @param givenStatuses in the basis, of the rows that the caller gave
 */
record Relaxation(LpSolution solution, Map<DerivedCut, Double> duals, int[] givenStatuses) {
  private static final double LEAST_EFFICACY = 1e-6;

  /** The relative error of an LP's value. */
  private static final double NOISE = 1e-13;

  /** The tight cuts and their ancestors as a result lists them, and the optimum with those rows. */
  record Listing(List<KeptCut> cuts, Optional<LpSolution> optimum) {}

  /** Cuts that make the LP infeasible, or none. */
  static Listing listWithoutOptimum(List<DerivedCut> cuts) {
    return new Listing(listed(DerivedCut.withAncestors(cuts), Map.of()), Optional.empty());
  }

  /** The same optimum with each tight cut in small integers, where it can be. */
  Relaxation exact(ExactCuts converter, Stop stop) {
    Map<DerivedCut, Double> scaled = new LinkedHashMap<>();
    duals.forEach(
        (cut, dual) -> {
          DerivedCut.Exact exact = cut.exact(converter, stop);
          scaled.merge(exact.cut(), dual / exact.factor(), Double::sum);
        });
    return new Relaxation(solution, scaled, givenStatuses);
  }

  /**
   * The value that an LP with safe cuts had, or the whole number that it is without their margins.
   */
  double withoutMargins(double value) {
    double[] point = solution.primal();
    double corrected = value;
    double magnitude = Math.abs(value);
    for (Map.Entry<DerivedCut, Double> tight : duals.entrySet()) {
      Inequality cut = tight.getKey().inequality();
      corrected += tight.getValue() * cut.violation(point);
      magnitude += tight.getValue() * (Math.abs(cut.rhs()) + cut.terms().largestMagnitude());
    }
    double whole = Math.rint(corrected) + 0.0;
    return !duals.isEmpty() && Math.abs(corrected - whole) <= NOISE * magnitude ? whole : value;
  }

  /** The ancestors of the tight cuts that have left the LP and now cut off its solution. */
  List<DerivedCut> violatedAncestors() {
    return DerivedCut.withAncestors(duals.keySet()).stream()
        .filter(cut -> cut.inequality().efficacy(solution.primal()) > LEAST_EFFICACY)
        .toList();
  }

  Listing list() {
    List<DerivedCut> all = DerivedCut.withAncestors(duals.keySet());
    List<KeptCut> cuts = listed(all, duals);
    int rows = solution.duals().length;
    double[] allDuals = Arrays.copyOf(solution.duals(), rows + all.size());
    Arrays.setAll(allDuals, i -> i < rows ? allDuals[i] : cuts.get(i - rows).dual());
    Basis basis = basis(all, new int[0]);
    return new Listing(
        cuts, Optional.of(new LpSolution(solution.status(), solution.primal(), allDuals, basis)));
  }

  private static List<KeptCut> listed(List<DerivedCut> all, Map<DerivedCut, Double> duals) {
    Map<DerivedCut, Integer> places = new HashMap<>();
    List<KeptCut> cuts = new ArrayList<>();
    for (DerivedCut cut : all) {
      cuts.add(cut.listed(parent -> places.getOrDefault(parent, -1), duals.getOrDefault(cut, 0.0)));
      places.put(cut, places.size());
    }
    return List.copyOf(cuts);
  }

  /** The basis on the model's rows, then some cuts, then rows with the given statuses. */
  Basis basis(List<DerivedCut> cuts, int[] more) {
    int rows = solution.duals().length;
    int[] statuses = Arrays.copyOf(solution.basis().rows(), rows + cuts.size() + more.length);
    for (int k = 0; k < cuts.size(); k++) {
      statuses[rows + k] = duals.containsKey(cuts.get(k)) ? Basis.LOWER : Basis.BASIC;
    }
    System.arraycopy(more, 0, statuses, rows + cuts.size(), more.length);
    return new Basis(solution.basis().variables(), statuses);
  }
}
