package org.mirsep.lp.factor;

import java.util.Arrays;

/** Growing sparse lines in shared arrays. A full line moves to the end. */
final class LinePool {
  final int[] start;
  final int[] end;
  int[] index = new int[256];
  double[] value;
  private final boolean withValues;
  private final int[] limit;
  private int used;

  LinePool(int lines, boolean withValues) {
    this.withValues = withValues;
    start = new int[lines];
    end = new int[lines];
    limit = new int[lines];
    value = new double[withValues ? index.length : 0];
  }

  void clear() {
    used = 0;
  }

  /** Starts a line afresh, with room for the given number of entries. */
  void open(int line, int room) {
    if (used + room > index.length) {
      index = Arrays.copyOf(index, (used + room) * 3 / 2);
      value = withValues ? Arrays.copyOf(value, index.length) : value;
    }
    start[line] = used;
    end[line] = used;
    used += room;
    limit[line] = used;
  }

  /** Appends an index and returns its place. */
  int append(int line, int at) {
    if (end[line] == limit[line]) {
      int from = start[line];
      int length = end[line] - from;
      open(line, length + length / 2 + 4);
      System.arraycopy(index, from, index, start[line], length);
      if (withValues) {
        System.arraycopy(value, from, value, start[line], length);
      }
      end[line] += length;
    }
    index[end[line]] = at;
    return end[line]++;
  }

  void append(int line, int at, double entry) {
    int place = append(line, at);
    value[place] = entry;
  }

  /** The place of an index that the line holds. */
  int find(int line, int at) {
    int place = start[line];
    while (index[place] != at) {
      place++;
    }
    return place;
  }

  /** Takes an index that it holds out of a line with values, and returns its value. */
  double remove(int line, int at) {
    int place = find(line, at);
    double entry = value[place];
    int last = --end[line];
    index[place] = index[last];
    value[place] = value[last];
    return entry;
  }

  double largest(int line) {
    double largest = 0;
    for (int k = start[line]; k < end[line]; k++) {
      double size = Math.abs(value[k]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }
}
