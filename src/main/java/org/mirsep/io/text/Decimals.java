package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;

/**
 * Exact conversion between doubles and decimal text, on bytes and without allocation. It gives the
 * values of {@link Double#parseDouble}, to which it leaves the cases that 63 bits cannot decide.
 */
public final class Decimals {
  /** The most bytes that {@link #print} writes. */
  static final int LONGEST = 32;

  /** Keeps all results of the fast path normal and finite. */
  private static final int LARGEST_POWER = 280;

  private static final int SIGNIFICAND_BITS = 53;
  private static final int ROUND_TRIP_DIGITS = 17;
  private static final int UNIQUE_DIGITS = 15;
  private static final long DIGITS_FULL = 100_000_000_000_000_000L;
  private static final long EXPONENT_CAP = 1L << 40;
  private static final double LOG10_OF_TWO = 0.3010299956639812;

  /** Bounds what truncating the power and the product loses, in units of the product's last bit. */
  private static final int PRODUCT_ERROR = 2;

  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /**
   * The double nearest to a decimal such as {@code -1.5e3}, {@code .5} or Fortran's {@code 1D3};
   * NaN if the text is none.
   */
  public static double parse(byte[] text, int from, int to) {
    boolean negative = from < to && text[from] == '-';
    int first = negative || (from < to && text[from] == '+') ? from + 1 : from;
    long digits = 0;
    int point = -1;
    boolean fits = true;
    int at = first;
    for (; at < to; at++) {
      if (isDigit(text[at])) {
        fits &= digits < DIGITS_FULL;
        digits = 10 * digits + (text[at] - '0');
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    long exponent = at == to ? 0 : exponent(text, at, to);
    if (at - first == (point < 0 ? 0 : 1) || exponent == Long.MIN_VALUE) {
      return Double.NaN;
    }
    double value = fits ? nearest(digits, exponent - (point < 0 ? 0 : at - point - 1)) : Double.NaN;
    if (Double.isNaN(value)) {
      String plain = new String(text, first, to - first, ISO_8859_1);
      value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
    }
    return negative ? -value : value;
  }

  /**
   * Writes a finite double so that it reads back exactly, in at most 15 digits where they suffice,
   * else 16 or 17. Returns the position after it.
   */
  static int print(double value, byte[] text, int from) {
    int at = from;
    if (value < 0) {
      text[at++] = '-';
    }
    double size = Math.abs(value);
    if (size < EXACT_POWERS[UNIQUE_DIGITS] && size == Math.rint(size)) {
      return printInteger((long) size, text, at);
    }
    int power = (int) Math.floor(Math.getExponent(size) * LOG10_OF_TWO) - (ROUND_TRIP_DIGITS - 1);
    if (Math.abs(power) < LARGEST_POWER - ROUND_TRIP_DIGITS) {
      long doubled = doubledQuotient(size, power);
      if (doubled >= 2 * DIGITS_FULL) {
        doubled /= 10;
        power++;
      }
      for (int dropped = ROUND_TRIP_DIGITS - UNIQUE_DIGITS; dropped >= 0; dropped--) {
        long digits =
            ((dropped == 2 ? doubled / 100 : dropped == 1 ? doubled / 10 : doubled) + 1) / 2;
        if (nearest(digits, power + dropped) == size) {
          return printScaled(digits, power + dropped, text, at);
        }
      }
    }
    byte[] slow = Double.toString(size).getBytes(ISO_8859_1);
    System.arraycopy(slow, 0, text, at, slow.length);
    return at + slow.length;
  }

  public static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  /** The value of text such as {@code e-3}; {@link Long#MIN_VALUE} if it is no exponent. */
  private static long exponent(byte[] text, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && text[at] == '-';
    at += negative || (at < to && text[at] == '+') ? 1 : 0;
    if ("eEdD".indexOf(text[from]) < 0 || at == to) {
      return Long.MIN_VALUE;
    }
    long value = 0;
    for (; at < to; at++) {
      if (!isDigit(text[at])) {
        return Long.MIN_VALUE;
      }
      value = Math.min(10 * value + (text[at] - '0'), EXPONENT_CAP);
    }
    return negative ? -value : value;
  }

  /** The double nearest to digits·10^power; NaN if that is too close to a tie, or extreme. */
  private static double nearest(long digits, long power) {
    if (digits == 0) {
      return 0;
    }
    if (digits < 1L << SIGNIFICAND_BITS && Math.abs(power) < EXACT_POWERS.length) {
      double exact = (double) digits;
      return power < 0 ? exact / EXACT_POWERS[(int) -power] : exact * EXACT_POWERS[(int) power];
    }
    if (Math.abs(power) > LARGEST_POWER) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits) - 1;
    long product = Math.multiplyHigh(digits << shift, Powers.significand((int) power));
    double below = (double) product;
    if (below != (double) (product + PRODUCT_ERROR) || below != (double) (product - 1)) {
      return Double.NaN;
    }
    return below * powerOfTwo(Powers.exponent((int) power) + Long.SIZE - shift);
  }

  /** About 2·size / 10^power, for a power that leaves 17 or 18 digits. */
  private static long doubledQuotient(double size, int power) {
    int exponent = Math.getExponent(size) - (Long.SIZE - 2);
    long significand = (long) (size * powerOfTwo(-exponent));
    long product = Math.multiplyHigh(significand, Powers.significand(-power));
    return product >> -(exponent + Powers.exponent(-power) + Long.SIZE + 1);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble(
        (long) (exponent + Double.MAX_EXPONENT) << (SIGNIFICAND_BITS - 1));
  }

  private static int printScaled(long significand, int scale, byte[] text, int from) {
    long digits = significand;
    int power = scale;
    while (digits % 10 == 0) {
      digits /= 10;
      power++;
    }
    int length = length(digits);
    int whole = length + power;
    if (power < 0 && whole > -4) {
      return printWithPoint(digits, Math.max(whole, 1), -power, text, from);
    }
    int at =
        length == 1
            ? printInteger(digits, text, from)
            : printWithPoint(digits, 1, length - 1, text, from);
    text[at++] = 'e';
    if (whole < 1) {
      text[at++] = '-';
    }
    return printInteger(Math.abs(whole - 1), text, at);
  }

  private static int printWithPoint(long digits, int before, int after, byte[] text, int from) {
    int end = from + before + 1 + after;
    long whole = printLast(digits, after, text, end);
    text[from + before] = '.';
    printLast(whole, before, text, from + before);
    return end;
  }

  private static int printInteger(long digits, byte[] text, int from) {
    int length = length(digits);
    printLast(digits, length, text, from + length);
    return from + length;
  }

  /** Writes the last digits of a number up to a position, and returns the number without them. */
  private static long printLast(long digits, int count, byte[] text, int end) {
    long rest = digits;
    int at = end;
    for (; at - 2 >= end - count; at -= 2) {
      long higher = rest / 100;
      int pair = (int) (rest - 100 * higher);
      text[at - 1] = (byte) ('0' + pair % 10);
      text[at - 2] = (byte) ('0' + pair / 10);
      rest = higher;
    }
    if (at > end - count) {
      text[at - 1] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return rest;
  }

  private static int length(long digits) {
    int length = (int) ((Long.SIZE - Long.numberOfLeadingZeros(digits)) * LOG10_OF_TWO);
    return Math.max(1, digits >= (long) EXACT_POWERS[length] ? length + 1 : length);
  }

  /** Powers of ten as significand·2^exponent, with the significand truncated to 63 bits. */
  private static final class Powers {
    private static final long[] SIGNIFICANDS = new long[2 * LARGEST_POWER + 1];
    private static final int[] EXPONENTS = new int[2 * LARGEST_POWER + 1];

    static {
      BigInteger positive = BigInteger.ONE;
      for (int power = 0; power <= LARGEST_POWER; power++) {
        int exponent = positive.bitLength() - (Long.SIZE - 1);
        int inverse = -positive.bitLength() - (Long.SIZE - 2);
        SIGNIFICANDS[LARGEST_POWER - power] =
            BigInteger.ONE.shiftLeft(-inverse).divide(positive).longValue();
        EXPONENTS[LARGEST_POWER - power] = inverse;
        SIGNIFICANDS[LARGEST_POWER + power] = positive.shiftRight(exponent).longValue();
        EXPONENTS[LARGEST_POWER + power] = exponent;
        positive = positive.multiply(BigInteger.TEN);
      }
    }

    static long significand(int power) {
      return SIGNIFICANDS[LARGEST_POWER + power];
    }

    static int exponent(int power) {
      return EXPONENTS[LARGEST_POWER + power];
    }
  }
}
