package org.mirsep.model.sparse;

import java.util.Arrays;
import java.util.Map;

/**
 * Non-zeros by index, each index at most once. The arrays are shared, so nobody changes them.
 * Equality is by content.
 */
public record SparseVector(int[] index, double[] value) {
  public static final SparseVector EMPTY = new SparseVector(new int[0], new double[0]);

  /** The non-zeros of a dense vector, in index order. */
  public static SparseVector ofDense(double... dense) {
    int size = 0;
    for (double entry : dense) {
      size += entry == 0 ? 0 : 1;
    }
    int[] index = new int[size];
    double[] value = new double[size];
    for (int j = 0, k = 0; k < size; j++) {
      if (dense[j] != 0) {
        index[k] = j;
        value[k++] = dense[j];
      }
    }
    return new SparseVector(index, value);
  }

  public static SparseVector of(int index, double value) {
    return new SparseVector(new int[] {index}, new double[] {value});
  }

  /** The entries of a map, in its order. */
  public static SparseVector of(Map<Integer, ? extends Number> entries) {
    return new SparseVector(
        entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
        entries.values().stream().mapToDouble(Number::doubleValue).toArray());
  }

  public int size() {
    return index.length;
  }

  /** The entry at an index, by a linear search. */
  public double at(int wanted) {
    for (int k = 0; k < index.length; k++) {
      if (index[k] == wanted) {
        return value[k];
      }
    }
    return 0;
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * dense[index[k]];
    }
    return sum;
  }

  /** The Euclidean norm. */
  public double norm() {
    double sum = 0;
    for (double entry : value) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }

  public double largestMagnitude() {
    double largest = 0;
    for (double entry : value) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  public SparseVector times(double factor) {
    double[] scaled = new double[value.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = factor * value[k];
    }
    return new SparseVector(index, scaled);
  }

  /**
   * The entries of some indices, renumbered.
   *
   * @param place each index's new number, or −1 to leave it out
   * @param length at least the number of indices kept
   */
  public SparseVector restrict(int[] place, int length) {
    int[] kept = new int[Math.min(index.length, length)];
    double[] entries = new double[kept.length];
    int size = 0;
    for (int k = 0; k < index.length; k++) {
      if (place[index[k]] >= 0) {
        kept[size] = place[index[k]];
        entries[size++] = value[k];
      }
    }
    return size == kept.length
        ? new SparseVector(kept, entries)
        : new SparseVector(Arrays.copyOf(kept, size), Arrays.copyOf(entries, size));
  }

  /** {@code target += factor · this}. */
  public void addTo(double[] target, double factor) {
    for (int k = 0; k < index.length; k++) {
      target[index[k]] += factor * value[k];
    }
  }

  public double[] toDense(int length) {
    double[] dense = new double[length];
    for (int k = 0; k < index.length; k++) {
      dense[index[k]] = value[k];
    }
    return dense;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseVector that
        && Arrays.equals(index, that.index)
        && Arrays.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(index) + Arrays.hashCode(value);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < index.length; k++) {
      text.append(k == 0 ? "" : " ").append(value[k]).append("*[").append(index[k]).append(']');
    }
    return text.toString();
  }
}
