package org.mirsep;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.solve.ScipInstance;

/**
 * The end of a {@link MirSolver} run. Bounds are in the model's sense, with its constant; an
 * unknown one is infinite. Immutable.
 */
public final class SolveResult {
  /** SCIP's default for the difference below which two numbers are equal. */
  private static final double AGREEMENT = 1e-9;

  /** A feasible point. Two are equal if their values are. */
  public static final class Solution {
    private final double objective;
    private final double[] values;

    Solution(double objective, double[] values) {
      this.objective = objective;
      // Adding 0 turns -0 into 0.
      this.values = Arrays.stream(values).map(value -> value + 0.0).toArray();
    }

    /** Returns its objective value. */
    public double objective() {
      return objective;
    }

    /** Returns its values by variable index. */
    public double[] values() {
      return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Solution that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }
  }

  private final ScipInstance.Outcome outcome;
  private final List<Solution> solutions;
  private final double seconds;
  private final SeparatorStatistics separator;
  private final boolean startRejected;
  private final @Nullable IOException memoryFailure;

  SolveResult(
      ScipInstance.Outcome outcome,
      List<Solution> solutions,
      double seconds,
      SeparatorStatistics separator,
      boolean startRejected,
      @Nullable IOException memoryFailure) {
    this.memoryFailure = memoryFailure;
    this.startRejected = startRejected;
    this.outcome = outcome;
    this.solutions = solutions;
    this.seconds = seconds;
    this.separator = separator;
  }

  ScipStatus end() {
    return outcome.status();
  }

  SolveResult unproved(ScipStatus end, double primal, double noBound) {
    return new SolveResult(
        outcome.unproved(end, primal, noBound),
        solutions,
        seconds,
        separator,
        startRejected,
        memoryFailure);
  }

  /**
   * Returns SCIP's status in lower case, such as {@code optimal}, {@code infeasible}, {@code
   * unbounded}, {@code timelimit}, {@code gaplimit}, {@code nodelimit} or {@code userinterrupt}.
   */
  public String status() {
    return outcome.status().key();
  }

  /** Returns the objective value of the best solution. */
  public double primalBound() {
    return outcome.primalBound();
  }

  /** Returns the proved bound on the optimum. */
  public double dualBound() {
    return outcome.dualBound();
  }

  /**
   * Returns SCIP's gap, |primal − dual| / min(|primal|, |dual|). It is zero if the bounds agree,
   * and otherwise infinite if one is zero or unknown, or their signs differ.
   */
  public double gap() {
    return gap(primalBound(), dualBound());
  }

  static double gap(double primal, double dual) {
    if (primal == dual || Math.abs(primal - dual) <= AGREEMENT) {
      return 0;
    }
    return primal * dual > 0
        ? Math.abs(primal - dual) / Math.min(Math.abs(primal), Math.abs(dual))
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the proved bound at the root node. */
  public double rootBound() {
    return outcome.rootBound();
  }

  /** Returns the number of branch-and-bound nodes, over all restarts. */
  public long nodes() {
    return outcome.nodes();
  }

  /** Returns the wall time of the run, in seconds. */
  public double seconds() {
    return seconds;
  }

  /** Returns the best solution by variable index, if one was found. */
  public Optional<double[]> solution() {
    return solutions.stream().findFirst().map(Solution::values);
  }

  /**
   * Returns the best of the solutions that the solve has met, the best first, and at most
   * {@linkplain MirSolver#withSolutionCount so many} as were asked for. Others may lie between
   * them.
   */
  public List<Solution> solutions() {
    return solutions;
  }

  /**
   * Returns whether the solve did without its {@linkplain MirSolver#withStart start}: that violated
   * the model or a lazy constraint, or was partial and could not be completed.
   */
  public boolean startRejected() {
    return startRejected;
  }

  /** Returns why the file of {@code separating/mirsep/memory} could not be written, if so. */
  public Optional<IOException> memoryFailure() {
    return Optional.ofNullable(memoryFailure);
  }

  /** Returns what the separator did. */
  public SeparatorStatistics separator() {
    return separator;
  }

  @Override
  public String toString() {
    return status() + ": primal bound " + primalBound() + ", dual bound " + dualBound();
  }
}
