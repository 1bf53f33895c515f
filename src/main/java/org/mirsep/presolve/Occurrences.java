package org.mirsep.presolve;

import java.util.Arrays;

/** The constraints in which one slot occurs, by number, with its size in each. */
final class Occurrences {
  private static final int[] NO_NUMBERS = {};
  private static final double[] NO_SIZES = {};

  int[] numbers = NO_NUMBERS;
  double[] sizes = NO_SIZES;
  int count;

  /** Whether some of them may be idle. */
  boolean hasIdle;

  void add(int number, double size) {
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count + 2);
      sizes = Arrays.copyOf(sizes, numbers.length);
    }
    numbers[count] = number;
    sizes[count++] = size;
  }

  /** Puts the last entry in the place of the k-th. */
  void remove(int k) {
    numbers[k] = numbers[--count];
    sizes[k] = sizes[count];
  }
}
