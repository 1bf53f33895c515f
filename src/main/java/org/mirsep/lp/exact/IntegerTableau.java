package org.mirsep.lp.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A simplex tableau as integers over one positive denominator. By the rule of Edmonds and Bareiss,
 * each is a minor of the first tableau, so they stay short without any greatest common divisor.
 */
final class IntegerTableau {
  private final BigInteger[][] lines;
  private BigInteger denominator = BigInteger.ONE;

  /** Line i gives a basic entry as a sum over the non-basic ones. */
  IntegerTableau(BigInteger[][] lines) {
    this.lines = lines;
  }

  BigInteger denominator() {
    return denominator;
  }

  BigInteger numerator(int line, int column) {
    return lines[line][column];
  }

  /** The numerator of a line's value, where the non-basic entries have the given ones. */
  BigInteger dot(int line, BigInteger[] values) {
    BigInteger sum = BigInteger.ZERO;
    for (int c = 0; c < values.length; c++) {
      sum = sum.add(lines[line][c].multiply(values[c]));
    }
    return sum;
  }

  /** Exchanges the entries of a line and a column, which must meet in a non-zero. */
  void pivot(int line, int column) {
    BigInteger[] solved = lines[line];
    BigInteger pivot = solved[column].abs();
    boolean positive = solved[column].signum() > 0;
    solved[column] = denominator.negate();
    if (positive) {
      Arrays.setAll(solved, c -> solved[c].negate());
    }
    for (int i = 0; i < lines.length; i++) {
      if (i != line) {
        BigInteger[] other = lines[i];
        BigInteger factor = other[column];
        other[column] = BigInteger.ZERO;
        for (int c = 0; c < other.length; c++) {
          other[c] = other[c].multiply(pivot).add(factor.multiply(solved[c])).divide(denominator);
        }
      }
    }
    denominator = pivot;
  }
}
