package org.mirsep.source;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Rows by their distance, the nearest first, in a binary heap. */
final class RowQueue {
  private int[] rows = new int[64];
  private double[] distances = new double[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  int nearestRow() {
    return rows[0];
  }

  double nearestDistance() {
    return distances[0];
  }

  void add(int row, double distance) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      distances = Arrays.copyOf(distances, 2 * size);
    }
    raise(size++, row, distance);
  }

  /** Puts a row at a free place, or as far above it as its distance calls for. */
  private void raise(int free, int row, double distance) {
    int at = free;
    for (; at > 0 && distance < distances[(at - 1) / 2]; at = (at - 1) / 2) {
      rows[at] = rows[(at - 1) / 2];
      distances[at] = distances[(at - 1) / 2];
    }
    rows[at] = row;
    distances[at] = distance;
  }

  void removeNearest() {
    size--;
    int free = 0;
    for (int child = 1; child < size; child = 2 * free + 1) {
      child += distances[child + 1] < distances[child] && child + 1 < size ? 1 : 0;
      rows[free] = rows[child];
      distances[free] = distances[child];
      free = child;
    }
    raise(free, rows[size], distances[size]);
  }

  void retain(IntPredicate test) {
    int all = size;
    size = 0;
    for (int k = 0; k < all; k++) {
      if (test.test(rows[k])) {
        add(rows[k], distances[k]);
      }
    }
  }
}
