package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;

/**
 * Exact conversion between doubles and decimal text, on bytes. The short numbers that most files
 * consist of take no allocation; the others go to Jackson.
 */
public final class Decimals {
  /** The most bytes that {@link #print} writes. */
  static final int LONGEST = 32;

  /** Whole numbers below this are exact as doubles, with a digit to spare. */
  private static final long EXACT_DIGITS = 900_000_000_000_000L;

  private static final long EXPONENT_CAP = 1L << 40;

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
        fits &= digits < EXACT_DIGITS;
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
    long power = exponent - (point < 0 ? 0 : at - point - 1);
    double value;
    if (fits && Math.abs(power) < EXACT_POWERS.length) {
      double exact = (double) digits;
      value = power < 0 ? exact / EXACT_POWERS[(int) -power] : exact * EXACT_POWERS[(int) power];
    } else {
      String plain = new String(text, first, to - first, ISO_8859_1);
      value = NumberInput.parseDouble(plain.replace('d', 'e').replace('D', 'e'), true);
    }
    return negative ? -value : value;
  }

  /**
   * Writes a finite double in the fewest digits that read back as it; returns the position after.
   */
  static int print(double value, byte[] text, int from) {
    if (Math.abs(value) < EXACT_DIGITS && value == Math.rint(value)) {
      return NumberOutput.outputLong((long) value, text, from);
    }
    byte[] digits = NumberOutput.toString(value, true).getBytes(ISO_8859_1);
    System.arraycopy(digits, 0, text, from, digits.length);
    return from + digits.length;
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
}
