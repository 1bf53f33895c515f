package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.Kernels;

/** The product-form updates since the last factorisation. Each solve returns its work. */
final class EtaFile {
  /** A large LP takes more updates, as each factorisation costs a pass over all its rows. */
  private static final int LEAST_CAPACITY = 256;

  private static final int ROWS_PER_UPDATE = 16;
  private static final int LARGE = 16_384;

  /** A large LP finds its updates by position, if they are so many times a result's non-zeros. */
  private static final int INDEX_RATIO = 4;

  private static final int MOST_ENTRIES = 5_000_000;

  /** A column that fills more than one in so many positions is kept dense. */
  private static final int DENSE_RATIO = 6;

  int size;
  private int dimension;
  private final int[] position;
  private final double[] inversePivot;
  private final int[] start;
  private final boolean[] isDense;
  private final double[][] dense;
  private final EtaIndex byPivot;
  private final EtaIndex byEntry;
  private final Marks due;
  private boolean filled;
  private int[] index = new int[256];
  private double[] value = new double[256];

  EtaFile(int dimension) {
    this.dimension = dimension;
    position = new int[dimension < LARGE ? LEAST_CAPACITY : dimension / ROWS_PER_UPDATE];
    inversePivot = new double[position.length];
    start = new int[position.length + 1];
    isDense = new boolean[position.length];
    dense = new double[position.length][];
    Arrays.fill(dense, new double[0]);
    byPivot = new EtaIndex(isIndexed() ? dimension : 0);
    byEntry = new EtaIndex(isIndexed() ? dimension : 0);
    due = new Marks(position.length);
  }

  /** Starts anew, on vectors of the given length at most that of the constructor. */
  void clear(int length) {
    size = 0;
    dimension = length;
    byPivot.clear();
    byEntry.clear();
  }

  boolean isFull() {
    return size == position.length || start[size] > MOST_ENTRIES;
  }

  /** Records that the solved column replaces the one at a position. */
  void add(WorkVector column, int at) {
    position[size] = at;
    inversePivot[size] = 1 / column.value[at];
    isDense[size] = column.size * DENSE_RATIO > dimension && !isIndexed();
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
    if (isIndexed()) {
      byPivot.add(at, size);
      for (int k = 0; k < column.size; k++) {
        byEntry.add(column.index[k], size);
      }
    }
    start[++size] = end;
  }

  /** Marks the positions whose entry has been replaced. */
  void markReplaced(Marks marks) {
    for (int e = 0; e < size; e++) {
      marks.add(position[e]);
    }
  }

  /** Whether a result with so many non-zeros is likely to meet only a few of the updates. */
  boolean paysToIndex(double fill) {
    return isIndexed() && fill * INDEX_RATIO < size;
  }

  private boolean isIndexed() {
    return position.length > LEAST_CAPACITY;
  }

  /** Applies the updates in order, and marks what becomes non-zero unless {@link #hasFilled}. */
  int apply(double[] vector, Marks marks) {
    int work = size;
    filled = false;
    for (int e = 0; e < size; e++) {
      if (Math.abs(vector[position[e]]) > WorkVector.DROP_TOLERANCE) {
        work += applyOne(e, vector, marks);
      }
    }
    return work;
  }

  /** Whether the last {@link #apply} met a dense update, which leaves no marks. */
  boolean hasFilled() {
    return filled;
  }

  private int applyOne(int e, double[] vector, Marks marks) {
    double x = vector[position[e]] * inversePivot[e];
    vector[position[e]] = x;
    if (isDense[e]) {
      Kernels.addScaled(vector, -x, dense[e], 0, dimension);
      filled = true;
      return LpCost.addDense(dimension);
    }
    for (int k = start[e]; k < start[e + 1]; k++) {
      vector[index[k]] -= x * value[k];
      marks.add(index[k]);
    }
    return LpCost.applyUpdate(start[e + 1] - start[e]);
  }

  /** The same for a vector whose non-zeros are marked, visiting only the updates that they meet. */
  int applyIndexed(double[] vector, Marks marks) {
    int links = 0;
    int work = LpCost.scanMarks(64 * size);
    for (int p = marks.next(0); p >= 0; p = marks.next(p + 1)) {
      links += 1 + byPivot.mark(p, -1, due);
    }
    for (int e = due.next(0); e >= 0; e = due.next(e + 1)) {
      if (Math.abs(vector[position[e]]) > WorkVector.DROP_TOLERANCE) {
        for (int k = start[e]; k < start[e + 1]; k++) {
          links += vector[index[k]] == 0 ? 1 + byPivot.mark(index[k], e, due) : 0;
        }
        work += applyOne(e, vector, marks);
      }
    }
    due.clear();
    return work + links * LpCost.followLink();
  }

  /** Applies the transposed updates, last first. */
  int applyTransposed(WorkVector vector) {
    int work = 0;
    for (int e = size - 1; e >= 0; e--) {
      work += applyOneTransposed(e, vector);
    }
    return work;
  }

  /** The same, visiting only the updates that the non-zeros meet. */
  int applyTransposedIndexed(WorkVector vector) {
    int links = 0;
    int work = LpCost.scanMarks(64 * size);
    for (int e = size, known = 0; e >= 0; ) {
      for (; known < vector.size; known++) {
        links += byEntry.mark(vector.index[known], -1, due);
      }
      e = due.before(e);
      work += e < 0 ? 0 : applyOneTransposed(e, vector);
    }
    due.clear();
    return work + links * LpCost.followLink();
  }

  private int applyOneTransposed(int e, WorkVector vector) {
    double[] entries = vector.value;
    int terms = isDense[e] ? vector.size : start[e + 1] - start[e];
    double sum = 0;
    if (isDense[e]) {
      double[] column = dense[e];
      for (int k = 0; k < vector.size; k++) {
        sum += column[vector.index[k]] * entries[vector.index[k]];
      }
    }
    for (int k = start[e]; k < start[e + 1]; k++) {
      sum += value[k] * entries[index[k]];
    }
    if (sum != 0 || entries[position[e]] != 0) {
      vector.add(position[e], -sum);
      entries[position[e]] *= inversePivot[e];
      entries[position[e]] += entries[position[e]] == 0 ? WorkVector.LISTED_ZERO : 0;
    }
    return LpCost.applyUpdateTransposed(terms);
  }
}
