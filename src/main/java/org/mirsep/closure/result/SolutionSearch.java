package org.mirsep.closure.result;

import java.util.List;
import java.util.Optional;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/**
 * Seeks a good solution by what a run has found. A bound can be the optimum while the last point is
 * fractional, as on a face of many optima. Three sub-MIPs follow each other until the gap is
 * closed: the roundings of the point, the optimal face, and all that could still be better. For one
 * use.
 */
public final class SolutionSearch {
  /** A relative gap below this is within the LP's own tolerances. */
  private static final double CLOSED = 1e-7;

  /** For each sub-MIP, so that a search without a time limit ends. */
  private static final long ITERATIONS = 500_000;

  private final Mip model;
  private final ClosureOutcome outcome;
  private final double sign;
  private final Backend backend;
  private Optional<double[]> best = Optional.empty();

  public SolutionSearch(Mip model, ClosureOutcome outcome, Backend backend) {
    this.backend = backend;
    this.model = model;
    this.outcome = outcome;
    sign = model.objective().sign();
  }

  /** The best solution found, which is feasible within SCIP's tolerances. */
  public Optional<double[]> run(Stop stop) {
    if (outcome.optimum().isEmpty()) {
      search(model, Neighbourhood.whole(model.variableCount()), stop, 1);
      return best;
    }
    LpSolution optimum = outcome.optimum().get();
    List<Inequality> cuts = outcome.cuts().stream().map(each -> each.cut().inequality()).toList();
    double[] costs = optimum.reducedCostSizes(model.withRows(cuts));
    double[] point = optimum.primal();
    search(model, Neighbourhood.between(List.of(point), model.variables()), stop, 3);
    search(model.withRows(tightCuts()), within(tolerance(), point, costs), stop, 2);
    double gap = best.map(found -> excess(value(found))).orElse(Double.POSITIVE_INFINITY);
    search(model, within(gap + tolerance(), point, costs), stop, 1);
    return best;
  }

  /** In its share of the time that is left for so many sub-MIPs. */
  private void search(Mip problem, Neighbourhood part, Stop stop, int toCome) {
    double cutoff = best.map(this::value).orElse(sign * Double.POSITIVE_INFINITY);
    if (best.isEmpty() || !closesGap(cutoff)) {
      Stop share = Stop.after(stop.remaining() / toCome).or(stop::cancelled);
      best =
          backend
              .search(problem, part, cutoff, ITERATIONS, this::closesGap, share)
              .filter(found -> sign * value(found) < sign * cutoff)
              .or(() -> best);
    }
  }

  private boolean closesGap(double value) {
    return excess(value) <= tolerance();
  }

  private double value(double[] point) {
    return SparseVector.ofDense(model.objective().cost()).dot(point) + model.objective().constant();
  }

  /** By how much an objective value is worse than the bound. */
  private double excess(double value) {
    return sign * (value - outcome.bound());
  }

  private double tolerance() {
    return Double.isFinite(outcome.bound()) ? CLOSED * Math.max(1, Math.abs(outcome.bound())) : 0;
  }

  private List<Inequality> tightCuts() {
    return outcome.cuts().stream()
        .filter(each -> each.dual() > 0)
        .map(each -> each.cut().inequality())
        .toList();
  }

  /** The part of the model that the reduced costs leave for solutions so far from the bound. */
  private Neighbourhood within(double gap, double[] point, double[] reducedCosts) {
    return Neighbourhood.near(point, j -> gap / reducedCosts[j], model.variables());
  }
}
