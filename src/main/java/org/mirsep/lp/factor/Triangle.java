package org.mirsep.lp.factor;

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

  int forward(double[] vector, double[] factors, Marks marks) {
    int work = LpCost.scanMarks(dimension);
    for (int p = marks.next(0); p >= 0; p = marks.next(p + 1)) {
      double x = vector[p];
      if (Math.abs(x) > WorkVector.NOISE) {
        work += eliminate(p, x, vector, marks);
        vector[p] = x * factors[p];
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

  int backward(double[] vector, Marks marks) {
    int work = LpCost.scanMarks(dimension);
    for (int p = marks.before(dimension); p >= firstFilled; p = marks.before(p)) {
      double x = vector[p];
      if (Math.abs(x) > WorkVector.NOISE) {
        work += eliminate(p, x, vector, marks);
      }
    }
    return work;
  }

  private int eliminate(int column, double x, double[] vector) {
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      vector[index[k]] -= x * value[k];
    }
    return LpCost.solveColumn(end - start[column]);
  }

  private int eliminate(int column, double x, double[] vector, Marks marks) {
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      int i = index[k];
      vector[i] -= x * value[k];
      marks.add(i);
    }
    return LpCost.solveMarkedColumn(end - start[column]);
  }
}
