package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;

/**
 * Exact conversion between doubles and the decimal text of model files, by Jackson.
 *
 * <p>Plain digits are read here: Jackson for those too makes reading a large LP file 11% slower.
 */
public final class Decimals {
  /** The most bytes that {@link #print} writes. */
  static final int LONGEST = 32;

  /** Whole numbers below this are exact as doubles, with a digit to spare. */
  private static final long EXACT_DIGITS = 900_000_000_000_000L;

  private Decimals() {}

  /**
   * The double nearest to a decimal such as {@code -1.5e3}, {@code .5} or Fortran's {@code 1D3};
   * NaN if the text is none.
   */
  public static double parse(byte[] text, int from, int to) {
    long whole = 0;
    int at = from;
    while (at < to && isDigit(text[at]) && whole < EXACT_DIGITS) {
      whole = 10 * whole + (text[at++] - '0');
    }
    return at == to && at > from ? (double) whole : parseAny(text, from, to);
  }

  private static double parseAny(byte[] text, int from, int to) {
    char[] plain = new char[to - from];
    for (int k = 0; k < plain.length; k++) {
      byte character = text[from + k];
      if (isDigit(character) || character == '.' || character == '-' || character == '+') {
        plain[k] = (char) character;
      } else if (k > 0 && "eEdD".indexOf(character) >= 0) {
        plain[k] = 'e';
      } else {
        // Java's own syntax would also take NaN, 0x1p3 and 1f.
        return Double.NaN;
      }
    }
    try {
      return NumberInput.parseDouble(plain, true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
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
}
