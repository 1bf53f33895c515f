package org.mirsep.lp;

import java.util.Arrays;

/** A dense array with a list of its non-zeros. */
final class WorkVector {
  /** Entries below this are cancellation noise in a scaled LP. */
  static final double NOISE = 1e-14;

  final double[] value;
  final int[] index;
  int size;

  WorkVector(int length) {
    value = new double[length];
    index = new int[length + 1];
  }

  void clear() {
    if (size > value.length / 8) {
      Arrays.fill(value, 0);
    } else {
      for (int k = 0; k < size; k++) {
        value[index[k]] = 0;
      }
    }
    size = 0;
  }

  /** Adds to an entry. A sum of zero is kept as the smallest normal number, to stay listed. */
  void add(int at, double amount) {
    double old = value[at];
    if (old == 0) {
      index[size++] = at;
    }
    double sum = old + amount;
    value[at] = sum == 0 ? Double.MIN_NORMAL : sum;
  }

  /** Lists the non-zeros among the first entries anew, and clears the noise. */
  void relist(int length) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      double entry = value[i];
      boolean kept = Math.abs(entry) > NOISE;
      index[count] = i;
      value[i] = kept ? entry : 0;
      count += kept ? 1 : 0;
    }
    size = count;
  }

  double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += value[index[k]] * value[index[k]];
    }
    return sum;
  }
}
