package org.mirsep.mir;

import java.math.BigInteger;

/** An exact rational number in lowest terms, with a positive denominator. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);

  private static final int MANTISSA_BITS = 52;

  /** The value of a finite double. */
  static Fraction of(double value) {
    int exponent = Math.getExponent(value) - MANTISSA_BITS;
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return exponent >= 0
        ? new Fraction(mantissa.shiftLeft(exponent), BigInteger.ONE)
        : reduced(mantissa, BigInteger.ONE.shiftLeft(-exponent));
  }

  private static Fraction reduced(BigInteger numerator, BigInteger denominator) {
    BigInteger divisor = numerator.gcd(denominator);
    divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
    return new Fraction(numerator.divide(divisor), denominator.divide(divisor));
  }

  int signum() {
    return numerator.signum();
  }

  int bitLength() {
    return numerator.bitLength() + denominator.bitLength();
  }

  /** {@code this − a · b}. */
  Fraction minusProduct(Fraction a, Fraction b) {
    BigInteger below = a.denominator.multiply(b.denominator);
    BigInteger product = a.numerator.multiply(b.numerator).multiply(denominator);
    return reduced(numerator.multiply(below).subtract(product), denominator.multiply(below));
  }

  Fraction dividedBy(Fraction other) {
    return reduced(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** A double above the magnitude, by a factor of four at most unless that is tiny. */
  double magnitudeBound() {
    int exponent = numerator.abs().bitLength() - denominator.bitLength() + 1;
    return Math.max(Directed.TINY, Math.scalb(1.0, exponent));
  }
}
