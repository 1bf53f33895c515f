package org.mirsep.mir.lemma;

import java.util.Collection;
import org.mirsep.cost.PresolveCost;
import org.mirsep.mir.SideSum;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;

/**
 * One side of a lemma's proof. It encloses each residual α − yA − tπ in an interval, and has the
 * proved bounds pay for it. Unlike a {@link SideSum} it rounds only what is inexact, so whole data
 * give whole right-hand sides, on which later lemmas can round.
 */
final class EnclosedSide {
  private final Lemmas lemmas;

  /** By variable, upper bounds on the residual and on its negative. */
  private final Accumulator most;

  private final Accumulator mostNegated;
  private double negatedRhs;
  private long work;

  EnclosedSide(Lemmas lemmas) {
    this.lemmas = lemmas;
    most = new Accumulator(lemmas.model().variableCount());
    mostNegated = new Accumulator(lemmas.model().variableCount());
  }

  /** Starts anew with α and y. */
  void start(SparseVector terms, SparseVector multipliers) {
    most.clear();
    mostNegated.clear();
    negatedRhs = 0;
    subtract(terms, -1, 0);
    for (int k = 0; k < multipliers.size(); k++) {
      int row = multipliers.index()[k];
      double y = multipliers.value()[k];
      SparseVector line = lemmas.terms(row);
      for (int e = 0; e < line.size(); e++) {
        subtract(line.index()[e], y, line.value()[e], lemmas.doubt(row, line.value()[e]));
      }
      addToRhs(Math.abs(y), lemmas.safeSide(row, y > 0 ? 1 : -1));
      work += PresolveCost.proveRow(line.size());
    }
  }

  /** Takes in the inequality {@code t·πx ≥ t·p}. */
  void subtract(SparseVector split, double t, double p) {
    for (int k = 0; k < split.size(); k++) {
      subtract(split.index()[k], t, split.value()[k], 0);
    }
    addToRhs(t, p);
    work += PresolveCost.proveRow(split.size());
  }

  private void subtract(int variable, double factor, double entry, double doubt) {
    double margin = Directed.productUp(Math.abs(factor), doubt);
    raise(most, variable, Directed.sumUp(Directed.productUp(-factor, entry), margin));
    raise(mostNegated, variable, Directed.sumUp(Directed.productUp(factor, entry), margin));
  }

  private static void raise(Accumulator sums, int variable, double amount) {
    sums.set(variable, Directed.sumUp(sums.get(variable), amount));
  }

  private void addToRhs(double a, double b) {
    negatedRhs = Directed.sumUp(negatedRhs, Directed.productUp(-a, b));
  }

  /** An upper bound on the part of a variable's residual that a slot's bound has to pay for. */
  double owed(int slot) {
    return Math.max(0, (Slot.isUpper(slot) ? mostNegated : most).get(Slot.variable(slot)));
  }

  /**
   * A right-hand side that this side proves; not finite if it proves none.
   *
   * @param used gets the tightened bounds that pay
   */
  double safeRhs(Collection<Lemmas.Bound> used) {
    double sum = negatedRhs;
    for (int k = 0; k < most.size(); k++) {
      int j = most.index(k);
      // What a residual contributes is concave in it, so it is least at an end of the interval.
      double loss = Math.max(loss(j, most.get(j), used), loss(j, -mostNegated.get(j), used));
      sum = Directed.sumUp(sum, loss);
    }
    work += PresolveCost.proveRow(most.size());
    return 0 - sum;
  }

  /** At least the greatest value of {@code −residual · x}. */
  private double loss(int variable, double residual, Collection<Lemmas.Bound> used) {
    int slot = Slot.of(variable, residual);
    Lemmas.Bound origin = lemmas.origin(slot);
    if (origin != null && residual != 0) {
      used.add(origin);
    }
    return Directed.productUp(Math.abs(residual), -lemmas.safeBound(slot));
  }

  long work() {
    return work;
  }
}
