package org.mirsep.closure.master;

import java.util.Arrays;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The variables that the master LP holds. In a wide model, the others stay at a bound until their
 * reduced costs call for them, which keeps dense cuts short.
 */
final class WorkingColumns {
  private static final double SPARE_PER_BASIC = 1.5;
  private static final int FEWEST_SPARE = 200;

  /** With fewer rows, or fewer variables per row, the whole first LP is as quick. */
  private static final int FEWEST_ROWS_TO_SEED = 200;

  private static final int VERY_WIDE = 30;
  private static final int SEEDS_PER_ROW = 2;

  /** A price below this, relative to the variable's cost, does not call for it. */
  private static final double NO_GAIN = 1e-10;

  /** A threshold on prices is estimated from about this many. */
  private static final int SAMPLE = 2000;

  /** Each variable's place in the LP, or −1. */
  final int[] place;

  int[] members = new int[0];

  private final BoundedSystem system;
  private final MasterSolution solution;
  private final double[] scales;

  WorkingColumns(BoundedSystem system, MasterSolution solution, double[] scales) {
    this.system = system;
    this.solution = solution;
    this.scales = scales;
    place = new int[scales.length];
    admit(place.length);
  }

  boolean isComplete() {
    return members.length == place.length;
  }

  /** Keeps the basic variables and those with the smallest reduced costs, if that halves the LP. */
  void choose() {
    int basic = 0;
    for (int j = 0; j < place.length; j++) {
      boolean atBound = solution.status[j] == Basis.LOWER || solution.status[j] == Basis.UPPER;
      place[j] = atBound ? -1 : 0;
      basic += atBound ? 0 : 1;
    }
    int spare = (int) (SPARE_PER_BASIC * basic) + FEWEST_SPARE;
    admit(spare);
    if (2 * members.length > place.length) {
      admit(place.length);
    }
  }

  /**
   * Starts a very wide model on the variables of each row that cost least per entry. That cost
   * stands in for the reduced costs until there is an optimum.
   */
  void seed() {
    SparseMatrix rows = system.rows();
    if (rows.lines() < FEWEST_ROWS_TO_SEED || place.length / rows.lines() < VERY_WIDE) {
      return;
    }
    for (int j = 0; j < place.length; j++) {
      boolean rests = solution.cost[j] >= 0 && Double.isFinite(system.lower(j));
      place[j] = rests ? -1 : 0;
      solution.point[j] = rests ? system.lower(j) : 0;
      solution.reducedCosts[j] = solution.cost[j] / Math.max(1, system.columns().length(j));
    }
    for (int row = 0; row < rows.lines(); row++) {
      for (int taken = 0; taken < SEEDS_PER_ROW; taken++) {
        markCheapest(rows, row);
      }
    }
    admit(0);
  }

  private void markCheapest(SparseMatrix rows, int row) {
    int best = -1;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int j = rows.index()[k];
      best = place[j] < 0 && (best < 0 || price(j) < price(best)) ? j : best;
    }
    if (best >= 0) {
      place[best] = 0;
    }
  }

  /** How many of the variables outside would improve the solution. */
  int attractive() {
    int count = 0;
    for (int j = 0; j < place.length; j++) {
      count += place[j] < 0 && price(j) < -NO_GAIN * Math.abs(solution.cost[j] * scales[j]) ? 1 : 0;
    }
    return count;
  }

  /** Admits about so many more variables, the cheapest first. */
  void admit(int count) {
    double threshold = threshold(count);
    int[] all = new int[place.length];
    int size = 0;
    for (int j = 0; j < place.length; j++) {
      if (place[j] >= 0 || !(price(j) > threshold)) {
        place[j] = size;
        all[size++] = j;
      }
    }
    members = Arrays.copyOf(all, size);
  }

  /** The price of a variable outside, so that at least one is admitted. */
  private double threshold(int count) {
    int stride = 1 + Math.min(place.length / SAMPLE, count / 32);
    double[] prices = new double[place.length / stride + 1];
    int size = 0;
    for (int j = 0; j < place.length && count < place.length; j += stride) {
      if (place[j] < 0) {
        prices[size++] = price(j);
      }
    }
    Arrays.sort(prices, 0, size);
    return count / stride < size ? prices[count / stride] : Double.POSITIVE_INFINITY;
  }

  /** The scaled cost of moving a variable off its bound. */
  private double price(int j) {
    double sign = solution.status[j] == Basis.UPPER ? -1 : 1;
    return system.isFixed(j) ? Double.MAX_VALUE : sign * solution.reducedCosts[j] * scales[j];
  }

  /** The members' entries of a vector over all variables. */
  double[] gather(double[] all) {
    double[] some = new double[members.length];
    Arrays.setAll(some, k -> all[members[k]]);
    return some;
  }
}
