package org.mirsep.closure.result;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleToLongFunction;
import java.util.function.IntToDoubleFunction;
import org.mirsep.backend.Backend;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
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

  /** A value this near to an integer is one. */
  private static final double NEAR = 1e-6;

  /** A bound further away than this would only harm the sub-MIP's numerics. */
  private static final double FARTHEST = 1e6;

  /** For each sub-MIP, so that a search without a time limit ends. */
  private static final long NODES = 5000;

  private final Mip model;
  private final ClosureOutcome outcome;
  private final double sign;
  private final AtomicBoolean closed = new AtomicBoolean();
  private Optional<double[]> best = Optional.empty();

  public SolutionSearch(Mip model, ClosureOutcome outcome) {
    this.model = model;
    this.outcome = outcome;
    sign = model.objective().maximise() ? -1 : 1;
  }

  /** The best solution found, which is feasible within SCIP's tolerances. */
  public Optional<double[]> run(Backend backend, Stop stop) {
    Stop end = stop.or(closed::get);
    try (SubMipSolver solver = backend.newSubMipSolver()) {
      if (outcome.optimum().isEmpty()) {
        solve(solver, model, end, 1);
        return best;
      }
      LpSolution optimum = outcome.optimum().get();
      List<Inequality> cuts = outcome.cuts().stream().map(each -> each.cut().inequality()).toList();
      double[] costs = reducedCosts(model.withRows(cuts), optimum);
      solve(solver, roundings(optimum.primal()), end, 3);
      solve(solver, within(tolerance(), optimum.primal(), costs).withRows(tightCuts()), end, 2);
      double gap = best.map(point -> excess(value(point))).orElse(Double.POSITIVE_INFINITY);
      solve(solver, within(gap + tolerance(), optimum.primal(), costs), end, 1);
      return best;
    }
  }

  /** In its share of the time that is left for so many sub-MIPs. */
  private void solve(SubMipSolver solver, Mip part, Stop stop, int toCome) {
    double cutoff = best.map(this::value).orElse(sign * Double.POSITIVE_INFINITY);
    DoubleToLongFunction nodesAfter =
        value -> {
          closed.compareAndSet(false, excess(value) <= tolerance());
          return -1;
        };
    SubMipSolver.Request search =
        new SubMipSolver.Request(
            SubMipSolver.Style.PAPER, cutoff, NODES, nodesAfter, SubMipSolver.UNLIMITED, 0);
    Stop share = Stop.after(stop.remaining() / toCome).or(stop::cancelled);
    solver.solve(part, search, share).solutions().stream().findFirst().ifPresent(this::keep);
  }

  private void keep(double[] point) {
    if (best.isEmpty() || sign * value(point) < sign * value(best.get())) {
      best = Optional.of(point);
      closed.compareAndSet(false, excess(value(point)) <= tolerance());
    }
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

  private double[] reducedCosts(Mip lp, LpSolution optimum) {
    double[] costs = lp.objective().cost().clone();
    for (int i = 0; i < lp.rowCount(); i++) {
      if (optimum.duals()[i] != 0) {
        lp.rows().matrix().line(i).addTo(costs, -sign * optimum.duals()[i]);
      }
    }
    return costs;
  }

  private Mip roundings(double[] point) {
    return around(point, variable -> 1 - NEAR);
  }

  /** The part of the model that the reduced costs leave for solutions so far from the bound. */
  private Mip within(double gap, double[] point, double[] reducedCosts) {
    return around(point, variable -> NEAR + gap / Math.abs(reducedCosts[variable]));
  }

  /** The model with each integer variable within its distance of the point. */
  private Mip around(double[] point, IntToDoubleFunction distance) {
    Mip.Variables all = model.variables();
    double[] lower = all.lower().clone();
    double[] upper = all.upper().clone();
    for (int j = 0; j < lower.length; j++) {
      double reach = distance.applyAsDouble(j);
      if (all.integer()[j] && reach < FARTHEST) {
        // Each side keeps the nearest integer, whatever noise the reduced cost has.
        lower[j] = Math.max(lower[j], Math.min(Math.ceil(point[j] - reach), Math.rint(point[j])));
        upper[j] = Math.min(upper[j], Math.max(Math.floor(point[j] + reach), Math.rint(point[j])));
      }
    }
    return new Mip(model.objective(), new Mip.Variables(lower, upper, all.integer()), model.rows());
  }
}
