package org.mirsep.bench.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Means, and numbers as text in any locale. A number that is not finite is written as a dash. */
public final class Numbers {
  static final String UNKNOWN = "-";

  private static final MathContext OBJECTIVE_DIGITS = new MathContext(10);

  private Numbers() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : UNKNOWN;
  }

  /** Ten significant digits at most, with an exponent only for extremes. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return UNKNOWN;
    }
    BigDecimal rounded = new BigDecimal(value, OBJECTIVE_DIGITS).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** NaN if there are no values. */
  public static double mean(DoubleStream values) {
    return values.average().orElse(Double.NaN);
  }

  /** (Π (value + shift))^(1/n) − shift; NaN if there are no values. */
  public static double shiftedGeometricMean(DoubleStream values, double shift) {
    return Math.exp(mean(values.map(value -> Math.log(value + shift)))) - shift;
  }

  /** The largest of the values that are known; NaN if none is. */
  public static double largest(DoubleStream values) {
    return values.filter(Double::isFinite).max().orElse(Double.NaN);
  }
}
