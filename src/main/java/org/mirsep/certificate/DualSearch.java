package org.mirsep.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.mirsep.backend.Backend;
import org.mirsep.backend.Logs;
import org.mirsep.backend.LpEngine;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.exact.RationalSimplex;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/** Finds duals of a relaxation with cuts, in floating point, for the exact checker to judge. */
public final class DualSearch {
  /** SCIP's LP solver may not heed a stop, so it only gets LPs that it solves in moments. */
  private static final long LARGEST_FOR_SCIP = 10_000;

  private final Mip model;
  private final Backend backend;
  private final DualTime time;
  private final BooleanSupplier cancelled;

  /** A search that runs out of time gives rougher duals or none, and a warning in the log. */
  public DualSearch(Mip model, Backend backend, DualTime time, BooleanSupplier cancelled) {
    this.time = time;
    this.cancelled = cancelled;
    this.model = model;
    this.backend = backend;
  }

  /** From an optimum of the model as a minimisation, with the cuts as further rows. */
  public Duals fromOptimum(List<Inequality> cuts, LpSolution optimum) {
    return timed(stop -> fromOptimum(cuts, optimum, stop));
  }

  /** For an infeasible relaxation: the duals of the LP that minimises the rows' violations. */
  public Optional<Duals> ray(List<Inequality> cuts) {
    return timed(stop -> ray(cuts, stop));
  }

  /** From nothing; empty if the relaxation is unbounded or cannot be solved. */
  Optional<Duals> solve(List<Inequality> cuts) {
    return timed(
        stop -> {
          LpSolution solution = minimise(relaxation(cuts), stop);
          return switch (solution.status()) {
            case OPTIMAL -> Optional.of(fromOptimum(cuts, solution, stop));
            case INFEASIBLE -> ray(cuts, stop);
            default -> Optional.empty();
          };
        });
  }

  private <T> T timed(Function<Stop, T> search) {
    return time.spend(
        cancelled,
        stop -> {
          T found = search.apply(stop);
          if (stop.requested()) {
            Logs.of(DualSearch.class)
                .warn(
                    "the search for duals {}, so the result may be left unproved",
                    stop.cancelled() ? "was interrupted" : "reached the time limit");
          }
          return found;
        });
  }

  private Duals fromOptimum(List<Inequality> cuts, LpSolution optimum, Stop stop) {
    double[] scales = ScaledMatrix.columnScales(model);
    return new Duals(false, new DualRefinement(relaxation(cuts), optimum, scales, stop).run());
  }

  private Optional<Duals> ray(List<Inequality> cuts, Stop stop) {
    if (new BoundedSystem(model).hasCrossingBounds()) {
      return Optional.of(new Duals(true, SparseVector.EMPTY));
    }
    Mip elastic = elastic(relaxation(cuts));
    LpSolution solution = minimise(elastic, stop);
    if (Arrays.stream(solution.duals()).allMatch(dual -> dual == 0)
        && RationalSimplex.suits(elastic.rowCount(), elastic.variableCount())) {
      // The violation is below the solver's tolerance.
      solution = RationalSimplex.minimise(elastic, stop);
    }
    if (solution.status() != LpSolution.Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] scales = ScaledMatrix.columnScales(elastic);
    return Optional.of(new Duals(true, new DualRefinement(elastic, solution, scales, stop).run()));
  }

  private Mip relaxation(List<Inequality> cuts) {
    double[] cost = model.objective().minimisedCosts();
    return new Mip(new Mip.Objective(false, cost, 0), model.variables(), model.rows())
        .withRows(cuts);
  }

  private LpSolution minimise(Mip lp, Stop stop) {
    LpEngine engine = backend.largeLpEngine();
    return lp.size() > LARGEST_FOR_SCIP && engine.isAvailable()
        ? engine.solve(lp, LpEngine.Request.of(LpEngine.Method.INTERIOR_POINT), stop).solution()
        : backend.solveLp(lp, null, stop);
  }

  private static Mip elastic(Mip lp) {
    MipBuilder elastic = new MipBuilder();
    for (int j = 0; j < lp.variableCount(); j++) {
      elastic.continuous(lp.variables().lower()[j], lp.variables().upper()[j], 0);
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      SparseVector row = lp.rows().matrix().line(i);
      for (int k = 0; k < row.size(); k++) {
        elastic.term(row.index()[k], row.value()[k]);
      }
      double lower = lp.rows().lower()[i];
      double upper = lp.rows().upper()[i];
      if (Double.isFinite(lower)) {
        elastic.term(elastic.continuous(0, Double.POSITIVE_INFINITY, 1), 1);
      }
      if (Double.isFinite(upper)) {
        elastic.term(elastic.continuous(0, Double.POSITIVE_INFINITY, 1), -1);
      }
      elastic.row(lower, upper);
    }
    return elastic.minimise(0);
  }
}
