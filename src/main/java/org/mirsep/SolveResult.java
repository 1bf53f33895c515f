package org.mirsep;

import java.io.IOException;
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

  private final ScipInstance.Outcome outcome;
  private final double @Nullable [] solution;
  private final double seconds;
  private final SeparatorStatistics separator;
  private final boolean startRejected;
  private final @Nullable IOException memoryFailure;

  SolveResult(
      ScipInstance.Outcome outcome,
      double @Nullable [] solution,
      double seconds,
      SeparatorStatistics separator,
      boolean startRejected,
      @Nullable IOException memoryFailure) {
    this.memoryFailure = memoryFailure;
    this.startRejected = startRejected;
    this.outcome = outcome;
    this.solution = solution;
    this.seconds = seconds;
    this.separator = separator;
  }

  ScipStatus end() {
    return outcome.status();
  }

  SolveResult unproved(ScipStatus end, double primal, double noBound) {
    return new SolveResult(
        outcome.unproved(end, primal, noBound),
        solution,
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
    return Optional.ofNullable(solution).map(double[]::clone);
  }

  /**
   * Returns whether a complete {@linkplain MirSolver#withStart start} violated the model or a lazy
   * constraint, so that the solve did without it.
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
