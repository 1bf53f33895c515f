package org.mirsep.fuzz;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** A plain exact fraction for the tests' oracles. The denominator is positive. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

  public static Rational of(double value) {
    int exponent = Math.getExponent(value) - 52;
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return of(
        mantissa.shiftLeft(Math.max(exponent, 0)),
        BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
  }

  /** Cancels powers of two alone, which is quick. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0) {
      return ZERO;
    }
    int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
    return new Rational(numerator.shiftRight(twos), denominator.shiftRight(twos));
  }

  public Rational plus(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational times(double factor) {
    Rational other = of(factor);
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public int signum() {
    return numerator.signum();
  }

  /** The largest double that is not above this number. */
  public double floorDouble() {
    double value =
        new BigDecimal(numerator)
            .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
            .doubleValue();
    return of(value).compareTo(this) > 0 ? Math.nextDown(value) : value;
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
