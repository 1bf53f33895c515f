package org.mirsep.lp.factor;

import java.util.Arrays;

/** The rows, or the columns, of an active submatrix, in lists by their number of non-zeros. */
final class CountLists {
  /** The count of a line that is not active. */
  static final int GONE = -1;

  final int[] count;
  final int[] first;
  final int[] next;
  private final int[] previous;

  CountLists(int lines, int largestCount) {
    count = new int[lines];
    next = new int[lines];
    previous = new int[lines];
    first = new int[largestCount + 2];
    Arrays.fill(count, GONE);
    Arrays.fill(first, GONE);
  }

  void insert(int line, int nonZeros) {
    count[line] = nonZeros;
    next[line] = first[nonZeros];
    previous[line] = GONE;
    if (first[nonZeros] != GONE) {
      previous[first[nonZeros]] = line;
    }
    first[nonZeros] = line;
  }

  /** Takes a line out and returns its count. */
  int remove(int line) {
    int nonZeros = count[line];
    if (previous[line] == GONE) {
      first[nonZeros] = next[line];
    } else {
      next[previous[line]] = next[line];
    }
    if (next[line] != GONE) {
      previous[next[line]] = previous[line];
    }
    count[line] = GONE;
    return nonZeros;
  }
}
