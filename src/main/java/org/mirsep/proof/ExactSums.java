package org.mirsep.proof;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Numbered sums in fixed point, wide enough to lose no bit. Each is Σₖ digitₖ · 2^(32k + lowest). A
 * digit is a long and an addition changes it by less than 2³², so carries can wait for 2³⁰
 * additions.
 */
final class ExactSums {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

  /** A product of two 53-bit integers, shifted by up to 31 bits, spans this many digits. */
  private static final int PRODUCT_DIGITS = 5;

  /** Products of three doubles have their bits between these exponents, with room for a sum. */
  private static final int LOWEST_OF_ALL = -3 * 1074;

  private static final int HIGHEST_OF_ALL = 3 * 1024 + 8 * DIGIT_BITS;

  private long[] digits = new long[0];
  private int lowest;
  private int width;
  private int count;

  /** One sum, number 0, that holds any products of up to three doubles. */
  static ExactSums single() {
    ExactSums sum = new ExactSums();
    sum.reset(LOWEST_OF_ALL, HIGHEST_OF_ALL);
    sum.open();
    return sum;
  }

  /** Forgets all sums. The products to come have their lowest set bit in the given range. */
  void reset(int lowestBit, int highestBit) {
    Arrays.fill(digits, 0, count * width, 0);
    count = 0;
    lowest = lowestBit;
    width = (highestBit - lowestBit) / DIGIT_BITS + PRODUCT_DIGITS;
  }

  /** Starts a sum at zero, and returns its number. */
  int open() {
    int needed = Math.multiplyExact(count + 1, width);
    if (needed > digits.length) {
      digits = Arrays.copyOf(digits, Math.max(needed, needed + needed / 2));
    }
    return count++;
  }

  /** Adds the product of two finite doubles. */
  void add(int sum, double first, double second) {
    if (first != 0 && second != 0) {
      int exponent = Bits.lowestBit(first) + Bits.lowestBit(second);
      add(sum, Bits.oddPart(first), Bits.oddPart(second), exponent);
    }
  }

  /** Adds {@code first · second · 2^exponent}, for integers of at most 53 bits. */
  void add(int sum, long first, long second, int exponent) {
    int position = exponent - lowest;
    if (position < 0 || position / DIGIT_BITS + PRODUCT_DIGITS > width) {
      throw new IllegalStateException("2^" + exponent + " is outside the range of the sums");
    }
    int shift = position % DIGIT_BITS;
    long low = first * second;
    long high = Math.multiplyHigh(first, second);
    long bottom = low << shift;
    long middle = (high << shift) | (low >>> 1 >>> (Long.SIZE - 1 - shift));
    int at = sum * width + position / DIGIT_BITS;
    digits[at] += bottom & DIGIT_MASK;
    digits[at + 1] += bottom >>> DIGIT_BITS;
    digits[at + 2] += middle & DIGIT_MASK;
    digits[at + 3] += middle >>> DIGIT_BITS;
    digits[at + 4] += high >> 1 >> (Long.SIZE - 1 - shift);
  }

  /** The sign of a sum. Carries it out, so that all digits but the top one are in [0, 2³²). */
  int signum(int sum) {
    int top = (sum + 1) * width - 1;
    long carry = 0;
    long any = 0;
    for (int at = sum * width; at < top; at++) {
      long digit = digits[at] + carry;
      carry = digit >> DIGIT_BITS;
      digits[at] = digit & DIGIT_MASK;
      any |= digits[at];
    }
    digits[top] += carry;
    return digits[top] != 0 ? Long.signum(digits[top]) : Long.signum(any);
  }

  /** Adds a sum times a finite double to a {@link #single} one. Call {@link #signum} first. */
  void addTo(ExactSums total, int sum, double factor) {
    if (factor == 0) {
      return;
    }
    long odd = Bits.oddPart(factor);
    int exponent = lowest + Bits.lowestBit(factor);
    for (int k = 0; k < width; k++) {
      long digit = digits[sum * width + k];
      if (digit != 0) {
        total.add(0, digit, odd, exponent + k * DIGIT_BITS);
      }
    }
  }

  /** Sets a sum back to zero. */
  void clear(int sum) {
    Arrays.fill(digits, sum * width, (sum + 1) * width, 0);
  }

  Rational value(int sum) {
    BigInteger value = BigInteger.ZERO;
    int last = width;
    for (int k = width - 1; k >= 0; k--) {
      long digit = digits[sum * width + k];
      if (digit != 0) {
        value = value.shiftLeft((last - k) * DIGIT_BITS).add(BigInteger.valueOf(digit));
        last = k;
      }
    }
    return new Rational(value, lowest + last * DIGIT_BITS, BigInteger.ONE);
  }
}
