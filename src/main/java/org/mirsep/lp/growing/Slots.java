package org.mirsep.lp.growing;

import org.mirsep.lp.Tolerances;

/** The non-basic entries of a {@link GrowingSimplex}, and the ratio test among them. */
final class Slots {
  private static final double SMALLEST_PIVOT = 1e-7;

  /** Among ties, a pivot must be this share of the largest. */
  private static final double FAIR_PIVOT = 0.05;

  final int[] entry;
  final double[] value;
  final double[] lower;
  final double[] upper;

  /** The gain in the objective per unit. */
  final double[] cost;

  int size;

  /** The ratio test has changed the first {@link #moved} candidates, each by its move. */
  final int[] candidate;

  final double[] move;
  int moved;
  private final double[] ratio;

  Slots(int capacity) {
    entry = new int[capacity];
    value = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
    cost = new double[capacity];
    candidate = new int[capacity];
    move = new double[capacity];
    ratio = new double[capacity];
  }

  /** Adds an entry that rests at zero; returns its slot. */
  int add(int added, double least, double most) {
    set(size, added, 0, least, most);
    cost[size] = 0;
    return size++;
  }

  void set(int slot, int held, double at, double least, double most) {
    entry[slot] = held;
    value[slot] = at;
    lower[slot] = least;
    upper[slot] = most;
  }

  /**
   * Changes a combination of the slots by the amount needed, at the least cost. The cheapest slots
   * move to their bounds, and the one that is returned makes up the rest; −1 if none can.
   */
  int ratioTest(double[] line, double needed) {
    int count = collect(line, Math.signum(needed));
    double rest = needed;
    for (moved = 0; moved < count; ) {
      int end = nextTies(line, count);
      double reach = 0;
      for (int k = moved; k < end; k++) {
        reach += line[candidate[k]] * move[k];
      }
      if (end == count || Math.abs(reach) >= Math.abs(rest) - Tolerances.PRIMAL) {
        swap(moved, widest(line, end));
        int slot = candidate[moved];
        move[moved] = rest / line[slot];
        value[slot] += move[moved++];
        return slot;
      }
      rest -= reach;
      for (; moved < end; moved++) {
        value[candidate[moved]] = (move[moved] > 0 ? upper : lower)[candidate[moved]];
      }
    }
    return -1;
  }

  private int collect(double[] line, double sign) {
    int count = 0;
    for (int s = 0; s < size; s++) {
      double alpha = sign * line[s];
      if (Math.abs(alpha) > SMALLEST_PIVOT) {
        double room = (alpha > 0 ? upper[s] : lower[s]) - value[s];
        if (room * alpha > 0) {
          candidate[count] = s;
          move[count] = room;
          ratio[count++] = -cost[s] / alpha;
        }
      }
    }
    return count;
  }

  /** Brings the cheapest candidates that have not moved to the front; returns their end. */
  private int nextTies(double[] line, int count) {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = moved; k < count; k++) {
      if (ratio[k] < limit) {
        limit = Math.min(limit, ratio[k] + Tolerances.DUAL / Math.abs(line[candidate[k]]));
      }
    }
    limit = Math.max(limit, 0);
    int end = moved;
    for (int k = moved; k < count; k++) {
      if (!(ratio[k] > limit)) {
        swap(k, end++);
      }
    }
    return end;
  }

  /** Among the ties with a fair pivot, the one that can absorb the most. */
  private int widest(double[] line, int end) {
    double largest = 0;
    for (int k = moved; k < end; k++) {
      largest = Math.max(largest, Math.abs(line[candidate[k]]));
    }
    int best = moved;
    double most = 0;
    for (int k = moved; k < end; k++) {
      double pivot = Math.abs(line[candidate[k]]);
      if (pivot >= FAIR_PIVOT * largest && pivot * Math.abs(move[k]) > most) {
        most = pivot * Math.abs(move[k]);
        best = k;
      }
    }
    return best;
  }

  private void swap(int a, int b) {
    int slot = candidate[a];
    candidate[a] = candidate[b];
    candidate[b] = slot;
    double kept = move[a];
    move[a] = move[b];
    move[b] = kept;
    kept = ratio[a];
    ratio[a] = ratio[b];
    ratio[b] = kept;
  }
}
