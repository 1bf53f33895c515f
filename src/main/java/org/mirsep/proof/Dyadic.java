package org.mirsep.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The exact number {@code mantissa · 2^exponent}. Every finite double is one. */
record Dyadic(BigInteger mantissa, int exponent) {
  static final Dyadic ZERO = of(BigInteger.ZERO);

  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

  static Dyadic of(BigInteger integer) {
    return new Dyadic(integer, 0);
  }

  static Dyadic of(double value) {
    return value == 0 ? ZERO : new Dyadic(BigInteger.valueOf(oddPart(value)), lowestBit(value));
  }

  /** The odd m with {@code value = m · 2^lowestBit(value)}, for a finite value other than zero. */
  static long oddPart(double value) {
    long magnitude = significand(value);
    long sign = Double.doubleToRawLongBits(value) >> (Long.SIZE - 1);
    return ((magnitude >> Long.numberOfTrailingZeros(magnitude)) ^ sign) - sign;
  }

  /** The exponent of the lowest bit that is set in a finite value other than zero. */
  static int lowestBit(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT)
        - FRACTION_BITS
        + Long.numberOfTrailingZeros(significand(value));
  }

  Dyadic plus(Dyadic other) {
    int common = Math.min(exponent, other.exponent);
    return new Dyadic(
        mantissa
            .shiftLeft(exponent - common)
            .add(other.mantissa.shiftLeft(other.exponent - common)),
        common);
  }

  Dyadic times(Dyadic other) {
    return new Dyadic(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  Dyadic times(double factor) {
    return times(of(factor));
  }

  int signum() {
    return mantissa.signum();
  }

  /** This number over a positive integer, to three digits, for messages. */
  String roughlyOver(BigInteger denominator) {
    return new BigDecimal(mantissa.shiftLeft(Math.max(exponent, 0)))
        .divide(new BigDecimal(denominator.shiftLeft(Math.max(-exponent, 0))), new MathContext(3))
        .toString();
  }

  private static long significand(double value) {
    long fraction = Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1);
    return Math.getExponent(value) < Double.MIN_EXPONENT ? fraction : fraction | HIDDEN_BIT;
  }
}
