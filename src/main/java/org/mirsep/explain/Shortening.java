package org.mirsep.explain;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/**
 * Writes a cut with fewer terms for a reader, by subtracting equations of its proof. With Σ xᵢ = 1,
 * for one, {@code x₂ + … + xₙ ≥ y} is {@code x₁ + y ≤ 1}.
 */
public final class Shortening {
  /** Coefficients that differ by this share are taken for equal. */
  private static final double SAME = 1e-9;

  private final TreeMap<Integer, Double> terms = new TreeMap<>();
  private double rhs;

  private Shortening() {}

  public static Relation of(SplitCut cut, Mip model) {
    Shortening shorter = new Shortening();
    shorter.subtract(cut.inequality().terms(), cut.inequality().rhs(), -1);
    Mip.Rows rows = model.rows();
    cut.proof()
        .rows()
        .distinct()
        .filter(i -> i < model.rowCount() && rows.lower()[i] == rows.upper()[i])
        .forEach(i -> shorter.tryEquation(rows.matrix().line(i), rows.lower()[i]));
    double divisor = shorter.divisor();
    shorter.terms.replaceAll((j, value) -> value / divisor);
    return new Relation(SparseVector.of(shorter.terms), false, shorter.rhs / divisor).upright();
  }

  /** The greatest common one of all numbers if they are whole, and else 1. */
  private double divisor() {
    BigInteger divisor = BigInteger.ZERO;
    for (double value : Stream.concat(terms.values().stream(), Stream.of(rhs)).toList()) {
      divisor = divisor.gcd(BigInteger.valueOf(value == (double) (long) value ? (long) value : 1));
    }
    return Math.max(1, divisor.doubleValue());
  }

  /** Takes the multiple that cancels most terms, if those are more than it brings in. */
  private void tryEquation(SparseVector row, double side) {
    double[] ratios = new double[row.size()];
    Arrays.setAll(ratios, k -> terms.getOrDefault(row.index()[k], 0.0) / row.value()[k]);
    Arrays.sort(ratios);
    int most = (int) Arrays.stream(ratios).filter(ratio -> ratio == 0).count();
    double best = 0;
    for (int first = 0, k = 0; k < ratios.length; k++) {
      first = difference(ratios[k], ratios[first]) == 0 ? first : k;
      if (k - first + 1 > most) {
        most = k - first + 1;
        best = ratios[first];
      }
    }
    if (best != 0) {
      subtract(row, side, best);
    }
  }

  private void subtract(SparseVector row, double side, double factor) {
    for (int k = 0; k < row.size(); k++) {
      int j = row.index()[k];
      terms.put(j, difference(terms.getOrDefault(j, 0.0), factor * row.value()[k]));
      terms.remove(j, 0.0);
    }
    rhs = difference(rhs, factor * side);
  }

  private static double difference(double a, double b) {
    return Math.abs(a - b) <= SAME * Math.abs(a) ? 0 : a - b;
  }
}
