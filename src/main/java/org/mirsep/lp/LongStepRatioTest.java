package org.mirsep.lp;

import org.mirsep.cost.LpCost;
import org.mirsep.lp.factor.WorkVector;

/**
 * The dual ratio test with bound flipping and Harris's tolerance: it passes breakpoints for as long
 * as the dual objective improves, and takes a large pivot among the last ones.
 */
final class LongStepRatioTest {
  /** A pivot this much smaller than one already passed is not worth the longer step. */
  private static final double SMALL_PIVOT = 1e-3;

  /** The first {@link #flipCount} entries move to their other bound. */
  final int[] entry;

  int flipCount;
  private final Tableau lp;
  private final double[] pivot;
  private final double[] ratio;
  private final double[] drop;
  private int count;

  LongStepRatioTest(Tableau lp) {
    this.lp = lp;
    entry = new int[lp.entries];
    pivot = new double[lp.entries];
    ratio = new double[lp.entries];
    drop = new double[lp.entries];
  }

  /**
   * The entering entry for the tableau's row, or −1 if the row proves infeasibility.
   *
   * @param excess how far the leaving entry is above (positive) or below its bound
   */
  int choose(double excess) {
    double slope = Math.abs(excess);
    narrow(collect(Math.signum(excess)), slope);
    int best = -1;
    double largestPassed = 0;
    for (int passed = 0; passed < count; ) {
      int end = nextGroup(passed);
      int largest = passed;
      for (int k = passed; k < end; k++) {
        slope -= drop[k];
        largest = pivot[k] > pivot[largest] ? k : largest;
      }
      if (pivot[largest] >= SMALL_PIVOT * Math.min(1, largestPassed)) {
        best = slope > 0 ? largest : widest(passed, end, largest);
        flipCount = passed;
      }
      largestPassed = Math.max(largestPassed, pivot[largest]);
      if (slope <= Tolerances.PRIMAL) {
        return best < 0 ? -1 : entry[best];
      }
      passed = end;
    }
    return -1;
  }

  /** Lists the breakpoints and returns the smallest ratio, with tolerance. */
  private double collect(double sign) {
    WorkVector row = lp.row;
    double smallest = Double.POSITIVE_INFINITY;
    count = 0;
    int movable = listMovable(sign);
    for (int k = 0; k < movable; k++) {
      int j = entry[k];
      double alpha = sign * row.value[j];
      if (Math.abs(alpha) > Tolerances.PIVOT && !lp.isBasic(j)) {
        double inverse = 1 / alpha;
        entry[count] = j;
        pivot[count] = Math.abs(alpha);
        ratio[count] = lp.reducedCost[j] * inverse;
        drop[count] = drop[k];
        double relaxed = ratio[count++] + Tolerances.DUAL * Math.abs(inverse);
        smallest = relaxed < smallest ? relaxed : smallest;
      }
    }
    lp.work += LpCost.dualRatioTest(row.size);
    return smallest;
  }

  /**
   * Lists the entries that have room to move the right way, with their drops. Half of them do, so
   * masks stand in for branches that the processor could not predict.
   */
  private int listMovable(double sign) {
    WorkVector row = lp.row;
    int listed = 0;
    for (int k = 0; k < row.size; k++) {
      int j = row.index[k];
      double alpha = sign * row.value[j];
      long up = Double.doubleToRawLongBits((lp.upper[j] - lp.value[j]) * alpha);
      long down = Double.doubleToRawLongBits((lp.lower[j] - lp.value[j]) * alpha);
      long positive = (up & ~(up >> 63)) | (down & ~(down >> 63));
      entry[listed] = j;
      drop[listed] = Double.longBitsToDouble(positive);
      listed += (int) (-positive >>> 63);
    }
    return listed;
  }

  /** Keeps a short list of the first breakpoints that together use up the slope. */
  private void narrow(double smallest, double slope) {
    int kept = 0;
    double limit = Math.max(smallest, 0);
    for (double dropped = 0; dropped < slope && kept < count; ) {
      double next = Double.POSITIVE_INFINITY;
      lp.work += count - kept;
      for (int k = kept; k < count; k++) {
        if (!(ratio[k] > limit)) {
          dropped += drop[k];
          swap(k, kept++);
        } else if (ratio[k] < next) {
          next = ratio[k];
        }
      }
      limit = 3 * next;
    }
    count = kept;
  }

  /** Moves the next breakpoints that tie within tolerance to the front; returns their end. */
  private int nextGroup(int from) {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = from; k < count; k++) {
      if (ratio[k] < limit) {
        limit = Math.min(limit, ratio[k] + Tolerances.DUAL / pivot[k]);
      }
    }
    limit = Math.max(limit, 0);
    int end = from;
    for (int k = from; k < count; k++) {
      if (!(ratio[k] > limit)) {
        swap(k, end++);
      }
    }
    lp.work += LpCost.sweep(count - from);
    return end;
  }

  /** Among the large pivots of a group, the one that can absorb the most. */
  private int widest(int from, int to, int largest) {
    int best = largest;
    for (int k = from; k < to; k++) {
      if (drop[k] > drop[best] && pivot[k] > 0.1 * pivot[largest]) {
        best = k;
      }
    }
    return best;
  }

  private void swap(int a, int b) {
    int kept = entry[a];
    entry[a] = entry[b];
    entry[b] = kept;
    swap(pivot, a, b);
    swap(ratio, a, b);
    swap(drop, a, b);
  }

  private static void swap(double[] array, int a, int b) {
    double kept = array[a];
    array[a] = array[b];
    array[b] = kept;
  }
}
