package org.mirsep.mir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mirsep.mir.arithmetic.AsWritten;
import org.mirsep.mir.arithmetic.CompensatedSum;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Fraction;
import org.mirsep.model.Proof;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * One side of a {@link Proof} under construction. It encloses each exact coefficient of yA + tπ in
 * an interval, and sums a right-hand side that is certain not to exceed the exact one.
 *
 * <p>The error of a sum of k rounded products is below k·2⁻⁵³ times the sum of their magnitudes.
 * The bounds here are twice that and more, which also covers the rounding of the bounds themselves,
 * and the half ulp by which each of the model's numbers may differ {@link AsWritten}.
 */
public final class SideSum {
  /** y by row, before scaling. */
  final Accumulator multipliers;

  private final BoundedSystem system;

  /** By variable, side by side: the sum yA, and the sum of its terms' magnitudes. */
  private final double[] sums;

  private final List<Proof.Correction> corrections = new ArrayList<>();
  private double weight;
  private double scale = 1;
  private double rhs;
  private double rhsMagnitude;
  private int rhsTerms;

  /** Stands in for the three fields above where large terms cancel. */
  private @Nullable CompensatedSum preciseRhs;

  SideSum(BoundedSystem system) {
    this.system = system;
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
    preciseRhs = null;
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
    rhs -= Math.abs(multiplier) * AsWritten.rangeDoubt(system, row);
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

  /** After scaling: sums the right-hand side anew, and from now on, with twice the digits. */
  void keepDigits(double p) {
    CompensatedSum sum = new CompensatedSum();
    for (int k = 0; k < multipliers.size(); k++) {
      int row = multipliers.index(k);
      double y = scale * multipliers.get(row);
      if (y != 0) {
        double side = system.bound(system.variables() + row, y < 0);
        sum.add(y, side);
        sum.allow(Math.abs(y) * (AsWritten.doubt(side) + AsWritten.rangeDoubt(system, row)));
      }
    }
    sum.add(scale * weight, p);
    preciseRhs = sum;
  }

  /** Adds a term that may be off by a few rounding errors. */
  private void addToRhs(double term) {
    if (preciseRhs != null) {
      preciseRhs.add(term, 1);
      preciseRhs.allow(4 * Directed.ROUNDING * Math.abs(term));
    }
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

  /**
   * An upper bound on {@code sign} times the coefficient, exact if all its numbers and operations
   * are.
   */
  double tightBound(int variable, double split, int sign) {
    SparseMatrix columns = system.columns();
    double sum = Directed.productUp(sign * weight, split);
    for (int k = columns.start()[variable]; k < columns.start()[variable + 1]; k++) {
      double multiplier = sign * multipliers.get(columns.index()[k]);
      if (multiplier != 0) {
        sum = Directed.sumUp(sum, Directed.productUp(multiplier, columns.value()[k]));
        double doubt = AsWritten.doubt(columns.value()[k]);
        sum = Directed.sumUp(sum, Directed.productUp(Math.abs(multiplier), doubt));
      }
    }
    return corrections.isEmpty() ? Directed.productUp(scale, sum) : Double.POSITIVE_INFINITY;
  }

  double weight() {
    return weight;
  }

  /**
   * Takes an exact change of a row's unscaled multiplier into the proof, and into the error bounds.
   *
   * @param room at least twice the magnitude of the change, in either reading of the model
   */
  void correct(ReducedSupport at, int row, Fraction change, double room) {
    SparseMatrix rows = system.rows();
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double term = room * Math.abs(rows.value()[k]);
      sums[2 * rows.index()[k] + 1] += term / Directed.ROUNDING + Directed.TINY;
    }
    int entry = system.variables() + row;
    for (boolean upper : new boolean[] {false, true}) {
      double side = at.hasBound(entry, upper) ? Math.abs(system.bound(entry, upper)) : 0;
      addToRhs(-scale * room * side);
    }
    Fraction scaled = change.dividedBy(Fraction.of(1 / scale));
    corrections.add(new Proof.Correction(row, scaled.numerator(), scaled.denominator()));
  }

  /**
   * Pays with a variable's bounds for the difference between the cut's coefficient and this side's.
   *
   * @param knownSign that of the difference if it is certain not to have the other one, else 0
   */
  void settle(
      int variable,
      double split,
      double cutCoefficient,
      int knownSign,
      UsableBounds bounds,
      BitSet used) {
    double residual = cutCoefficient - coefficient(variable, split);
    double error = error(variable, split) + 2 * Directed.ROUNDING * Math.abs(residual);
    double least = knownSign > 0 && residual < error ? 0 : residual - error;
    double most = knownSign < 0 && residual > -error ? 0 : residual + error;
    double a = least == 0 ? 0 : least * bounds.use(variable, least < 0, used);
    double b = most == 0 ? 0 : most * bounds.use(variable, most < 0, used);
    if (a == 0 && b == 0) {
      return;
    }
    if (preciseRhs != null && corrections.isEmpty() && (least > 0 || most < 0)) {
      payPrecisely(preciseRhs, variable, split, cutCoefficient, bounds.get(variable, most < 0));
      preciseRhs.allow(Math.max(-least, most) * AsWritten.doubt(bounds.get(variable, most < 0)));
    } else {
      addToRhs(a < b ? a : a >= b ? b : Double.NaN);
    }
  }

  /** Adds the residual times a bound, term by term. */
  private void payPrecisely(
      CompensatedSum sum, int variable, double split, double cutCoefficient, double bound) {
    sum.add(cutCoefficient, bound);
    sum.add(-scale * weight, split, bound);
    SparseMatrix columns = system.columns();
    for (int k = columns.start()[variable]; k < columns.start()[variable + 1]; k++) {
      double y = scale * multipliers.get(columns.index()[k]);
      if (y != 0) {
        sum.add(-y, columns.value()[k], bound);
        sum.allow(Math.abs(y * bound) * AsWritten.doubt(columns.value()[k]));
      }
    }
  }

  /** A right-hand side that this side proves; not finite if it proves none. */
  double safeRhs() {
    return preciseRhs != null
        ? preciseRhs.lowerBound()
        : rhs - ((rhsTerms + 4) * Directed.ROUNDING * rhsMagnitude + Directed.TINY);
  }

  Proof.Side proof() {
    return new Proof.Side(
        scale * Math.abs(weight), multipliers.toVector().times(scale), List.copyOf(corrections));
  }
}
