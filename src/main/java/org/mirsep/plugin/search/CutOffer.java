package org.mirsep.plugin.search;

import java.util.List;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.result.CutThinning;
import org.mirsep.model.Inequality;
import org.mirsep.plugin.policy.CutSelector;

/**
 * Cuts from one outcome of a search.
 *
 * @param bound the minimised value that they give, which the outcome proves, less the master LP's
 *     tolerance
 */
record CutOffer(
    ClosureSearch search, ClosureOutcome outcome, List<KeptCut> cuts, double bound, long terms)
    implements CutSelector.Offer {
  /** Relative to the bound: ten times the duality gap that the master LP accepts. */
  private static final double BOUND_MARGIN = 1e-6;

  /**
   * SCIP's tolerance for a row is absolute, so with larger coefficients it would ask more of the
   * variables than an LP solver gives. Up to here, integers stay as they are.
   */
  private static final double LARGEST_COEFFICIENT = 1000;

  static CutOffer of(ClosureSearch search, ClosureOutcome outcome, List<KeptCut> cuts) {
    return of(search, outcome, cuts, outcome.bound());
  }

  /** Some of the outcome's cuts. */
  CutOffer part(CutThinning.Choice choice) {
    List<KeptCut> kept = choice.cuts().stream().mapToObj(outcome.cuts()::get).toList();
    return of(search, outcome, kept, Math.min(choice.bound(), outcome.bound()));
  }

  private static CutOffer of(
      ClosureSearch search, ClosureOutcome outcome, List<KeptCut> cuts, double value) {
    long terms = cuts.stream().mapToLong(kept -> kept.cut().inequality().terms().size()).sum();
    double bound = Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    double margin = Double.isFinite(bound) ? BOUND_MARGIN * Math.max(1, Math.abs(bound)) : 0;
    return new CutOffer(
        search, outcome, cuts, search.objective().toMinimised(bound - margin), terms);
  }

  List<Inequality> inequalities() {
    return cuts.stream().map(CutOffer::row).toList();
  }

  /** A cut as SCIP gets it. A power of two scales it exactly. */
  static Inequality row(KeptCut kept) {
    Inequality cut = kept.cut().inequality();
    double largest = cut.terms().largestMagnitude();
    if (largest <= LARGEST_COEFFICIENT) {
      return cut;
    }
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    return new Inequality(cut.terms().times(scale), scale * cut.rhs());
  }
}
