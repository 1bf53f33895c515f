package org.mirsep.io.model;

import java.util.BitSet;
import org.mirsep.model.SparseMatrix;

/** The quadratic part of an objective, kept only to bound it. */
final class QuadraticObjective {
  private final Entries terms = new Entries();

  int size() {
    return terms.size();
  }

  /** Adds {@code value · first · second}. */
  void add(int first, int second, double value) {
    if (value != 0) {
      terms.add(Math.min(first, second), Math.max(first, second), value);
    }
  }

  /**
   * A lower bound on {@code sign} times the quadratic part within the variables' bounds, possibly
   * −∞: the sum of each term's least value, or 0 if that is more and the form is diagonally
   * dominant.
   */
  double lowerBound(double sign, int count, double[] lower, double[] upper) {
    SparseMatrix form = terms.toMatrix(count, count, new BitSet());
    double[] surplus = new double[count];
    double least = 0;
    for (int i = 0; i < count; i++) {
      for (int k = form.start()[i]; k < form.start()[i + 1]; k++) {
        int j = form.index()[k];
        double value = sign * form.value()[k];
        if (i == j) {
          surplus[i] += value;
        } else {
          surplus[i] -= Math.abs(value) / 2;
          surplus[j] -= Math.abs(value) / 2;
        }
        if (i != j || value < 0 || lower[i] > 0 || upper[i] < 0) {
          least +=
              Math.min(
                  leastProduct(times(value, lower[i]), lower[j], upper[j]),
                  leastProduct(times(value, upper[i]), lower[j], upper[j]));
        }
      }
    }
    for (double entry : surplus) {
      if (entry < 0) {
        return least;
      }
    }
    return Math.max(least, 0);
  }

  private static double leastProduct(double factor, double lower, double upper) {
    return Math.min(times(factor, lower), times(factor, upper));
  }

  /** A product in which zero outweighs infinity. */
  private static double times(double first, double second) {
    return first == 0 || second == 0 ? 0 : first * second;
  }
}
