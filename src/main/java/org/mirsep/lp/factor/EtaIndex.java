package org.mirsep.lp.factor;

import java.util.Arrays;

/** For each position, a list of the updates that have to do with it, the latest first. */
final class EtaIndex {
  /** Links count from 1, so that 0 ends a list. */
  private final int[] first;

  private int[] next = new int[256];
  private int[] update = new int[256];
  private int links;

  EtaIndex(int positions) {
    first = new int[positions];
  }

  void clear() {
    if (links > 0) {
      Arrays.fill(first, 0);
      links = 0;
    }
  }

  void add(int position, int eta) {
    if (++links == next.length) {
      next = Arrays.copyOf(next, 2 * links);
      update = Arrays.copyOf(update, 2 * links);
    }
    next[links] = first[position];
    update[links] = eta;
    first[position] = links;
  }

  /** Marks a position's updates after the given one; returns how many. */
  int mark(int position, int after, Marks marks) {
    int count = 0;
    for (int link = first[position]; link != 0 && update[link] > after; link = next[link]) {
      marks.add(update[link]);
      count++;
    }
    return count;
  }
}
