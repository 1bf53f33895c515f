package org.mirsep;

import java.util.Optional;

/** Follows a run of {@link MirSolver#solve}. */
@FunctionalInterface
public interface SolveListener {
  /**
   * The state of a solve. Bounds are in the model's sense, with its constant; an unknown one is
   * infinite.
   *
   * @param seconds since the run began
   * @param nodes over all restarts
   * @param primalBound the objective value of the best solution
   * @param dualBound the proved bound on the optimum
   * @param newSolution the best solution by variable index, if it is new since the last call
   */
  record Progress(
      double seconds,
      long nodes,
      double primalBound,
      double dualBound,
      Optional<double[]> newSolution) {
    /** Returns the gap between the bounds, as {@link SolveResult#gap} does. */
    public double gap() {
      return SolveResult.gap(primalBound, dualBound);
    }
  }

  /**
   * Called on the thread that called {@code solve}: for each better solution, at most ten times a
   * second as LPs and nodes are solved, and at the end. An exception that it throws ends the run
   * and reaches the caller of {@code solve}.
   */
  void progressed(Progress progress);
}
