package org.mirsep.highs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.LpEngine.Method;
import org.mirsep.backend.LpEngine.Request;
import org.mirsep.backend.LpEngine.Result;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseMatrix;
import org.slf4j.LoggerFactory;

/**
 * One run of HiGHS, on a daemon thread of its own. HiGHS looks for an interrupt between iterations,
 * but not while it presolves or factorises. So a caller that must stop does not wait: the thread
 * ends at the next iteration and frees all that it holds.
 */
final class Run implements Callable<Result> {
  private static final long POLL_MILLIS = 10;
  private static final long STACK_BYTES = 16 << 20;

  // Byte offsets of the ints that Native.run shares.
  private static final int STOP = 0;
  private static final int SIMPLEX_ITERATIONS = 4;
  private static final int IPM_ITERATIONS = 8;

  // HiGHS's model statuses.
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED = 10;
  private static final int ITERATION_LIMIT = 14;

  /** The presolving rule that seeks dependent equations, which gives up by the clock. */
  private static final int DEPENDENT_EQUATIONS = 1 << 10;

  /** The interior-point method ends within a few hundred iterations, or never. */
  private static final int MOST_IPM_ITERATIONS = 1000;

  private final Mip lp;
  private final Request request;
  private final boolean interior;
  private final long iterationLimit;
  private final ByteBuffer shared =
      ByteBuffer.allocateDirect(3 * Integer.BYTES).order(ByteOrder.nativeOrder());

  Run(Mip lp, Request request) {
    this.lp = lp;
    this.request = request;
    interior = request.method() == Method.INTERIOR_POINT;
    long most = interior ? MOST_IPM_ITERATIONS : Integer.MAX_VALUE;
    iterationLimit = Math.max(0, Math.min(request.iterationLimit(), most));
  }

  static Result without(Status status) {
    return new Result(LpSolution.without(status), false, 0, 0, 0);
  }

  /** Runs until the end or the stop. An interrupt of the calling thread is left to the stop. */
  Result await(Stop stop) {
    if (stop.requested()) {
      return without(Status.STOPPED);
    }
    FutureTask<Result> task = new FutureTask<>(this);
    Thread thread = new Thread(null, task, "mirsep-highs", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return watch(task, stop);
    } catch (ExecutionException e) {
      LoggerFactory.getLogger(Run.class).debug("HiGHS failed", e);
      return without(Status.FAILED);
    } finally {
      shared.putInt(STOP, 1);
    }
  }

  private Result watch(FutureTask<Result> task, Stop stop) throws ExecutionException {
    double reported = stop.elapsed();
    while (!stop.requested()) {
      boolean interrupted = Thread.interrupted();
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (TimeoutException e) {
        if (stop.elapsed() >= reported + 1) {
          reported = stop.elapsed();
          request.progress().accept(shared.getInt(interior ? IPM_ITERATIONS : SIMPLEX_ITERATIONS));
        }
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
    LpSolution none = LpSolution.without(Status.STOPPED);
    return new Result(
        none, false, shared.getInt(SIMPLEX_ITERATIONS), shared.getInt(IPM_ITERATIONS), 0);
  }

  @Override
  public Result call() {
    long highs = Native.create();
    try {
      configure(highs);
      if (!load(highs)) {
        return without(Status.FAILED);
      }
      int status = Native.run(highs, start(), shared);
      boolean limited = status == ITERATION_LIMIT && iterationLimit >= request.iterationLimit();
      return new Result(
          switch (status) {
            case OPTIMAL -> optimum(highs);
            case INFEASIBLE -> LpSolution.without(Status.INFEASIBLE);
            case UNBOUNDED -> LpSolution.without(Status.UNBOUNDED);
            default -> LpSolution.without(limited ? Status.STOPPED : Status.FAILED);
          },
          limited,
          Native.info(highs, "simplex_iteration_count"),
          Native.info(highs, "ipm_iteration_count"),
          Native.info(highs, "crossover_iteration_count"));
    } finally {
      Native.destroy(highs);
    }
  }

  private void configure(long highs) {
    set(highs, "threads", 1);
    set(highs, "solver", interior ? "ipx" : "simplex");
    set(highs, "presolve", interior || request.presolve() ? "on" : "off");
    set(highs, "presolve_rule_off", DEPENDENT_EQUATIONS);
    set(highs, "small_matrix_value", "1e-12");
    set(highs, interior ? "ipm_iteration_limit" : "simplex_iteration_limit", iterationLimit);
  }

  private static void set(long highs, String name, Object value) {
    if (!Native.setOption(highs, name, value.toString())) {
      throw new IllegalStateException("HiGHS refuses " + name + " = " + value);
    }
  }

  /** HiGHS checks the entries of the arrays, but cannot know their lengths. */
  private boolean load(long highs) {
    Mip.Variables variables = lp.variables();
    Mip.Rows rows = lp.rows();
    SparseMatrix matrix = rows.matrix();
    double[] cost = lp.objective().cost();
    if (lp.objective().maximise()) {
      cost = Arrays.stream(cost).map(entry -> -entry).toArray();
    }
    return cost.length == lp.variableCount()
        && variables.upper().length == cost.length
        && rows.upper().length == lp.rowCount()
        && matrix.lines() == lp.rowCount()
        && matrix.nonZeros() <= Math.min(matrix.index().length, matrix.value().length)
        && Native.load(
            highs,
            cost,
            variables.lower(),
            variables.upper(),
            rows.lower(),
            rows.upper(),
            matrix.start(),
            matrix.index(),
            matrix.value());
  }

  /** Our codes of a basis are those of HiGHS, which mends one that is singular. */
  private int @Nullable [] start() {
    Basis start = request.start();
    if (start == null || interior) {
      return null;
    }
    boolean fits =
        start.variables().length == lp.variableCount() && start.rows().length == lp.rowCount();
    return fits ? start.entries() : null;
  }

  private LpSolution optimum(long highs) {
    double[] primal = new double[lp.variableCount()];
    double[] duals = new double[lp.rowCount()];
    int[] entries = new int[primal.length + duals.length];
    if (Native.info(highs, "basis_validity") == 0
        || !Native.solution(highs, primal, duals, entries)) {
      return LpSolution.without(Status.FAILED);
    }
    Basis basis = Basis.of(entries, primal.length);
    nameBounds(basis.variables(), lp.variables().lower(), lp.variables().upper());
    nameBounds(basis.rows(), lp.rows().lower(), lp.rows().upper());
    return new LpSolution(Status.OPTIMAL, primal, duals, basis);
  }

  /** HiGHS has a code for "not basic", and may give a free entry that of a bound. */
  private static void nameBounds(int[] statuses, double[] lower, double[] upper) {
    for (int k = 0; k < statuses.length; k++) {
      if (statuses[k] == Basis.BASIC || (statuses[k] == Basis.UPPER && Double.isFinite(upper[k]))) {
        continue;
      }
      if (Double.isFinite(lower[k])) {
        statuses[k] = Basis.LOWER;
      } else {
        statuses[k] = Double.isFinite(upper[k]) ? Basis.UPPER : Basis.ZERO;
      }
    }
  }
}
