package org.mirsep.source;

import java.util.stream.IntStream;
import org.mirsep.backend.Basis;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;

/** The model's own LP, without cuts, whose bases give multipliers of rank 1. */
final class RelaxationLp {
  private RelaxationLp() {}

  /** The LP at a basis, with no costs yet. */
  static Simplex at(Problem problem, Basis basis) {
    BoundedSystem system = problem.system();
    Simplex lp = new Simplex(new ScaledMatrix(system.rows(), problem.variableScales()));
    for (int k = 0; k < system.entries(); k++) {
      lp.setBounds(k, system.lower(k), system.upper(k));
    }
    lp.setBasis(basis.entries());
    return lp;
  }

  /** Multipliers that isolate a column, with each non-basic entry measured from its bound. */
  static Multipliers isolating(ReducedSupport at, Simplex lp, SparseVector rows, int column) {
    int[] far =
        IntStream.range(0, at.system().entries())
            .filter(k -> lp.status(k) == (at.isNearerUpper(k) ? Basis.LOWER : Basis.UPPER))
            .toArray();
    return new Multipliers(rows, far, SparseVector.of(column, 1));
  }
}
