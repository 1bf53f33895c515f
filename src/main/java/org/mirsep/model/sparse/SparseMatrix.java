package org.mirsep.model.sparse;

import java.util.Arrays;

/**
 * A compressed matrix: line {@code i} (a row, or a column of the transpose) holds the entries from
 * {@code start[i]} up to {@code start[i + 1]}, with distinct indices below {@code width} and no
 * zeros. The arrays are shared, so nobody changes them.
 */
public record SparseMatrix(int width, int[] start, int[] index, double[] value) {
  public int lines() {
    return start.length - 1;
  }

  public int nonZeros() {
    return start[lines()];
  }

  public int length(int line) {
    return start[line + 1] - start[line];
  }

  /** A copy of one line. */
  public SparseVector line(int line) {
    return new SparseVector(
        Arrays.copyOfRange(index, start[line], start[line + 1]),
        Arrays.copyOfRange(value, start[line], start[line + 1]));
  }

  public double dot(int line, double[] dense) {
    double sum = 0;
    for (int k = start[line]; k < start[line + 1]; k++) {
      sum += value[k] * dense[index[k]];
    }
    return sum;
  }

  /** {@code target += factor · line}. */
  public void addTo(double[] target, int line, double factor) {
    for (int k = start[line]; k < start[line + 1]; k++) {
      target[index[k]] += factor * value[k];
    }
  }

  /** The matrix of some lines, in the given order. */
  public SparseMatrix select(int[] lines) {
    int[] first = new int[lines.length + 1];
    for (int k = 0; k < lines.length; k++) {
      first[k + 1] = first[k] + length(lines[k]);
    }
    int[] indices = new int[first[lines.length]];
    double[] entries = new double[indices.length];
    for (int k = 0; k < lines.length; k++) {
      System.arraycopy(index, start[lines[k]], indices, first[k], length(lines[k]));
      System.arraycopy(value, start[lines[k]], entries, first[k], length(lines[k]));
    }
    return new SparseMatrix(width, first, indices, entries);
  }

  /** The transpose, with each of its lines in index order. */
  public SparseMatrix transpose() {
    int[] first = new int[width + 1];
    for (int k = 0; k < nonZeros(); k++) {
      first[index[k] + 1]++;
    }
    for (int j = 0; j < width; j++) {
      first[j + 1] += first[j];
    }
    int[] next = Arrays.copyOf(first, width);
    int[] lineOf = new int[nonZeros()];
    double[] entries = new double[nonZeros()];
    for (int i = 0; i < lines(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        int at = next[index[k]]++;
        lineOf[at] = i;
        entries[at] = value[k];
      }
    }
    return new SparseMatrix(lines(), first, lineOf, entries);
  }
}
