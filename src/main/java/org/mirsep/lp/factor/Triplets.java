package org.mirsep.lp.factor;

import java.util.Arrays;

/** A reusable list of matrix entries. */
final class Triplets {
  int[] row = new int[64];
  int[] column = new int[64];
  double[] value = new double[64];
  int size;

  void add(int i, int j, double entry) {
    if (size == row.length) {
      row = Arrays.copyOf(row, 2 * size);
      column = Arrays.copyOf(column, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    row[size] = i;
    column[size] = j;
    value[size++] = entry;
  }

  /** Renumbers rows and columns, and drops the entries that either map sends below zero. */
  void renumber(int[] rowMap, int[] columnMap) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      int i = rowMap[row[k]];
      int j = columnMap[column[k]];
      if (i >= 0 && j >= 0) {
        row[kept] = i;
        column[kept] = j;
        value[kept++] = value[k];
      }
    }
    size = kept;
  }
}
