package org.mirsep.scip;

import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.backend.Basis;
import org.mirsep.backend.LpSolution;
import org.mirsep.backend.Stop;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.model.Mip;

/** The solvers of one library, with a cap on the memory of each sub-SCIP. */
record ScipBackend(ScipLibrary library, double megabytes) implements Backend {
  @Override
  public LpSolution solveLp(Mip model, @Nullable Basis start, Stop stop) {
    return new LpSolver(library.api(), stop).solve(model, start);
  }

  @Override
  public SubMipSolver newSubMipSolver() {
    return new SubScip(library, megabytes);
  }
}
