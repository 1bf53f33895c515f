package org.mirsep.scip.backend;

import org.jspecify.annotations.Nullable;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.Watch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Solves LP relaxations with the dual simplex method of SCIP's LP solver. */
record LpSolver(long api, Stop stop) {
  private static final Logger LOG = LoggerFactory.getLogger(LpSolver.class);

  private static final int OPTIMAL = 1;
  private static final int INFEASIBLE = 2;
  private static final int DUAL_INFEASIBLE = 3;

  LpSolution solve(Mip model, @Nullable Basis start) {
    if (hasEmptyRange(model)) {
      return LpSolution.without(Status.INFEASIBLE);
    }
    Basis basis = start != null && fits(start, model) ? start : null;
    LpSolution solution = attempt(model, basis, basis == null);
    if (solution.status() != Status.OPTIMAL) {
      // Presolving blurs infeasible and unbounded, and a given basis may be singular.
      solution = attempt(model, null, false);
    }
    if (solution.status() != Status.UNBOUNDED) {
      return solution;
    }
    Mip.Objective none = new Mip.Objective(false, new double[model.variableCount()], 0);
    Status feasibility =
        attempt(new Mip(none, model.variables(), model.rows()), null, false).status();
    return LpSolution.without(
        switch (feasibility) {
          case OPTIMAL -> Status.UNBOUNDED;
          case UNBOUNDED -> Status.FAILED;
          default -> feasibility;
        });
  }

  /** Here {@code UNBOUNDED} only means that the dual is infeasible. */
  private LpSolution attempt(Mip model, @Nullable Basis start, boolean presolve) {
    if (stop.requested()) {
      return LpSolution.without(Status.STOPPED);
    }
    FlatMip flat = FlatMip.of(model);
    long lpi = Native.lpCreate(api, model.objective().maximise());
    if (lpi == 0) {
      return LpSolution.without(Status.FAILED);
    }
    try {
      int[] variables = start == null ? null : start.variables();
      int[] rows = start == null ? null : start.rows();
      Calls.run("load an LP", () -> Native.lpLoad(api, lpi, flat, variables, rows));
      int code =
          Watch.during(
              () -> Native.lpSolve(api, lpi, presolve), stop, () -> Native.lpInterrupt(api, lpi));
      return switch (code) {
        case OPTIMAL -> optimum(lpi, model);
        case INFEASIBLE -> LpSolution.without(Status.INFEASIBLE);
        case DUAL_INFEASIBLE -> LpSolution.without(Status.UNBOUNDED);
        default -> LpSolution.without(stop.requested() ? Status.STOPPED : Status.FAILED);
      };
    } catch (ScipException e) {
      LOG.debug("An LP failed", e);
      return LpSolution.without(Status.FAILED);
    } finally {
      Native.lpFree(api, lpi);
    }
  }

  private LpSolution optimum(long lpi, Mip model) {
    double[] primal = new double[model.variableCount()];
    double[] duals = new double[model.rowCount()];
    Basis basis = new Basis(new int[primal.length], new int[duals.length]);
    Calls.run(
        "read an LP solution",
        () -> Native.lpSolution(api, lpi, primal, duals, basis.variables(), basis.rows()));
    return new LpSolution(Status.OPTIMAL, primal, duals, basis);
  }

  private static boolean hasEmptyRange(Mip model) {
    return crossed(model.variables().lower(), model.variables().upper())
        || crossed(model.rows().lower(), model.rows().upper());
  }

  private static boolean crossed(double[] lower, double[] upper) {
    for (int k = 0; k < lower.length; k++) {
      if (!(upper[k] - lower[k] >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** SoPlex aborts the process on a status that it does not expect. */
  private static boolean fits(Basis basis, Mip model) {
    int variables = basics(basis.variables(), model.variables().lower(), model.variables().upper());
    int rows = basics(basis.rows(), model.rows().lower(), model.rows().upper());
    for (int status : basis.rows()) {
      if (status == Basis.ZERO) {
        return false;
      }
    }
    return variables >= 0 && rows >= 0 && variables + rows == model.rowCount();
  }

  /** The number of basic entries, or -1 if a status does not suit its range. */
  private static int basics(int[] statuses, double[] lower, double[] upper) {
    if (statuses.length != lower.length) {
      return -1;
    }
    int count = 0;
    for (int k = 0; k < statuses.length; k++) {
      boolean suits =
          switch (statuses[k]) {
            case Basis.LOWER -> Double.isFinite(lower[k]);
            case Basis.UPPER -> Double.isFinite(upper[k]);
            case Basis.ZERO -> Double.isInfinite(lower[k]) && Double.isInfinite(upper[k]);
            default -> statuses[k] == Basis.BASIC;
          };
      if (!suits) {
        return -1;
      }
      count += statuses[k] == Basis.BASIC ? 1 : 0;
    }
    return count;
  }
}
