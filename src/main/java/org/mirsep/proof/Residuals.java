package org.mirsep.proof;

import java.util.Arrays;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;

/** The exact vector r = α − yA − tπ, held for the variables that it touches alone. */
final class Residuals {
  private static final int UNTOUCHED = -1;

  private final SparseMatrix matrix;
  private final ExactSums sums = new ExactSums();
  private final int[] sumOf;
  private final int[] variableOf;
  private final BitRange[] rowRanges;
  private int count;

  /** The least and the greatest exponent that a lowest set bit has, among some numbers. */
  private record BitRange(int least, int greatest) {
    static BitRange of(double[] values, int from, int to) {
      int least = 0;
      int greatest = 0;
      for (int k = from; k < to; k++) {
        int bit = values[k] == 0 ? 0 : Dyadic.lowestBit(values[k]);
        least = Math.min(least, bit);
        greatest = Math.max(greatest, bit);
      }
      return new BitRange(least, greatest);
    }

    /** Widened to hold the products of other numbers with a factor. */
    BitRange with(BitRange other, double factor) {
      int bit = factor == 0 ? 0 : Dyadic.lowestBit(factor);
      return new BitRange(
          Math.min(least, other.least + bit), Math.max(greatest, other.greatest + bit));
    }
  }

  Residuals(SparseMatrix matrix) {
    this.matrix = matrix;
    this.sumOf = new int[matrix.width()];
    this.variableOf = new int[matrix.width()];
    this.rowRanges = new BitRange[matrix.lines()];
    Arrays.fill(sumOf, UNTOUCHED);
  }

  /** Becomes {@code cut − multipliers · A − weight · split}. */
  void compute(SparseVector cut, SparseVector multipliers, double weight, SparseVector split) {
    for (int k = 0; k < count; k++) {
      sumOf[variableOf[k]] = UNTOUCHED;
    }
    count = 0;
    BitRange range =
        BitRange.of(cut.value(), 0, cut.size())
            .with(BitRange.of(split.value(), 0, split.size()), weight);
    for (int k = 0; k < multipliers.size(); k++) {
      range = range.with(rowRange(multipliers.index()[k]), multipliers.value()[k]);
    }
    sums.reset(range.least(), range.greatest());
    add(1, cut.index(), cut.value(), 0, cut.size());
    add(-weight, split.index(), split.value(), 0, split.size());
    for (int k = 0; k < multipliers.size(); k++) {
      int row = multipliers.index()[k];
      int[] start = matrix.start();
      add(-multipliers.value()[k], matrix.index(), matrix.value(), start[row], start[row + 1]);
    }
  }

  /** Returns one entry, and sets it to zero. */
  Dyadic remove(int variable) {
    if (sumOf[variable] == UNTOUCHED) {
      return Dyadic.ZERO;
    }
    Dyadic value = sums.value(sumOf[variable]);
    sums.clear(sumOf[variable]);
    return value;
  }

  /** Adds the least value of r·x within the bounds to a single sum. */
  void addMinimum(ProvedBounds bounds, ExactSums total) throws Fault {
    for (int sum = 0; sum < count; sum++) {
      sums.addTo(total, sum, bounds.ofVariable(variableOf[sum], sums.signum(sum)));
    }
  }

  private void add(double factor, int[] index, double[] value, int from, int to) {
    if (factor == 0) {
      return;
    }
    long odd = Dyadic.oddPart(factor);
    int bit = Dyadic.lowestBit(factor);
    for (int k = from; k < to; k++) {
      if (value[k] != 0) {
        sums.add(sumFor(index[k]), odd, Dyadic.oddPart(value[k]), bit + Dyadic.lowestBit(value[k]));
      }
    }
  }

  private int sumFor(int variable) {
    if (sumOf[variable] == UNTOUCHED) {
      sumOf[variable] = sums.open();
      variableOf[count++] = variable;
    }
    return sumOf[variable];
  }

  private BitRange rowRange(int row) {
    if (rowRanges[row] == null) {
      rowRanges[row] = BitRange.of(matrix.value(), matrix.start()[row], matrix.start()[row + 1]);
    }
    return rowRanges[row];
  }
}
