package org.mirsep.lp.factor;

import java.util.Arrays;

/**
 * A set of positions as bits, with a bit for each word too, so that a scan skips empty stretches.
 */
final class Marks {
  private final long[] words;
  private final long[] filled;

  Marks(int length) {
    words = new long[length / 64 + 1];
    filled = new long[words.length / 64 + 1];
  }

  void add(int position) {
    words[position >>> 6] |= 1L << position;
    filled[position >>> 12] |= 1L << (position >>> 6);
  }

  /** The least member from a position on, or −1. The position may be the length. */
  int next(int from) {
    int word = from >>> 6;
    long bits = words[word] & (-1L << from);
    if (bits == 0) {
      int group = word >>> 6;
      long later = filled[group] & (-2L << word);
      while (later == 0) {
        if (++group == filled.length) {
          return -1;
        }
        later = filled[group];
      }
      word = 64 * group + Long.numberOfTrailingZeros(later);
      bits = words[word];
    }
    return 64 * word + Long.numberOfTrailingZeros(bits);
  }

  /** The greatest member below a position, or −1. */
  int before(int limit) {
    int word = limit >>> 6;
    long bits = words[word] & ((1L << limit) - 1);
    if (bits == 0) {
      int group = word >>> 6;
      long earlier = filled[group] & ((1L << word) - 1);
      while (earlier == 0) {
        if (--group < 0) {
          return -1;
        }
        earlier = filled[group];
      }
      word = 64 * group + 63 - Long.numberOfLeadingZeros(earlier);
      bits = words[word];
    }
    return 64 * word + 63 - Long.numberOfLeadingZeros(bits);
  }

  /** Makes the members the list of a vector's non-zeros, clears its noise, and empties the set. */
  void moveTo(WorkVector vector) {
    int size = 0;
    for (int group = 0; group < filled.length; group++) {
      for (long some = filled[group]; some != 0; some &= some - 1) {
        int word = 64 * group + Long.numberOfTrailingZeros(some);
        for (long bits = words[word]; bits != 0; bits &= bits - 1) {
          int p = 64 * word + Long.numberOfTrailingZeros(bits);
          if (Math.abs(vector.value[p]) > WorkVector.DROP_TOLERANCE) {
            vector.index[size++] = p;
          } else {
            vector.value[p] = 0;
          }
        }
        words[word] = 0;
      }
      filled[group] = 0;
    }
    vector.size = size;
  }

  void clear() {
    Arrays.fill(words, 0);
    Arrays.fill(filled, 0);
  }
}
