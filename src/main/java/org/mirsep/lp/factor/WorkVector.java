package org.mirsep.lp.factor;

import java.util.Arrays;

/** A dense array with a list of its non-zeros. */
public final class WorkVector {
  /** Entries below this are cancellation noise in a scaled LP. */
  public static final double NOISE = 1e-14;

  private static final long NOISE_BITS = Double.doubleToRawLongBits(NOISE);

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

  /** Adds to an entry. A sum of zero is kept as the smallest normal number, to stay listed. */
  public void add(int at, double amount) {
    double old = value[at];
    if (old == 0) {
      index[size++] = at;
    }
    double sum = old + amount;
    value[at] = sum == 0 ? Double.MIN_NORMAL : sum;
  }

  /**
   * Lists the non-zeros among the first entries anew, and clears the noise. A mask of all ones or
   * none stands in for a branch, which the processor could not predict.
   */
  public void relist(int length) {
    int count = 0;
    for (int i = 0; i < length; i++) {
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
