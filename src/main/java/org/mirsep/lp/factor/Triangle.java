package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;

/**
 * A unit triangular matrix by columns. Each solve returns its work. There are three ways to solve,
 * for ever fuller results: visit the marked positions and mark what they fill; test each position;
 * or run through all entries. The last does needless arithmetic, but has no branch to mispredict.
 */
final class Triangle {
  private final int[] start;
  private int[] index = new int[0];
  private int[] columnOf = new int[0];
  private double[] value = new double[0];
  private int entries;

  /** The columns outside this range are empty. */
  private int from;

  private int to;

  Triangle(int dimension) {
    start = new int[dimension + 2];
  }

  /** Takes a list of entries in the columns from {@code first} up to {@code end}. */
  void load(int first, int end, int size, int[] rows, int[] columns, double[] values) {
    if (index.length < size) {
      index = new int[size + size / 4];
      columnOf = new int[index.length];
      value = new double[index.length];
    }
    entries = size;
    from = first;
    to = size == 0 ? first : end;
    Arrays.fill(start, from, to + 2, 0);
    for (int k = 0; k < size; k++) {
      start[columns[k] + 2]++;
    }
    for (int p = from + 2; p < to + 2; p++) {
      start[p] += start[p - 1];
    }
    for (int k = 0; k < size; k++) {
      int at = start[columns[k] + 1]++;
      index[at] = rows[k];
      columnOf[at] = columns[k];
      value[at] = values[k];
    }
  }

  boolean isEmpty() {
    return entries == 0;
  }

  /** The work of a solve without marks, in which about this share of the columns is used. */
  int work(double share) {
    return Math.min(LpCost.sweepTriangle(entries), LpCost.scanTriangle(to - from, entries, share));
  }

  /** Solves with a lower triangle, of whose columns about this share is used. */
  int forward(double[] vector, double share) {
    if (work(share) == LpCost.sweepTriangle(entries)) {
      sweepForward(vector);
      return LpCost.sweepTriangle(entries);
    }
    int work = to - from;
    for (int p = from; p < to; p++) {
      if (Math.abs(vector[p]) > WorkVector.DROP_TOLERANCE) {
        work += eliminate(p, vector);
      }
    }
    return work;
  }

  private void sweepForward(double[] vector) {
    for (int k = 0; k < entries; k++) {
      vector[index[k]] -= value[k] * vector[columnOf[k]];
    }
  }

  int forward(double[] vector, Marks marks) {
    int work = LpCost.scanMarks(to - from);
    for (int p = marks.next(from); p >= 0 && p < to; p = marks.next(p + 1)) {
      if (Math.abs(vector[p]) > WorkVector.DROP_TOLERANCE) {
        work += eliminate(p, vector, marks);
      }
    }
    return work;
  }

  /** Solves with an upper triangle. */
  int backward(double[] vector, double share) {
    if (work(share) == LpCost.sweepTriangle(entries)) {
      sweepBackward(vector);
      return LpCost.sweepTriangle(entries);
    }
    int work = to - from;
    for (int p = to - 1; p >= from; p--) {
      if (Math.abs(vector[p]) > WorkVector.DROP_TOLERANCE) {
        work += eliminate(p, vector);
      }
    }
    return work;
  }

  private void sweepBackward(double[] vector) {
    for (int k = entries - 1; k >= 0; k--) {
      vector[index[k]] -= value[k] * vector[columnOf[k]];
    }
  }

  int backward(double[] vector, Marks marks) {
    int work = LpCost.scanMarks(to - from);
    for (int p = marks.before(to); p >= from; p = marks.before(p)) {
      if (Math.abs(vector[p]) > WorkVector.DROP_TOLERANCE) {
        work += eliminate(p, vector, marks);
      }
    }
    return work;
  }

  /** Subtracts a column, times the vector's entry there, from the vector. */
  int eliminate(int column, double[] vector) {
    double x = vector[column];
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      vector[index[k]] -= x * value[k];
    }
    return LpCost.solveColumn(end - start[column]);
  }

  private int eliminate(int column, double[] vector, Marks marks) {
    double x = vector[column];
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      int i = index[k];
      vector[i] -= x * value[k];
      marks.add(i);
    }
    return LpCost.solveMarkedColumn(end - start[column]);
  }

  /** Subtracts a column's product with the vector from the vector's entry there. */
  int gather(int column, double[] vector) {
    double sum = 0;
    int end = start[column + 1];
    for (int k = start[column]; k < end; k++) {
      sum += value[k] * vector[index[k]];
    }
    vector[column] -= sum;
    return LpCost.solveColumn(end - start[column]);
  }

  /** The work of {@link #gather} on an average column. */
  int gatherWork() {
    return LpCost.solveColumn(entries / Math.max(1, to - from));
  }
}
