package org.mirsep.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An exact rational number in lowest terms, with a positive denominator.
 *
 * <p>Commons Numbers' BigFraction makes {@code bound} 43% slower on MIPLIB's gsvm2rl3.
 */
public record Fraction(BigInteger numerator, BigInteger denominator)
    implements Comparable<Fraction> {
  public static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);
  public static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

  private static final int MANTISSA_BITS = 52;

  /** The value of a finite double. */
  public static Fraction of(double value) {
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

  public int signum() {
    return numerator.signum();
  }

  public int bitLength() {
    return numerator.bitLength() + denominator.bitLength();
  }

  public Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  /** {@code this + a · b}. */
  public Fraction plusProduct(Fraction a, Fraction b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return this;
    }
    BigInteger below = a.denominator.multiply(b.denominator);
    BigInteger product = a.numerator.multiply(b.numerator).multiply(denominator);
    return reduced(numerator.multiply(below).add(product), denominator.multiply(below));
  }

  /** {@code this − a · b}. */
  public Fraction minusProduct(Fraction a, Fraction b) {
    return plusProduct(a.negate(), b);
  }

  public Fraction dividedBy(Fraction other) {
    return reduced(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** A normal double above the magnitude, by a factor of four at most unless that is tiny. */
  public double magnitudeBound() {
    int exponent = numerator.abs().bitLength() - denominator.bitLength() + 1;
    return Math.max(0x1p-900, Math.scalb(1.0, exponent));
  }

  public double toDouble() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
