package org.mirsep.mir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.mirsep.model.Accumulator;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Fraction;
import org.mirsep.model.Proof;
import org.mirsep.model.SparseMatrix;

/**
 * One side of a {@link Proof} under construction. It encloses each exact coefficient of yA + tπ in
 * an interval, and sums a right-hand side that is certain not to exceed the exact one.
 *
 * <p>The error of a sum of k rounded products is below k·2⁻⁵³ times the sum of their magnitudes.
 * The bounds here are twice that and more, which also covers the rounding of the bounds themselves.
 */
final class SideSum {
  /** y by row, before scaling. */
  final Accumulator multipliers;

  private final BoundedSystem system;
  private final ImpliedBounds implied;

  /** By variable, side by side: the sum yA, and the sum of its terms' magnitudes. */
  private final double[] sums;

  private final List<Proof.Correction> corrections = new ArrayList<>();
  private double weight;
  private double scale = 1;
  private double rhs;
  private double rhsMagnitude;
  private int rhsTerms;

  SideSum(BoundedSystem system, ImpliedBounds implied) {
    this.system = system;
    this.implied = implied;
    multipliers = new Accumulator(system.model().rowCount());
    sums = new double[2 * system.variables()];
  }

  /** Forgets the last cut, which touched the given variables. */
  void clear(int[] touched, int count) {
    for (int k = 0; k < count; k++) {
      sums[2 * touched[k]] = 0;
      sums[2 * touched[k] + 1] = 0;
    }
    multipliers.clear();
    corrections.clear();
    rhs = 0;
    rhsMagnitude = 0;
    rhsTerms = 0;
    scale = 1;
  }

  /** Adds a row, once at most, and flags its variables. The multiplier's sign picks the side. */
  void addRow(int row, double multiplier, boolean[] flags) {
    multipliers.add(row, multiplier);
    if (multiplier == 0) {
      return;
    }
    SparseMatrix rows = system.rows();
    int[] index = rows.index();
    double[] value = rows.value();
    for (int k = rows.start()[row], end = rows.start()[row + 1]; k < end; k++) {
      int j = index[k];
      double term = multiplier * value[k];
      sums[2 * j] += term;
      sums[2 * j + 1] += Math.abs(term) + Directed.TINY;
      flags[j] = true;
    }
    addToRhs(multiplier * system.bound(system.variables() + row, multiplier < 0));
  }

  /** Adds the split's inequality {@code t·πx ≥ t·p}. */
  void addSplit(double t, double p) {
    weight = t;
    addToRhs(t * p);
  }

  /** From now on, coefficients are those of the side times a power of two. */
  void scaleBy(double powerOfTwo) {
    scale = powerOfTwo;
    rhs *= scale;
    rhsMagnitude *= scale;
  }

  private void addToRhs(double term) {
    rhs += term;
    rhsMagnitude += Math.abs(term);
    rhsTerms++;
  }

  double rowSum(int variable) {
    return sums[2 * variable];
  }

  boolean touches(int variable) {
    return sums[2 * variable + 1] != 0;
  }

  double coefficient(int variable, double split) {
    return scale * (sums[2 * variable] + weight * split);
  }

  /** A bound on the error of {@link #coefficient}. */
  double error(int variable, double split) {
    int terms = Math.min(system.columns().length(variable), multipliers.size()) + 4;
    return scale * terms * Directed.ROUNDING * (sums[2 * variable + 1] + Math.abs(weight * split));
  }

  /** An upper bound on {@code sign} times the coefficient, exact if all its operations are. */
  double tightBound(int variable, double split, int sign) {
    SparseMatrix columns = system.columns();
    double sum = Directed.productUp(sign * weight, split);
    for (int k = columns.start()[variable]; k < columns.start()[variable + 1]; k++) {
      double multiplier = sign * multipliers.get(columns.index()[k]);
      sum = Directed.sumUp(sum, Directed.productUp(multiplier, columns.value()[k]));
    }
    return corrections.isEmpty() ? Directed.productUp(scale, sum) : Double.POSITIVE_INFINITY;
  }

  FreeVariableRepair newRepair() {
    return new FreeVariableRepair(system, multipliers);
  }

  double weight() {
    return weight;
  }

  /** Takes exact changes of the unscaled multipliers into the proof, and into the error bounds. */
  void correct(Map<Integer, Fraction> changes) {
    SparseMatrix rows = system.rows();
    changes.forEach(
        (row, change) -> {
          double size = 2 * change.magnitudeBound();
          for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
            double term = size * Math.abs(rows.value()[k]);
            sums[2 * rows.index()[k] + 1] += term / Directed.ROUNDING + Directed.TINY;
          }
          for (boolean upper : new boolean[] {false, true}) {
            double side = Math.abs(system.bound(system.variables() + row, upper));
            addToRhs(Double.isFinite(side) ? -scale * size * side : 0);
          }
          Fraction scaled = change.dividedBy(Fraction.of(1 / scale));
          corrections.add(new Proof.Correction(row, scaled.numerator(), scaled.denominator()));
        });
  }

  /**
   * Pays with a variable's bounds for the difference between the cut's coefficient and this side's.
   *
   * @param knownSign that of the difference if it is certain not to have the other one, else 0
   */
  void settle(int variable, double split, double cutCoefficient, int knownSign, BitSet used) {
    double residual = cutCoefficient - coefficient(variable, split);
    double error = error(variable, split) + 2 * Directed.ROUNDING * Math.abs(residual);
    double least = knownSign > 0 && residual < error ? 0 : residual - error;
    double most = knownSign < 0 && residual > -error ? 0 : residual + error;
    double a = payment(variable, least, used);
    double b = payment(variable, most, used);
    if (a != 0 || b != 0) {
      addToRhs(a < b ? a : a >= b ? b : Double.NaN);
    }
  }

  private double payment(int variable, double residual, BitSet used) {
    if (residual == 0) {
      return 0;
    }
    double bound = system.bound(variable, residual < 0);
    if (Double.isFinite(bound)) {
      return residual * bound;
    }
    implied.require(variable, residual < 0, used);
    return residual * implied.get(variable, residual < 0);
  }

  /** A right-hand side that this side proves; not finite if it proves none. */
  double safeRhs() {
    return rhs - ((rhsTerms + 4) * Directed.ROUNDING * rhsMagnitude + Directed.TINY);
  }

  Proof.Side proof() {
    return new Proof.Side(
        scale * Math.abs(weight), multipliers.toVector().times(scale), List.copyOf(corrections));
  }
}
