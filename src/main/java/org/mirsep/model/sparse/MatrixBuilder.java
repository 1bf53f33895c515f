package org.mirsep.model.sparse;

import java.util.Arrays;

/** Builds a {@link SparseMatrix} line by line. The caller keeps a line's indices distinct. */
public final class MatrixBuilder {
  private int[] start = new int[16];
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int lines;
  private int size;

  public MatrixBuilder() {}

  /** Starts with the lines of a matrix, and room for so many more lines and entries. */
  public MatrixBuilder(SparseMatrix first, int moreLines, int moreEntries) {
    lines = first.lines();
    size = first.nonZeros();
    start = Arrays.copyOf(first.start(), lines + 1 + moreLines);
    index = Arrays.copyOf(first.index(), size + moreEntries);
    value = Arrays.copyOf(first.value(), size + moreEntries);
  }

  /** Adds an entry to the open line, unless it is zero. */
  public void add(int at, double entry) {
    if (entry == 0) {
      return;
    }
    if (size == index.length) {
      index = Arrays.copyOf(index, size + size / 2 + 4);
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

  public SparseMatrix build(int width) {
    boolean full = size == index.length;
    return new SparseMatrix(
        width,
        Arrays.copyOf(start, lines + 1),
        full ? index : Arrays.copyOf(index, size),
        full ? value : Arrays.copyOf(value, size));
  }
}
