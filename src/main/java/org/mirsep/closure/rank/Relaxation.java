package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;

/**
 * The model's LP with the tight cuts of any rank, at its optimum.
 *
 * @param solution on the model's rows
 * @param duals of the tight cuts, in a fixed order
 * @param givenStatuses in the basis, of the rows that the caller gave
 */
record Relaxation(LpSolution solution, Map<DerivedCut, Double> duals, int[] givenStatuses) {
  private static final double LEAST_EFFICACY = 1e-6;

  /** The tight cuts and their ancestors as a result lists them, and the optimum with those rows. */
  record Listing(List<KeptCut> cuts, Optional<LpSolution> optimum) {}

  /** Cuts that make the LP infeasible, or none. */
  static Listing listWithoutOptimum(List<DerivedCut> cuts) {
    return new Listing(listed(DerivedCut.withAncestors(cuts), Map.of()), Optional.empty());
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
