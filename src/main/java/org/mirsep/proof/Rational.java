package org.mirsep.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The exact number {@code mantissa · 2^exponent / divisor}. It is not kept in lowest terms, so that
 * sums of doubles and decimals need no greatest common divisor.
 */
public final class Rational {
  public static final Rational ZERO = new Rational(BigInteger.ZERO, 0, BigInteger.ONE);
  public static final Rational ONE = new Rational(BigInteger.ONE, 0, BigInteger.ONE);

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private final BigInteger mantissa;
  private final int exponent;
  private final BigInteger divisor;

  /** The divisor is positive. */
  Rational(BigInteger mantissa, int exponent, BigInteger divisor) {
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.divisor = divisor;
  }

  /** The value of a finite double. */
  public static Rational of(double value) {
    return value == 0
        ? ZERO
        : new Rational(
            BigInteger.valueOf(Bits.oddPart(value)), Bits.lowestBit(value), BigInteger.ONE);
  }

  static Rational of(BigDecimal value) {
    int scale = value.scale();
    BigInteger digits = value.unscaledValue().multiply(FIVE.pow(Math.max(0, -scale)));
    return new Rational(digits, -scale, FIVE.pow(Math.max(0, scale)));
  }

  public Rational plus(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    BigInteger common = commonMultiple(divisor, other.divisor);
    int lowest = Math.min(exponent, other.exponent);
    BigInteger first = over(common).mantissa.shiftLeft(exponent - lowest);
    BigInteger second = other.over(common).mantissa.shiftLeft(other.exponent - lowest);
    return new Rational(first.add(second), lowest, common);
  }

  public Rational negate() {
    return new Rational(mantissa.negate(), exponent, divisor);
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    BigInteger product =
        divisor.equals(BigInteger.ONE) ? other.divisor : divisor.multiply(other.divisor);
    return new Rational(mantissa.multiply(other.mantissa), exponent + other.exponent, product);
  }

  /** One over a number other than zero. */
  public Rational inverse() {
    return new Rational(signum() < 0 ? divisor.negate() : divisor, -exponent, mantissa.abs());
  }

  public int signum() {
    return mantissa.signum();
  }

  boolean isInteger() {
    return numerator().mod(denominator()).signum() == 0;
  }

  /** The greatest number of which both are whole multiples; zero if both are. */
  Rational commonDivisor(Rational other) {
    BigInteger below = commonMultiple(denominator(), other.denominator());
    BigInteger first = numerator().multiply(below.divide(denominator()));
    BigInteger second = other.numerator().multiply(below.divide(other.denominator()));
    return new Rational(first.gcd(second), 0, below).reduced();
  }

  /** This number times 2 to a power. */
  public Rational scaled(int power) {
    return new Rational(mantissa, exponent + power, divisor);
  }

  /** A double within a few units in its last place, for proposals only. */
  public double approximately() {
    int above = Math.max(0, mantissa.bitLength() - Long.SIZE);
    int below = Math.max(0, divisor.bitLength() - Long.SIZE);
    double ratio =
        mantissa.shiftRight(above).doubleValue() / divisor.shiftRight(below).doubleValue();
    return Math.scalb(ratio, exponent + above - below);
  }

  BigInteger divisor() {
    return divisor;
  }

  /** The same number, written with a multiple of its divisor. */
  Rational over(BigInteger multiple) {
    return multiple.equals(divisor)
        ? this
        : new Rational(mantissa.multiply(multiple.divide(divisor)), exponent, multiple);
  }

  /** The least common multiple of positive integers; quick if one divides the other. */
  static BigInteger commonMultiple(BigInteger first, BigInteger second) {
    BigInteger small = first.min(second);
    BigInteger large = first.max(second);
    if (small.equals(BigInteger.ONE) || small.equals(large)) {
      return large;
    }
    BigInteger rest = large.mod(small);
    return rest.signum() == 0 ? large : large.multiply(small.divide(small.gcd(rest)));
  }

  /** The same number, with a mantissa and a divisor that are odd and share no factor. */
  public Rational reduced() {
    if (signum() == 0) {
      return ZERO;
    }
    int twosAbove = mantissa.getLowestSetBit();
    int twosBelow = divisor.getLowestSetBit();
    BigInteger above = mantissa.shiftRight(twosAbove);
    BigInteger below = divisor.shiftRight(twosBelow);
    if (!below.equals(BigInteger.ONE)) {
      BigInteger shared = above.gcd(below);
      above = above.divide(shared);
      below = below.divide(shared);
    }
    return new Rational(above, exponent + twosAbove - twosBelow, below);
  }

  /** The binary logarithm of the magnitude, give or take one, unless the number is zero. */
  public int roughLog() {
    return mantissa.bitLength() + exponent - divisor.bitLength();
  }

  public int bitLength() {
    return mantissa.bitLength() + divisor.bitLength();
  }

  /** The greatest double that is at most this number, and whose printed decimal is so too. */
  public double floor() {
    double value = Math.min(rounded(MathContext.DECIMAL128).doubleValue(), Double.MAX_VALUE);
    while (Double.isFinite(value)
        && (minus(of(value)).signum() < 0 || minus(of(BigDecimal.valueOf(value))).signum() < 0)) {
      value = Math.nextDown(value);
    }
    return value;
  }

  /** The counterpart of {@link #floor}. */
  public double ceiling() {
    return 0 - negate().floor();
  }

  /** To three digits, for messages. */
  String roughly() {
    return rounded(new MathContext(3, RoundingMode.HALF_UP)).toString();
  }

  /** An integer, or a fraction such as {@code -3/4} in lowest terms. */
  @Override
  public String toString() {
    Rational lowest = reduced();
    BigInteger denominator = lowest.denominator();
    return lowest.numerator() + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
  }

  private BigDecimal rounded(MathContext digits) {
    return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), digits);
  }

  public BigInteger numerator() {
    return mantissa.shiftLeft(Math.max(exponent, 0));
  }

  public BigInteger denominator() {
    return divisor.shiftLeft(Math.max(-exponent, 0));
  }
}
