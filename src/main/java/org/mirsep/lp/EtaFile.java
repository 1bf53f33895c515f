package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.Kernels;

/** The product-form updates since the last factorisation. Each solve returns its work. */
final class EtaFile {
  /** A large LP takes more updates, as each factorisation costs a pass over all its rows. */
  private static final int LEAST_CAPACITY = 256;

  private static final int ROWS_PER_UPDATE = 64;

  /** A column that fills more than one in so many positions is kept dense. */
  private static final int DENSE_RATIO = 6;

  int size;
  private int dimension;
  private final int[] position;
  private final double[] inversePivot;
  private final int[] start;
  private final boolean[] isDense;
  private final double[][] dense;
  private int[] index = new int[256];
  private double[] value = new double[256];

  EtaFile(int dimension) {
    this.dimension = dimension;
    position = new int[Math.max(LEAST_CAPACITY, dimension / ROWS_PER_UPDATE)];
    inversePivot = new double[position.length];
    start = new int[position.length + 1];
    isDense = new boolean[position.length];
    dense = new double[position.length][];
    Arrays.fill(dense, new double[0]);
  }

  /** Starts anew, on vectors of the given length at most that of the constructor. */
  void clear(int length) {
    size = 0;
    dimension = length;
  }

  boolean isFull() {
    return size == position.length;
  }

  /** Records that the solved column replaces the one at a position. */
  void add(WorkVector column, int at) {
    position[size] = at;
    inversePivot[size] = 1 / column.value[at];
    isDense[size] = column.size * DENSE_RATIO > dimension && position.length == LEAST_CAPACITY;
    int end = start[size];
    if (isDense[size]) {
      if (dense[size].length < dimension) {
        dense[size] = new double[dimension + dimension / 8];
      }
      System.arraycopy(column.value, 0, dense[size], 0, dimension);
      dense[size][at] = 0;
    } else {
      if (end + column.size > index.length) {
        index = Arrays.copyOf(index, 2 * (end + column.size));
        value = Arrays.copyOf(value, index.length);
      }
      for (int k = 0; k < column.size; k++) {
        if (column.index[k] != at) {
          index[end] = column.index[k];
          value[end++] = column.value[column.index[k]];
        }
      }
    }
    start[++size] = end;
  }

  /** Applies the updates in order, and marks every position that may have become non-zero. */
  int apply(double[] vector, long[] marks) {
    int work = size;
    boolean filled = false;
    for (int e = 0; e < size; e++) {
      double x = vector[position[e]];
      if (Math.abs(x) <= WorkVector.NOISE) {
        continue;
      }
      x *= inversePivot[e];
      vector[position[e]] = x;
      if (isDense[e]) {
        Kernels.addScaled(vector, -x, dense[e], 0, dimension);
        filled = true;
        work += LpCost.addDense(dimension);
      }
      for (int k = start[e]; k < start[e + 1]; k++) {
        int i = index[k];
        vector[i] -= x * value[k];
        marks[i >>> 6] |= 1L << i;
      }
      work += LpCost.applyUpdate(start[e + 1] - start[e]);
    }
    if (filled) {
      Arrays.fill(marks, -1L);
    }
    return work;
  }

  /** Applies the transposed updates, last first. */
  int applyTransposed(WorkVector vector) {
    double[] entries = vector.value;
    int work = LpCost.applyUpdatesTransposed(size, start[size]);
    for (int e = size - 1; e >= 0; e--) {
      double sum = 0;
      if (isDense[e]) {
        double[] column = dense[e];
        for (int k = 0; k < vector.size; k++) {
          sum += column[vector.index[k]] * entries[vector.index[k]];
        }
        work += vector.size;
      }
      for (int k = start[e]; k < start[e + 1]; k++) {
        sum += value[k] * entries[index[k]];
      }
      if (sum != 0 || entries[position[e]] != 0) {
        vector.add(position[e], -sum);
        entries[position[e]] *= inversePivot[e];
        entries[position[e]] += entries[position[e]] == 0 ? Double.MIN_NORMAL : 0;
      }
    }
    return work;
  }
}
