package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.cost.LpCost;

/**
 * A unit triangular matrix by columns. The marked solves visit only the positions whose bit is set,
 * and set the bits of the entries that they fill. Each solve returns its work.
 */
final class Triangle {
  private final int[] start;
  private int dimension;
  private int[] index = new int[0];
  private double[] value = new double[0];

  /** The columns before this one are empty, as those of the many basic activities often are. */
  private int firstFilled;

  Triangle(int dimension) {
    start = new int[dimension + 2];
  }

  void load(int length, int size, int[] rows, int[] columns, double[] entries) {
    if (index.length < size) {
      index = new int[size + size / 4];
      value = new double[index.length];
    }
    dimension = length;
    Arrays.fill(start, 0, length + 2, 0);
    firstFilled = length;
    if (size == 0) {
      return;
    }
    for (int k = 0; k < size; k++) {
      start[columns[k] + 2]++;
      firstFilled = Math.min(firstFilled, columns[k]);
    }
    for (int p = 2; p < length + 2; p++) {
      start[p] += start[p - 1];
    }
    for (int k = 0; k < size; k++) {
      int at = start[columns[k] + 1]++;
      index[at] = rows[k];
      value[at] = entries[k];
    }
  }

  /** Solves with a lower triangle, then multiplies each entry by its factor. */
  int forward(double[] vector, double[] factors) {
    for (int p = 0; p < firstFilled; p++) {
      vector[p] *= factors[p];
    }
    int work = LpCost.scanTriangle(dimension, firstFilled);
    for (int p = firstFilled; p < dimension; p++) {
      double x = vector[p];
      if (Math.abs(x) > WorkVector.NOISE) {
        work += eliminate(p, x, vector);
        vector[p] = x * factors[p];
      }
    }
    return work;
  }

  int forward(double[] vector, double[] factors, long[] marks) {
    int work = words();
    for (int word = 0; word < words(); word++) {
      long pending = marks[word];
      while (pending != 0) {
        int bit = Long.numberOfTrailingZeros(pending);
        int p = 64 * word + bit;
        double x = vector[p];
        if (Math.abs(x) > WorkVector.NOISE) {
          work += eliminate(p, x, vector, marks);
          vector[p] = x * factors[p];
        }
        pending = marks[word] & (-2L << bit);
      }
    }
    return work;
  }

  /** Solves with an upper triangle. */
  int backward(double[] vector) {
    int work = dimension - firstFilled;
    for (int p = dimension - 1; p >= firstFilled; p--) {
      double x = vector[p];
      if (Math.abs(x) > WorkVector.NOISE) {
        work += eliminate(p, x, vector);
      }
    }
    return work;
  }

  int backward(double[] vector, long[] marks) {
    int work = words();
    for (int word = words() - 1; word >= firstFilled / 64; word--) {
      long pending = marks[word];
      while (pending != 0) {
        int bit = 63 - Long.numberOfLeadingZeros(pending);
        int p = 64 * word + bit;
        double x = vector[p];
        if (Math.abs(x) > WorkVector.NOISE) {
          work += eliminate(p, x, vector, marks);
        }
        pending = marks[word] & ((1L << bit) - 1);
      }
    }
    return work;
  }

  private int words() {
    return (dimension + 63) / 64;
  }

  private int eliminate(int column, double x, double[] vector) {
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      vector[index[k]] -= x * value[k];
    }
    return LpCost.solveColumn(end - start[column]);
  }

  private int eliminate(int column, double x, double[] vector, long[] marks) {
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      int i = index[k];
      vector[i] -= x * value[k];
      marks[i >>> 6] |= 1L << i;
    }
    return LpCost.solveMarkedColumn(end - start[column]);
  }
}
