package org.mirsep.explain;

import java.util.Map;
import java.util.TreeMap;
import org.mirsep.model.Fraction;
import org.mirsep.model.Proof;
import org.mirsep.model.sparse.SparseVector;

/** Reads from a cut's proof which rows it was made of. */
public final class Origins {
  /** Relative to the largest, a smaller multiplier only pays for rounding errors. */
  private static final double NOISE = 1e-11;

  private Origins() {}

  /**
   * λ = (y↓ − y↑) / (w↓ + w↑) in the order of the rows, so that λA is π but for bounds. A proof
   * that needs no split has the multipliers of its down side.
   */
  public static SparseVector multipliers(Proof proof) {
    double weight = proof.down().splitWeight() + proof.up().splitWeight();
    TreeMap<Integer, Double> sums = new TreeMap<>();
    add(proof.down(), 1 / (weight == 0 ? proof.denominator() : weight), sums);
    add(proof.up(), weight == 0 ? 0 : -1 / weight, sums);
    double largest = sums.values().stream().mapToDouble(Math::abs).max().orElse(0);
    sums.values().removeIf(value -> Math.abs(value) <= NOISE * largest);
    return SparseVector.of(sums);
  }

  /** How much the right-hand side owes to the width of the split. */
  static double splitWeight(Proof proof) {
    return (proof.down().splitWeight() + proof.up().splitWeight()) / proof.denominator();
  }

  private static void add(Proof.Side side, double factor, Map<Integer, Double> sums) {
    for (int k = 0; k < side.rows().size(); k++) {
      sums.merge(side.rows().index()[k], factor * side.rows().value()[k], Double::sum);
    }
    for (Proof.Correction one : side.corrections()) {
      double value = new Fraction(one.numerator(), one.denominator()).toDouble();
      sums.merge(one.row(), factor * value, Double::sum);
    }
  }
}
