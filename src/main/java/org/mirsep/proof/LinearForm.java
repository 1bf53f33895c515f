package org.mirsep.proof;

import java.util.Map;
import java.util.TreeMap;
import org.mirsep.model.sparse.SparseVector;

/**
 * Exact coefficients by variable, as doubles plus what a few of them lack. Most of the arithmetic
 * can then be done on the doubles.
 */
public record LinearForm(SparseVector doubles, Map<Integer, Rational> remainders) {
  public static LinearForm of(SparseVector doubles) {
    return new LinearForm(doubles, Map.of());
  }

  /** The non-zero coefficients, in the order of the variables. */
  public Map<Integer, Rational> coefficients() {
    Map<Integer, Rational> all = new TreeMap<>(remainders);
    for (int k = 0; k < doubles.size(); k++) {
      all.merge(doubles.index()[k], Rational.of(doubles.value()[k]), Rational::plus);
    }
    all.values().removeIf(coefficient -> coefficient.signum() == 0);
    return all;
  }

  /** The value at a point. */
  public Rational at(Rational[] point) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < doubles.size(); k++) {
      Rational value = point[doubles.index()[k]];
      sum = value.signum() == 0 ? sum : sum.plus(value.times(Rational.of(doubles.value()[k])));
    }
    for (Map.Entry<Integer, Rational> term : remainders.entrySet()) {
      sum = sum.plus(point[term.getKey()].times(term.getValue()));
    }
    return sum;
  }

  /** The term of one variable alone. */
  LinearForm only(int variable) {
    double value = 0;
    for (int k = 0; k < doubles.size(); k++) {
      value = doubles.index()[k] == variable ? doubles.value()[k] : value;
    }
    Rational remainder = remainders.get(variable);
    return new LinearForm(
        SparseVector.of(variable, value),
        remainder == null ? Map.of() : Map.of(variable, remainder));
  }

  /** Doubles times a whole number, exactly. */
  static LinearForm multiple(SparseVector doubles, double factor) throws Fault {
    SparseVector rounded = doubles.times(factor);
    Map<Integer, Rational> remainders = new TreeMap<>();
    for (int k = 0; k < doubles.size(); k++) {
      if (!Double.isFinite(rounded.value()[k])) {
        throw new Fault("the cut times the proof's denominator is beyond the range of doubles");
      }
      double lost = Math.fma(doubles.value()[k], factor, -rounded.value()[k]);
      if (lost != 0) {
        remainders.put(doubles.index()[k], Rational.of(lost));
      }
    }
    return new LinearForm(rounded, remainders);
  }

  LinearForm negate() {
    Map<Integer, Rational> negated = new TreeMap<>(remainders);
    negated.replaceAll((variable, remainder) -> remainder.negate());
    return new LinearForm(doubles.times(-1), negated);
  }
}
