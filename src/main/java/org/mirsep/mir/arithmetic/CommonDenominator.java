package org.mirsep.mir.arithmetic;

import java.util.Arrays;
import org.mirsep.cost.CutCost;

/** Guesses, by continued fractions, which fractions some rounded numbers stand for. */
public final class CommonDenominator {
  /** Where a number times the denominator is this uncertain, any guess would fit. */
  private static final double BLURRED = 0.02;

  private long work;

  /**
   * A denominator over which each value is within its error of a fraction; 0 if none is found up to
   * the limit. The smallest missing factor is taken first, as that is the least likely to be
   * chance.
   */
  public double of(double[] values, double[] errors, double limit) {
    int[] open = new int[values.length];
    Arrays.setAll(open, k -> k);
    int count = open.length;
    double common = 1;
    while (true) {
      double least = Math.floor(limit / common) + 1;
      int left = 0;
      for (int k = 0; k < count; k++) {
        double value = values[open[k]] * common;
        double error = errors[open[k]] * common;
        if (!(error < BLURRED)) {
          return 0;
        }
        if (!(Math.abs(value - Math.rint(value)) <= error)) {
          open[left++] = open[k];
          least = denominator(value, error, least);
        }
      }
      work += CutCost.continuedFractions(count);
      count = left;
      if (count == 0) {
        return common;
      }
      common *= least;
      if (common > limit) {
        return 0;
      }
    }
  }

  /** That of the first convergent within the error of the value, or the limit if that is less. */
  private static double denominator(double value, double error, double limit) {
    double fraction = Math.abs(value - Math.rint(value));
    double rest = fraction;
    double before = 0;
    double now = 1;
    while (now < limit) {
      double nearest = Math.rint(fraction * now);
      if (Math.abs(Math.fma(fraction, now, -nearest)) <= error * now) {
        return now;
      }
      double quotient = Math.floor(1 / rest);
      rest = 1 / rest - quotient;
      double next = quotient * now + before;
      before = now;
      now = next;
    }
    return limit;
  }

  /** The operations counted so far. */
  public long work() {
    return work;
  }
}
