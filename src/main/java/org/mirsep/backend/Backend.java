package org.mirsep.backend;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;

/** The native solvers. Thread-safe. A solver's failure is a status, never thrown. */
public interface Backend {
  /** The bounds after a root node, in the model's sense; a missing one is infinite. */
  record Root(double dualBound, double primalBound) {}

  /** Solves the root node with SCIP's own presolving, cuts and heuristics. */
  Root solveRoot(Mip model, Stop stop);

  /**
   * The best solution that SCIP finds in a part of a model, within so many LP iterations.
   *
   * @param cutoff only solutions with a better objective value are sought
   * @param enough whether a solution of this value ends the search
   */
  Optional<double[]> search(
      Mip model,
      Neighbourhood part,
      double cutoff,
      long iterations,
      DoublePredicate enough,
      Stop stop);

  /** Solves the LP relaxation with SCIP's LP solver, from the given basis if there is one. */
  LpSolution solveLp(Mip model, @Nullable Basis start, Stop stop);

  /** The solver for LPs that are too large for the simplex method alone. */
  LpEngine largeLpEngine();

  /** A sub-SCIP for one thread at a time, to be reused for many problems. */
  SubMipSolver newSubMipSolver();
}
