package org.mirsep.scip.backend;

import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.backend.Logs;
import org.mirsep.backend.LpEngine;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.highs.Highs;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.load.ScipLibrary;

/** The solvers of one library, with a cap on the memory of each sub-SCIP. */
public record ScipBackend(ScipLibrary library, double megabytes) implements Backend {
  public static Backend of(ScipLibrary library) {
    return new ScipBackend(library, Double.POSITIVE_INFINITY);
  }

  /**
   * For a separator. Several may begin to search at once, so this {@linkplain Logs#start starts the
   * logging}.
   */
  public static Backend of(ScipLibrary library, double megabytes) {
    Logs.start();
    return new ScipBackend(library, megabytes);
  }

  @Override
  public Root solveRoot(Mip model, Stop stop) {
    return RootSolver.solve(library, model, stop);
  }

  @Override
  public LpSolution solveLp(Mip model, @Nullable Basis start, Stop stop) {
    return new LpSolver(library.api(), stop).solve(model, start);
  }

  @Override
  public LpEngine largeLpEngine() {
    return Highs.ENGINE;
  }

  @Override
  public SubMipSolver newSubMipSolver() {
    return new SubScip(library, megabytes);
  }
}
