package org.mirsep.io.model;

import java.util.BitSet;
import java.util.List;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.model.sparse.SparseMatrix;

/** Bounds the quadratic part of an objective. */
final class QuadraticObjective {
  private QuadraticObjective() {}

  /**
   * A lower bound on {@code sign} times the quadratic part within the variables' bounds, possibly
   * −∞: the sum of each term's least value, or 0 if that is more and the form is diagonally
   * dominant.
   */
  static double lowerBound(List<Product> products, double sign, double[] lower, double[] upper) {
    Entries terms = new Entries(false);
    for (Product term : products) {
      int first = Math.min(term.first(), term.second());
      terms.add(first, Math.max(term.first(), term.second()), new Numeral(term.value(), null));
    }
    int count = lower.length;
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
