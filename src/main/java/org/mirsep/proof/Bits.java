package org.mirsep.proof;

/** A finite double other than zero as {@code oddPart · 2^lowestBit}. */
final class Bits {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

  private Bits() {}

  static long oddPart(double value) {
    long magnitude = significand(value);
    long sign = Double.doubleToRawLongBits(value) >> (Long.SIZE - 1);
    return ((magnitude >> Long.numberOfTrailingZeros(magnitude)) ^ sign) - sign;
  }

  static int lowestBit(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT)
        - FRACTION_BITS
        + Long.numberOfTrailingZeros(significand(value));
  }

  private static long significand(double value) {
    long fraction = Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1);
    return Math.getExponent(value) < Double.MIN_EXPONENT ? fraction : fraction | HIDDEN_BIT;
  }
}
