package org.mirsep.presolve;

import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.SparseVector;

/** One side of a row, as Σ sizeₖ·zₖ ≥ rhs over {@link Slot}s, with positive sizes. */
final class Constraint {
  /** It is {@code sign} times this row of the lemmas. */
  final int row;

  final int sign;

  /** The model's row that it is, or that it is a tightening of. */
  final int ancestor;

  final int[] slots;
  final double[] sizes;
  final double rhs;
  final double largest;

  /** The greatest activity less the right-hand side, without the terms that have no limit. */
  double slack;

  int unboundedAbove;

  /** The least activity less the right-hand side, likewise. */
  double surplus;

  int unboundedBelow;

  /** The widest range of a term. With more slack, the constraint tightens no bound. */
  double widestTerm;

  /** Whether a tighter constraint has taken its place. */
  boolean replaced;

  /** Whether it is replaced, or the bounds imply it. */
  boolean idle;

  boolean queued;

  Constraint(int row, int sign, int ancestor, Inequality inequality) {
    this.row = row;
    this.sign = sign;
    this.ancestor = ancestor;
    SparseVector terms = inequality.terms();
    slots = new int[terms.size()];
    sizes = new double[slots.length];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = Slot.of(terms.index()[k], terms.value()[k]);
      sizes[k] = Math.abs(terms.value()[k]);
    }
    rhs = inequality.rhs();
    largest = terms.largestMagnitude();
  }

  /** Computes the activities from the bounds by slot. */
  void measure(double[] bounds) {
    slack = -rhs;
    surplus = -rhs;
    unboundedAbove = 0;
    unboundedBelow = 0;
    widestTerm = 0;
    for (int k = 0; k < slots.length; k++) {
      double least = sizes[k] * bounds[slots[k]];
      double most = -sizes[k] * bounds[Slot.opposite(slots[k])];
      if (Double.isFinite(least)) {
        surplus += least;
      } else {
        unboundedBelow++;
      }
      if (Double.isFinite(most)) {
        slack += most;
      } else {
        unboundedAbove++;
      }
      widestTerm = Math.max(widestTerm, most - least);
    }
  }

  /** The activity at a point, less the right-hand side. */
  double slackAt(double[] point) {
    double sum = -rhs;
    for (int k = 0; k < slots.length; k++) {
      sum += sizes[k] * Slot.sign(slots[k]) * point[Slot.variable(slots[k])];
    }
    return sum;
  }

  /** The multiplier that makes this constraint of its row. */
  SparseVector multiplier() {
    return SparseVector.of(row, sign);
  }
}
