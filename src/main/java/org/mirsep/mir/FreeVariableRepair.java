package org.mirsep.mir;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.mirsep.cost.CutCost;
import org.mirsep.mir.arithmetic.AsWritten;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Fraction;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A variable without any bound cannot pay for a rounding error. This solves, in rational
 * arithmetic, for small changes to one side's row multipliers that leave it no residual at all.
 */
final class FreeVariableRepair {
  /** Longer numbers are not worth the time; the cut is given up. */
  private static final int LONGEST_NUMBER = 4000;

  private static final long MOST_OPERATIONS = 20_000;

  /** The key of an equation's right-hand side, among its rows. */
  private static final int RHS = -1;

  private final ReducedSupport at;
  private final BoundedSystem system;
  private final DoubleFunction<Fraction> reading;
  private final Accumulator multipliers;
  private final List<Pivot> pivots = new ArrayList<>();
  private long operations;
  private boolean exact = true;

  /** An equation solved for one row's change, whose coefficient is 1 and is left out. */
  private record Pivot(int row, Map<Integer, Fraction> terms) {}

  /**
   * Only rows that the accumulator lists may change, so that no further variable is touched.
   *
   * @param reading the value that a double of the matrix stands for
   */
  FreeVariableRepair(ReducedSupport at, Accumulator multipliers, DoubleFunction<Fraction> reading) {
    this.at = at;
    this.reading = reading;
    system = at.system();
    this.multipliers = multipliers;
  }

  /** Demands {@code coefficient = yA + weight · split} at a variable; false if that cannot be. */
  boolean require(int variable, double coefficient, double weight, double split) {
    SparseMatrix columns = system.columns();
    Map<Integer, Fraction> terms = new TreeMap<>();
    Fraction residual =
        Fraction.of(coefficient).minusProduct(Fraction.of(weight), Fraction.of(split));
    for (int k = columns.start()[variable]; k < columns.start()[variable + 1]; k++) {
      int row = columns.index()[k];
      if (multipliers.has(row)) {
        Fraction entry = reading.apply(columns.value()[k]);
        exact &= AsWritten.isExact(columns.value()[k]);
        terms.put(row, entry);
        residual = residual.minusProduct(Fraction.of(multipliers.get(row)), entry);
      }
    }
    terms.put(RHS, residual);
    operations += terms.size();
    for (Pivot pivot : pivots) {
      substitute(pivot, terms);
    }
    terms.values().removeIf(term -> term.signum() == 0);
    return terms.isEmpty() || (operations < MOST_OPERATIONS && addPivot(terms));
  }

  private void substitute(Pivot pivot, Map<Integer, Fraction> terms) {
    Fraction factor = terms.remove(pivot.row());
    if (factor != null) {
      for (Map.Entry<Integer, Fraction> term : pivot.terms().entrySet()) {
        Fraction old = terms.getOrDefault(term.getKey(), Fraction.ZERO);
        terms.put(term.getKey(), old.minusProduct(factor, term.getValue()));
      }
      operations += pivot.terms().size();
    }
  }

  private boolean addPivot(Map<Integer, Fraction> terms) {
    Optional<Map.Entry<Integer, Fraction>> best =
        terms.entrySet().stream()
            .filter(term -> term.getKey() != RHS)
            .max(Comparator.comparingDouble(t -> room(t.getKey()) * t.getValue().magnitudeBound()));
    if (best.isEmpty() || terms.values().stream().anyMatch(t -> t.bitLength() > LONGEST_NUMBER)) {
      return false;
    }
    int row = best.get().getKey();
    Fraction pivot = best.get().getValue();
    terms.remove(row);
    terms.replaceAll((key, term) -> term.dividedBy(pivot));
    pivots.add(new Pivot(row, terms));
    return true;
  }

  /** Roughly how far a multiplier can move before it has a sign that its row does not allow. */
  private double room(int row) {
    int entry = system.variables() + row;
    boolean twoSided = at.hasBound(entry, false) && at.hasBound(entry, true);
    return twoSided ? 1 / system.rowSize(row) : Math.abs(multipliers.get(row)) + Directed.TINY;
  }

  /** Whether all entries so far are the same in both readings. */
  boolean isExact() {
    return exact;
  }

  /** The change of each pivot's row, unless one gives a multiplier a sign that is not allowed. */
  Optional<Map<Integer, Fraction>> solve() {
    Map<Integer, Fraction> changes = new HashMap<>();
    for (int k = pivots.size() - 1; k >= 0; k--) {
      Pivot pivot = pivots.get(k);
      Fraction change = pivot.terms().getOrDefault(RHS, Fraction.ZERO);
      for (Map.Entry<Integer, Fraction> term : pivot.terms().entrySet()) {
        change =
            change.minusProduct(
                term.getValue(), changes.getOrDefault(term.getKey(), Fraction.ZERO));
      }
      int sign =
          Fraction.of(multipliers.get(pivot.row())).plusProduct(Fraction.ONE, change).signum();
      if (sign != 0 && !at.hasBound(system.variables() + pivot.row(), sign < 0)) {
        return Optional.empty();
      }
      changes.put(pivot.row(), change);
    }
    return Optional.of(new TreeMap<>(changes));
  }

  /** The operations counted so far. */
  long work() {
    return CutCost.rationalArithmetic(operations);
  }
}
