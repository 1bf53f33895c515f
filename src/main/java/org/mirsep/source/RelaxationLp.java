package org.mirsep.source;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Basis;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;

/** The model's own LP, without cuts, whose bases give multipliers of rank 1. */
final class RelaxationLp {
  private final Workbench bench;
  private @Nullable Simplex simplex;
  private long booked;

  RelaxationLp(Workbench bench) {
    this.bench = bench;
  }

  /** The LP as it was left, or else a new one at the basis, with no costs yet. */
  Simplex open(Basis basis) {
    if (simplex == null) {
      BoundedSystem system = bench.problem().system();
      simplex = new Simplex(new ScaledMatrix(system.rows(), bench.problem().variableScales()));
      for (int k = 0; k < system.entries(); k++) {
        simplex.setBounds(k, system.lower(k), system.upper(k));
      }
      simplex.setBasis(basis.entries());
      booked = 0;
    }
    return simplex;
  }

  /** Charges the LP's work since the last call. */
  void book() {
    if (simplex != null) {
      bench.charge(simplex.work() - booked);
      booked = simplex.work();
    }
  }

  /** Lets go of the LP's memory. */
  void release() {
    simplex = null;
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
