package org.mirsep.model;

import java.util.Arrays;

/** Builds a {@link SparseMatrix} line by line. The caller keeps a line's indices distinct. */
public final class MatrixBuilder {
  private int[] start = new int[16];
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int lines;
  private int size;

  /** Adds an entry to the open line, unless it is zero. */
  public void add(int at, double entry) {
    if (entry == 0) {
      return;
    }
    if (size == index.length) {
      index = Arrays.copyOf(index, size + size / 2);
      value = Arrays.copyOf(value, index.length);
    }
    index[size] = at;
    value[size++] = entry;
  }

  /** Closes the open line and returns its number. */
  public int endLine() {
    if (lines + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[++lines] = size;
    return lines - 1;
  }

  /** Adds a whole line and returns its number. */
  public int addLine(SparseVector line) {
    for (int k = 0; k < line.size(); k++) {
      add(line.index()[k], line.value()[k]);
    }
    return endLine();
  }

  /** Adds a line of another matrix and returns its number. */
  public int addLine(SparseMatrix matrix, int line) {
    for (int k = matrix.start()[line]; k < matrix.start()[line + 1]; k++) {
      add(matrix.index()[k], matrix.value()[k]);
    }
    return endLine();
  }

  public SparseMatrix build(int width) {
    return new SparseMatrix(
        width,
        Arrays.copyOf(start, lines + 1),
        Arrays.copyOf(index, size),
        Arrays.copyOf(value, size));
  }
}
