package org.mirsep.io.model;

import java.util.Arrays;
import java.util.BitSet;
import org.mirsep.model.SparseMatrix;

/** Matrix entries in any order. Those at the same place add up. */
final class Entries {
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private int size;

  int size() {
    return size;
  }

  void add(int row, int column, double value) {
    if (size == rows.length) {
      int capacity = size + size / 2;
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  /** The rows that are not dropped, each in the order of its entries. */
  SparseMatrix toMatrix(int height, int width, BitSet dropped) {
    int[] start = new int[height + 2];
    for (int k = 0; k < size; k++) {
      start[rows[k] + 2]++;
    }
    for (int row = 0; row < height; row++) {
      start[row + 2] += start[row + 1];
    }
    int[] index = new int[size];
    double[] value = new double[size];
    for (int k = 0; k < size; k++) {
      int at = start[rows[k] + 1]++;
      index[at] = columns[k];
      value[at] = values[k];
    }
    return merged(new SparseMatrix(width, Arrays.copyOf(start, height + 1), index, value), dropped);
  }

  /** Sums repeated entries and removes zeros, in place. */
  private static SparseMatrix merged(SparseMatrix raw, BitSet dropped) {
    int[] index = raw.index();
    double[] value = raw.value();
    int[] start = new int[raw.lines() - dropped.cardinality() + 1];
    double[] sum = new double[raw.width()];
    int size = 0;
    for (int kept = 1, row = -1; kept < start.length; kept++) {
      row = dropped.nextClearBit(row + 1);
      int end = raw.start()[row + 1];
      for (int k = raw.start()[row]; k < end; k++) {
        sum[index[k]] += value[k];
      }
      for (int k = raw.start()[row]; k < end; k++) {
        int column = index[k];
        if (sum[column] != 0) {
          index[size] = column;
          value[size++] = sum[column];
          sum[column] = 0;
        }
      }
      start[kept] = size;
    }
    return size == index.length
        ? new SparseMatrix(raw.width(), start, index, value)
        : new SparseMatrix(
            raw.width(), start, Arrays.copyOf(index, size), Arrays.copyOf(value, size));
  }
}
