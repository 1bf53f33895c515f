package org.mirsep.presolve;

import java.util.OptionalInt;
import org.mirsep.cost.PresolveCost;
import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.SparseVector;

/** Tightens a constraint by what it says itself, with no probing. */
final class Coefficients {
  /** A coefficient must shrink by this share. */
  static final double LEAST_GAIN = 1e-3;

  /** Whole numbers below this add up exactly. */
  private static final double LARGEST_WHOLE = 1e12;

  private final Domain domain;
  private final Lifter lifter;

  Coefficients(Domain domain) {
    this.domain = domain;
    lifter = new Lifter(domain);
  }

  /** Takes one step, whose result is a new constraint at the end of the domain's list. */
  void tighten(Constraint constraint) {
    constraint.measure(domain.bounds);
    domain.charge(3 * PresolveCost.scanRow(constraint.slots.length));
    OptionalInt lemma = divide(constraint);
    (lemma.isPresent() ? lemma : shrink(constraint))
        .ifPresent(row -> domain.replace(constraint, row));
  }

  /** Rounds the side of a row with whole coefficients to a multiple of their common divisor. */
  private OptionalInt divide(Constraint constraint) {
    long divisor = 0;
    double rhs = constraint.rhs;
    int[] kept = new int[constraint.slots.length];
    int count = 0;
    for (int k = 0; k < kept.length; k++) {
      int slot = constraint.slots[k];
      double size = constraint.sizes[k];
      if (domain.range(slot) == 0) {
        rhs -= size * domain.bounds[slot];
      } else if (domain.isInteger(slot) && size == Math.rint(size) && size < LARGEST_WHOLE) {
        divisor = greatestCommonDivisor((long) size, divisor);
        kept[count++] = k;
      } else {
        return OptionalInt.empty();
      }
    }
    double unit = (double) divisor;
    double rounded = Math.ceil(rhs / unit - Domain.TOLERANCE);
    if (count < 2 || !(rounded - rhs / unit > Domain.TOLERANCE)) {
      return OptionalInt.empty();
    }
    SparseVector terms = new SparseVector(new int[count], new double[count]);
    for (int k = 0; k < count; k++) {
      int slot = constraint.slots[kept[k]];
      terms.index()[k] = Slot.variable(slot);
      terms.value()[k] = Slot.sign(slot) * constraint.sizes[kept[k]] / unit;
    }
    return domain.safe.round(
        new Inequality(terms, rounded), constraint.multiplier().times(1 / unit));
  }

  static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  /** Shrinks the largest coefficient of a literal that alone makes the constraint redundant. */
  private OptionalInt shrink(Constraint constraint) {
    int best = -1;
    for (int k = 0; k < constraint.slots.length; k++) {
      if (domain.isBinary(constraint.slots[k])
          && (best < 0 || constraint.sizes[k] > constraint.sizes[best])) {
        best = k;
      }
    }
    if (best < 0 || constraint.unboundedBelow > 0 || constraint.surplus >= 0) {
      return OptionalInt.empty();
    }
    double surplus = constraint.surplus + constraint.sizes[best];
    if (surplus < LEAST_GAIN * constraint.sizes[best]) {
      return OptionalInt.empty();
    }
    int literal = constraint.slots[best];
    Inequality base = domain.lemmas.inequality(constraint.row, constraint.sign);
    return lifter.prove(
        lifter.lifted(base, literal, surplus),
        literal,
        constraint.multiplier(),
        SparseVector.EMPTY);
  }
}
