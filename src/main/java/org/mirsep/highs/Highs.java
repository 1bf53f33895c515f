package org.mirsep.highs;

import java.util.Arrays;
import org.mirsep.backend.LpEngine;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/** The embedded HiGHS, which is loaded by its first use. */
public final class Highs implements LpEngine {
  public static final LpEngine ENGINE = new Highs();

  /** Well above what HiGHS's tolerances of 1e-7 could feign. */
  private static final double LEAST_RAY_GAIN = 1e-4;

  private Highs() {}

  @Override
  public boolean isAvailable() {
    return Native.LOADED;
  }

  @Override
  public Result solve(Mip lp, Request request, Stop stop) {
    if (!isAvailable()) {
      return Run.without(Status.FAILED);
    }
    Result first = new Run(lp, request).await(stop);
    Status status = first.solution().status();
    boolean plain = request.method() == Method.DUAL_SIMPLEX && !request.presolve();
    boolean settled =
        status == Status.OPTIMAL || status == Status.STOPPED || (plain && status != Status.FAILED);
    return settled ? first : plus(classify(lp, request, stop), first);
  }

  /**
   * Presolving and the interior-point method blur infeasible and unbounded, and may fail. An LP
   * without costs cannot be unbounded, and if it is feasible the plain simplex method settles the
   * rest.
   */
  private static Result classify(Mip lp, Request request, Stop stop) {
    Mip.Objective none = new Mip.Objective(false, new double[lp.variableCount()], 0);
    Result feasibility = new Run(new Mip(none, lp.variables(), lp.rows()), request).await(stop);
    if (feasibility.solution().status() != Status.OPTIMAL) {
      return feasibility;
    }
    long limit = request.method() == Method.DUAL_SIMPLEX ? request.iterationLimit() : UNLIMITED;
    Request plain = new Request(Method.DUAL_SIMPLEX, false, null, limit, request.progress());
    Result result = plus(new Run(lp, plain).await(stop), feasibility);
    return result.solution().status() == Status.FAILED && hasRay(lp, plain, stop)
        ? plus(Run.without(Status.UNBOUNDED), result)
        : result;
  }

  /** Whether a direction in the unit box improves without end; HiGHS gives up on some such LPs. */
  private static boolean hasRay(Mip lp, Request request, Stop stop) {
    Mip.Variables x = lp.variables();
    Mip.Rows rows = lp.rows();
    double free = Double.POSITIVE_INFINITY;
    Mip cone =
        new Mip(
            lp.objective(),
            new Mip.Variables(limits(x.lower(), -1), limits(x.upper(), 1), x.integer()),
            new Mip.Rows(rows.matrix(), limits(rows.lower(), -free), limits(rows.upper(), free)));
    double[] direction = new Run(cone, request).await(stop).solution().primal();
    double change = 0;
    for (int j = 0; j < direction.length; j++) {
      change += lp.objective().cost()[j] * direction[j];
    }
    return (lp.objective().maximise() ? change : -change) > LEAST_RAY_GAIN;
  }

  private static double[] limits(double[] bounds, double unbounded) {
    return Arrays.stream(bounds).map(bound -> Double.isFinite(bound) ? 0 : unbounded).toArray();
  }

  private static Result plus(Result last, Result earlier) {
    return new Result(
        last.solution(),
        last.limitReached(),
        last.simplexIterations() + earlier.simplexIterations(),
        last.ipmIterations() + earlier.ipmIterations(),
        last.crossoverIterations() + earlier.crossoverIterations());
  }
}
