package org.mirsep.lp.factor;

import java.util.Arrays;

/** A dense array with a list of its non-zeros. */
public final class WorkVector {
  /** Entries below this are cancellation noise in a scaled LP. */
  public static final double DROP_TOLERANCE = 1e-14;

  /** Stands for a listed zero. Its products stay clear of the slow subnormal numbers. */
  static final double LISTED_ZERO = 1e-100;

  private static final long NOISE_BITS = Double.doubleToRawLongBits(DROP_TOLERANCE);

  public final double[] value;
  public final int[] index;
  public int size;

  public WorkVector(int length) {
    value = new double[length];
    index = new int[length + 1];
  }

  public void clear() {
    if (size > value.length / 8) {
      Arrays.fill(value, 0);
    } else {
      for (int k = 0; k < size; k++) {
        value[index[k]] = 0;
      }
    }
    size = 0;
  }

  /** Adds to an entry. A sum of zero is kept as a tiny number, to stay listed. */
  public void add(int at, double amount) {
    double old = value[at];
    if (old == 0) {
      index[size++] = at;
    }
    double sum = old + amount;
    value[at] = sum == 0 ? LISTED_ZERO : sum;
  }

  /** Lists the non-zeros among the first entries anew, and clears the noise. */
  public void relist(int length) {
    size = 0;
    listMore(0, length);
  }

  /**
   * The same for a range of which none is listed. A mask of all ones or none stands in for a
   * branch, which the processor could not predict.
   */
  void listMore(int from, int to) {
    int count = size;
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(value[i]);
      long kept = (NOISE_BITS - (bits & Long.MAX_VALUE)) >> 63;
      index[count] = i;
      value[i] = Double.longBitsToDouble(bits & kept);
      count -= (int) kept;
    }
    size = count;
  }

  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += value[index[k]] * value[index[k]];
    }
    return sum;
  }
}
