package org.mirsep.io.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.sparse.SparseMatrix;

/** Matrix entries in any order. Those at the same place add up. */
final class Entries {
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private final Numerals values;
  private int size;

  Entries(boolean exact) {
    values = new Numerals(exact);
  }

  int size() {
    return size;
  }

  void add(int row, int column, Numeral value) {
    if (size == rows.length) {
      int capacity = size + size / 2;
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    values.set(size++, value);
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
      value[at] = values.value(k);
    }
    return merged(new SparseMatrix(width, Arrays.copyOf(start, height + 1), index, value), dropped);
  }

  /**
   * Finds where the exact sums are not the shortest decimals of a result of {@link #toMatrix}, and
   * puts them into maps as {@link DecimalModel} takes them.
   */
  void findExceptions(
      SparseMatrix matrix,
      BitSet dropped,
      Map<Integer, BigDecimal> exceptions,
      Map<Integer, Map<Integer, BigDecimal>> vanished) {
    int[] last = new int[matrix.lines() + dropped.cardinality()];
    int[] previous = new int[size];
    Arrays.fill(last, -1);
    for (int k = 0; k < size; k++) {
      previous[k] = last[rows[k]];
      last[rows[k]] = k;
    }
    for (int i = 0, row = -1; i < matrix.lines(); i++) {
      row = dropped.nextClearBit(row + 1);
      Map<Integer, Numeral> sums = new HashMap<>();
      for (int k = last[row]; k >= 0; k = previous[k]) {
        sums.merge(columns[k], values.get(k), Numeral::plus);
      }
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        keep(exceptions, k, matrix.value()[k], sums.getOrDefault(matrix.index()[k], Numeral.ZERO));
        sums.remove(matrix.index()[k]);
      }
      Map<Integer, BigDecimal> lost = new TreeMap<>();
      sums.forEach((column, sum) -> keep(lost, column, 0, sum));
      if (!lost.isEmpty()) {
        vanished.put(i, lost);
      }
    }
  }

  private static void keep(Map<Integer, BigDecimal> into, int key, double value, Numeral sum) {
    BigDecimal exception = new Numeral(value, sum.written()).exception();
    if (exception != null) {
      into.put(key, exception);
    }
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
