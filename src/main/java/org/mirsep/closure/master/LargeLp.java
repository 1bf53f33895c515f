package org.mirsep.closure.master;

import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.backend.LpEngine;
import org.mirsep.backend.LpEngine.Method;
import org.mirsep.backend.LpEngine.Request;
import org.mirsep.cost.MasterCost;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.slf4j.LoggerFactory;

/** The native LP solvers, for master LPs that our own is too slow for, or cannot settle. */
final class LargeLp {
  /** SCIP's LP solver can overrun a time limit, by the more the larger the LP. */
  private static final long LARGEST_FOR_SCIP = 100_000;

  /** Of the interior-point method. */
  private static final int USUAL_ITERATIONS = 30;

  private static final int SECONDS_BETWEEN_REPORTS = 2;

  private final Backend backend;
  private long iterations = USUAL_ITERATIONS;
  private int seconds;
  private long work;

  LargeLp(Backend backend) {
    this.backend = backend;
  }

  /** By the interior-point method with crossover; {@code FAILED} if the platform has none. */
  LpSolution fromNothing(Mip lp, Stop stop) {
    LpEngine.Result result =
        backend.largeLpEngine().solve(lp, request(Method.INTERIOR_POINT, null), stop);
    iterations = result.ipmIterations();
    work += MasterCost.interiorPoint(lp.size(), iterations);
    return result.solution();
  }

  /** What that would take for an LP of this size, by the last time. */
  long expectedWork(long size) {
    return MasterCost.interiorPoint(size, iterations);
  }

  /** A second opinion, by the simplex method. */
  LpSolution settle(Mip lp, @Nullable Basis start, Stop stop) {
    LpEngine engine = backend.largeLpEngine();
    work += MasterCost.fallback(lp.size());
    if (lp.size() <= LARGEST_FOR_SCIP || !engine.isAvailable()) {
      LpSolution found = backend.solveLp(lp, start, stop);
      if (found.status() != Status.FAILED) {
        return found;
      }
    }
    return engine.solve(lp, request(Method.DUAL_SIMPLEX, start), stop).solution();
  }

  private Request request(Method method, @Nullable Basis start) {
    seconds = 0;
    return new Request(method, true, start, LpEngine.UNLIMITED, this::report);
  }

  private void report(long done) {
    if (++seconds % SECONDS_BETWEEN_REPORTS == 0) {
      LoggerFactory.getLogger(LargeLp.class).info("solving the LP: {} iterations", done);
    }
  }

  long work() {
    return work;
  }
}
