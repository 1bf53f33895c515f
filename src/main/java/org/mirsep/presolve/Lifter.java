package org.mirsep.presolve;

import java.util.Arrays;
import java.util.OptionalInt;
import org.mirsep.cost.PresolveCost;
import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.SparseVector;

/**
 * The one step behind coefficient tightening, implications and cliques. If ax ≥ b always, and ax ≥
 * b + δ where a literal ℓ is true, then ax − δℓ ≥ b: a split on ℓ.
 */
final class Lifter {
  private final Domain domain;

  Lifter(Domain domain) {
    this.domain = domain;
  }

  /** The inequality ax − δℓ ≥ b, without its fixed variables. */
  Inequality lifted(Inequality base, int literal, double surplus) {
    SparseVector terms = base.terms();
    int[] index = new int[terms.size() + 1];
    double[] value = new double[index.length];
    int size = 0;
    double rhs = base.rhs() - surplus * domain.bounds[literal];
    double own = -surplus * Slot.sign(literal);
    for (int k = 0; k < terms.size(); k++) {
      int slot = Slot.of(terms.index()[k], 1);
      if (terms.index()[k] == Slot.variable(literal)) {
        own += terms.value()[k];
      } else if (domain.range(slot) == 0) {
        rhs -= terms.value()[k] * domain.bounds[slot];
      } else {
        index[size] = terms.index()[k];
        value[size++] = terms.value()[k];
      }
    }
    if (Math.abs(own) > Domain.ROUNDING_MARGIN * surplus) {
      index[size] = Slot.variable(literal);
      value[size++] = own;
    }
    domain.charge(PresolveCost.scanRow(size));
    return new Inequality(
        new SparseVector(Arrays.copyOf(index, size), Arrays.copyOf(value, size)), rhs);
  }

  /** Proves an inequality by multipliers for each value of a literal, and returns its row. */
  OptionalInt prove(Inequality wanted, int literal, SparseVector ifFalse, SparseVector ifTrue) {
    int j = Slot.variable(literal);
    double floor = domain.bounds[Slot.of(j, 1)];
    OptionalInt lemma =
        Slot.isUpper(literal)
            ? domain.safe.branch(wanted, j, floor, ifTrue, ifFalse)
            : domain.safe.branch(wanted, j, floor, ifFalse, ifTrue);
    if (lemma.isPresent() && domain.lemmas.side(lemma.getAsInt(), 1) < wanted.rhs()) {
      // Whole data get back what rounding errors took.
      OptionalInt whole = domain.safe.round(wanted, SparseVector.of(lemma.getAsInt(), 1));
      return whole.isPresent() ? whole : lemma;
    }
    return lemma;
  }
}
