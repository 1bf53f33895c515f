package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The first phase of a factorisation: it pivots on entries that are alone in their column or row.
 * Those change no other entry, so each entry is read only a few times, however long its column is.
 * Most of a basis goes this way, and the rest is left to {@link MarkowitzLu}.
 */
final class Singletons {
  /** An entry that is alone in its row must be this share of its column's largest. */
  static final double THRESHOLD = 0.01;

  /** The basic variables. Columns are numbered by their place in this list. */
  final int[] variables;

  int width;

  /** The columns on the tight rows. */
  final int[] start;

  int[] row = new int[0];
  double[] value = new double[0];

  /** The entries that a line has left; negative once it has a pivot. */
  final int[] columnCount;

  final int[] rowCount;

  private final SparseMatrix matrix;
  private final Triplets lower;
  private final Triplets upper;
  private final Triplets pivots;

  /** By row: 1 if it is tight, else 0. */
  private final int[] tight;

  private final int[] rowStart;
  private int[] column = new int[0];
  private double[] rowValue = new double[0];
  private final int[] queue;

  /** Takes the matrix by columns, and the lists of {@link MarkowitzLu} to add to. */
  Singletons(SparseMatrix matrix, Triplets lower, Triplets upper, Triplets pivots) {
    this.matrix = matrix;
    this.lower = lower;
    this.upper = upper;
    this.pivots = pivots;
    variables = new int[matrix.lines()];
    start = new int[matrix.lines() + 1];
    columnCount = new int[matrix.lines()];
    tight = new int[matrix.width()];
    rowCount = new int[matrix.width()];
    rowStart = new int[matrix.width() + 1];
    queue = new int[Math.max(matrix.lines(), matrix.width()) + 1];
  }

  /** Works on the basic columns and the rows whose activity is not basic; returns the work. */
  long eliminate(boolean[] basic) {
    int read = select(basic);
    loadColumns();
    loadRows();
    takeColumnSingletons();
    takeRowSingletons();
    return LpCost.takeSingletons(basic.length, read, start[width], pivots.size);
  }

  /** Returns the non-zeros of the basic columns on all rows. */
  private int select(boolean[] basic) {
    int n = matrix.lines();
    int nonZeros = 0;
    width = 0;
    for (int j = 0; j < n; j++) {
      if (basic[j]) {
        variables[width++] = j;
        nonZeros += matrix.length(j);
      }
    }
    for (int i = 0; i < tight.length; i++) {
      tight[i] = basic[n + i] ? 0 : 1;
    }
    if (row.length <= nonZeros) {
      row = new int[nonZeros + nonZeros / 4 + 1];
      value = new double[row.length];
    }
    return nonZeros;
  }

  private void loadColumns() {
    int[] first = matrix.start();
    int[] index = matrix.index();
    double[] entry = matrix.value();
    int size = 0;
    for (int c = 0; c < width; c++) {
      for (int k = first[variables[c]], end = first[variables[c] + 1]; k < end; k++) {
        row[size] = index[k];
        value[size] = entry[k];
        size += tight[index[k]];
      }
      start[c + 1] = size;
      columnCount[c] = size - start[c];
    }
  }

  private void loadRows() {
    int size = start[width];
    if (column.length < size) {
      column = new int[size + size / 4];
      rowValue = new double[column.length];
    }
    Arrays.fill(rowCount, 0);
    for (int k = 0; k < size; k++) {
      rowCount[row[k]]++;
    }
    for (int i = 0, sum = 0; i < rowCount.length; i++) {
      rowStart[i + 1] = sum;
      sum += rowCount[i];
    }
    for (int c = 0; c < width; c++) {
      for (int k = start[c]; k < start[c + 1]; k++) {
        int at = rowStart[row[k] + 1]++;
        column[at] = c;
        rowValue[at] = value[k];
      }
    }
  }

  /** Queues the lines with one entry; returns how many. */
  private int queueSingletons(int[] counts, int lines) {
    int queued = 0;
    for (int line = 0; line < lines; line++) {
      queue[queued] = line;
      queued += counts[line] == 1 ? 1 : 0;
    }
    return queued;
  }

  private void takeColumnSingletons() {
    int queued = queueSingletons(columnCount, width);
    for (int next = 0; next < queued; next++) {
      if (columnCount[queue[next]] == 1) {
        queued = pivotInColumn(queue[next], queued);
      }
    }
  }

  /** Moves the pivot's row into U; returns the new length of the queue. */
  private int pivotInColumn(int c, int queued) {
    int place = start[c];
    while (rowCount[row[place]] < 0) {
      place++;
    }
    if (Math.abs(value[place]) <= MarkowitzLu.SINGULAR) {
      return queued;
    }
    int i = row[place];
    double inverse = 1 / value[place];
    pivots.add(i, variables[c], value[place]);
    columnCount[c] = -1;
    rowCount[i] = -1;
    int length = queued;
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      int other = column[k];
      if (columnCount[other] > 0) {
        upper.add(i, variables[other], rowValue[k] * inverse);
        queue[length] = other;
        length += --columnCount[other] == 1 ? 1 : 0;
      }
    }
    return length;
  }

  private void takeRowSingletons() {
    int queued = queueSingletons(rowCount, rowCount.length);
    for (int next = 0; next < queued; next++) {
      if (rowCount[queue[next]] == 1) {
        queued = pivotInRow(queue[next], queued);
      }
    }
  }

  /** Moves the pivot's column into L; returns the new length of the queue. */
  private int pivotInRow(int i, int queued) {
    int place = rowStart[i];
    while (columnCount[column[place]] < 0) {
      place++;
    }
    int c = column[place];
    double pivot = rowValue[place];
    if (!isStable(pivot, c)) {
      return queued;
    }
    pivots.add(i, variables[c], pivot);
    columnCount[c] = -1;
    rowCount[i] = -1;
    int length = queued;
    for (int k = start[c]; k < start[c + 1]; k++) {
      int other = row[k];
      if (rowCount[other] > 0) {
        lower.add(other, i, value[k] / pivot);
        queue[length] = other;
        length += --rowCount[other] == 1 ? 1 : 0;
      }
    }
    return length;
  }

  /** No scaled entry reaches 2, so most pivots pass without a look at their column. */
  private boolean isStable(double pivot, int c) {
    double size = Math.abs(pivot);
    for (int k = start[c]; size < 2 * THRESHOLD && k < start[c + 1]; k++) {
      if (size < THRESHOLD * Math.abs(value[k]) && rowCount[row[k]] > 0) {
        return false;
      }
    }
    return size > MarkowitzLu.SINGULAR;
  }
}
