package org.mirsep.model.sparse;

/** A reusable sum of sparse vectors, which lists each index that it has touched. */
public final class Accumulator {
  private final double[] value;
  private final boolean[] listed;
  private final int[] index;
  private int size;

  public Accumulator(int length) {
    value = new double[length];
    listed = new boolean[length];
    index = new int[length];
  }

  public void add(int at, double amount) {
    if (!listed[at]) {
      listed[at] = true;
      index[size++] = at;
    }
    value[at] += amount;
  }

  public void add(SparseVector vector, double factor) {
    for (int k = 0; k < vector.size(); k++) {
      add(vector.index()[k], factor * vector.value()[k]);
    }
  }

  public void addLine(SparseMatrix matrix, int line, double factor) {
    for (int k = matrix.start()[line]; k < matrix.start()[line + 1]; k++) {
      add(matrix.index()[k], factor * matrix.value()[k]);
    }
  }

  public void set(int at, double entry) {
    add(at, 0);
    value[at] = entry;
  }

  public double get(int at) {
    return value[at];
  }

  public boolean has(int at) {
    return listed[at];
  }

  /** The number of indices touched. */
  public int size() {
    return size;
  }

  /** The k-th index touched. */
  public int index(int k) {
    return index[k];
  }

  public void clear() {
    for (int k = 0; k < size; k++) {
      value[index[k]] = 0;
      listed[index[k]] = false;
    }
    size = 0;
  }

  /** The non-zeros, in the order in which they were touched. */
  public SparseVector toVector() {
    int count = 0;
    for (int k = 0; k < size; k++) {
      count += value[index[k]] == 0 ? 0 : 1;
    }
    int[] indices = new int[count];
    double[] entries = new double[count];
    for (int k = 0, at = 0; at < count; k++) {
      if (value[index[k]] != 0) {
        indices[at] = index[k];
        entries[at++] = value[index[k]];
      }
    }
    return new SparseVector(indices, entries);
  }
}
