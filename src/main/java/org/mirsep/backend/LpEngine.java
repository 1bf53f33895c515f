package org.mirsep.backend;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/**
 * A solver for large LPs. Thread-safe and silent. The same LP and request give the same result, and
 * a failure is a status, never thrown.
 */
public interface LpEngine {
  /** Stands for a count without a limit. */
  long UNLIMITED = Long.MAX_VALUE;

  /** How an LP is solved. Each ends at a basis. */
  enum Method {
    /** With crossover, and simplex iterations if that leaves any to do. */
    INTERIOR_POINT,
    DUAL_SIMPLEX
  }

  /**
   * How to solve one LP.
   *
   * @param presolve whether the simplex method presolves; the interior-point method always does, as
   *     it misjudges LPs with empty rows or columns
   * @param start where the simplex method starts, without presolving; the interior-point method
   *     ignores it, and so does either if it is no basis of this LP
   * @param iterationLimit on the iterations of the method itself
   * @param progress told the iterations of the method so far, on the calling thread, once a second
   */
  record Request(
      Method method,
      boolean presolve,
      @Nullable Basis start,
      long iterationLimit,
      LongConsumer progress) {
    /** With presolving, and without a start, a limit or progress. */
    public static Request of(Method method) {
      return new Request(method, true, null, UNLIMITED, iterations -> {});
    }
  }

  /**
   * What a solve gave, and the work that it took.
   *
   * @param solution of the LP as a minimisation: a maximum's duals are those of the negated costs
   * @param limitReached whether the status is {@code STOPPED} because of the iteration limit
   */
  record Result(
      LpSolution solution,
      boolean limitReached,
      long simplexIterations,
      long ipmIterations,
      long crossoverIterations) {}

  /** Whether this platform has the solver. The first call loads it. */
  boolean isAvailable();

  /**
   * Solves the LP relaxation, and returns within moments of the stop. Without the solver, the
   * status is {@code FAILED}.
   */
  Result solve(Mip lp, Request request, Stop stop);
}
