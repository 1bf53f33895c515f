package org.mirsep.source.paper;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;

/** The model's own LP, without cuts, whose bases give multipliers of rank 1. */
final class RelaxationLp {
  /** Pivots that do not move the vertex get this work per entry and non-zero of the model. */
  private static final long PIVOT_WORK_PER_ENTRY = 300;

  private final CutGenerator generator;
  private @Nullable Simplex simplex;
  private long booked;

  RelaxationLp(CutGenerator generator) {
    this.generator = generator;
  }

  /** The LP as it was left, or else a new one at the basis, with no costs yet. */
  Simplex open(Basis basis) {
    if (simplex == null) {
      BoundedSystem system = generator.context().system();
      simplex = new Simplex(new ScaledMatrix(system.rows(), generator.context().variableScales()));
      for (int k = 0; k < system.entries(); k++) {
        simplex.setBounds(k, system.lower(k), system.upper(k));
      }
      simplex.setBasis(basis.entries());
      booked = 0;
    }
    return simplex;
  }

  boolean isOpen() {
    return simplex != null;
  }

  /**
   * Moves the open LP to another optimal basis of the point, with fewer integer variables that are
   * basic at a bound. A Gomory cut can round only the non-basic ones: where x ≤ My and both are 0,
   * it holds x if y is basic, and else the far stronger y.
   */
  void pivotOutIdleIntegers(ReducedSupport at) {
    Simplex lp = Objects.requireNonNull(simplex);
    Mip model = at.system().model();
    lp.setCost(SparseVector.ofDense(model.objective().minimisedCosts()));
    int[] idle =
        IntStream.range(0, model.variableCount())
            .filter(j -> model.variables().integer()[j] && at.column(j) < 0)
            .toArray();
    lp.pivotOut(idle, PIVOT_WORK_PER_ENTRY * model.size(), generator.stop());
  }

  /** Charges the LP's work since the last call. */
  void book() {
    if (simplex != null) {
      generator.charge(simplex.work() - booked);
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
