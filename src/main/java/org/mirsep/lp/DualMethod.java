package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.lp.factor.WorkVector;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Stop;

/**
 * The dual simplex method with steepest-edge pricing. It shifts costs where it must to stay dual
 * feasible, so its optimum is that of the costs that it leaves in the tableau.
 */
final class DualMethod {
  private static final double SMALLEST_WEIGHT = 1e-4;

  /** A pivot that the method can do without must be this large, to keep the basis sound. */
  private static final double SMALLEST_OPTIONAL_PIVOT = 1e-6;

  /** A row whose true weight is so many times its estimate must compete again. */
  private static final double WEIGHT_ERROR = 4;

  /** At a new basis all estimates may be that far off, so only so many do for one pivot. */
  private static final int MOST_REJECTED = 16;

  /** Only the latest infeasible positions compete to leave: more, the dearer a pivot is. */
  private static final int LEAST_PRICED = 150;

  private static final int PRICED_PER_ENTRY = 4;

  /** By entry: the squared norm of its row of B⁻¹, while it is basic. */
  final double[] weight;

  private final Tableau lp;
  private final LongStepRatioTest ratioTest;
  private final WorkVector scratch;

  /** For the non-zeros of the entering column: their rows of B⁻¹ times the leaving one's. */
  private final double[] products;

  /** Positions that may be infeasible. */
  private final int[] suspects;

  private final boolean[] suspected;
  private int suspectCount;

  DualMethod(Tableau lp) {
    this.lp = lp;
    int rows = lp.basis.head.length;
    ratioTest = new LongStepRatioTest(lp);
    weight = new double[lp.entries];
    Arrays.fill(weight, 1);
    scratch = new WorkVector(rows);
    products = new double[rows];
    suspects = new int[rows];
    suspected = new boolean[rows];
  }

  /**
   * Runs from the factored basis until the tableau's work reaches the limit at most.
   *
   * @param longestStall it also stops after so many pivots in a row that gain nothing
   */
  Status run(long workLimit, int longestStall, Stop stop) {
    restart();
    int stall = 0;
    int rejected = 0;
    for (int step = 1; lp.hasWorkLeft(workLimit) && stall < longestStall; step++) {
      if (step % 8 == 0 && stop.requested()) {
        break;
      }
      int position = chooseRow();
      if (position < 0) {
        if (!lp.sifting.wake()) {
          return Status.OPTIMAL;
        }

        lp.refactor();
        restart();
        continue;
      }
      if (!isWeightSound(position) && ++rejected <= MOST_REJECTED) {
        continue;
      }
      rejected = 0;
      boolean fresh = lp.basis.updates() == 0;
      int entering = chooseColumn(position);
      boolean sound = entering >= 0 && lp.pivotsAgree(position, entering);
      if (sound) {
        stall = Math.abs(lp.reducedCost[entering]) > Tolerances.DUAL ? 0 : stall + 1;
        pivot(position, entering);
      } else if (fresh) {
        return entering < 0 ? Status.INFEASIBLE : Status.FAILED;
      }
      if (!sound || lp.isWorn()) {
        lp.sifting.wake();
        lp.refactor();
        restart();
      }
    }
    return Status.STOPPED;
  }

  /**
   * The pivot that would follow if a basic entry at its bound were just outside, if it is sound.
   */
  void pivotOut(int entry) {
    boolean atUpper = lp.upper[entry] - lp.value[entry] < lp.value[entry] - lp.lower[entry];
    int entering = partnerOf(entry, atUpper);
    if (entering >= 0) {
      swap(entry, atUpper, entering, SMALLEST_OPTIONAL_PIVOT);
    }
  }

  /**
   * What would enter if a basic entry were just outside a bound, or −1. Leaves the tableau's row.
   */
  int partnerOf(int entry, boolean atUpper) {
    lp.solveInverseRow(lp.basis.position[entry]);
    lp.price();
    return ratioTest.choose((atUpper ? 1 : -1) * Double.MIN_NORMAL);
  }

  /** Exchanges an entry and its partner if the pivot is sound; returns whether it is. */
  boolean swap(int entry, boolean atUpper, int entering, double smallestPivot) {
    if (Math.abs(lp.row.value[entering]) < smallestPivot) {
      return false;
    }
    int position = lp.basis.position[entry];
    lp.solveColumn(entering);
    boolean sound = lp.pivotsAgree(position, entering);
    if (sound) {
      lp.value[entry] = atUpper ? lp.upper[entry] : lp.lower[entry];
      lp.exchange(position, entering);
    }
    if (lp.isWorn()) {
      lp.refactor();
      lp.computeReducedCosts();
    }
    return sound;
  }

  private void restart() {
    lp.computeReducedCosts();
    for (int k = 0; k < lp.entries; k++) {
      double slope = lp.reducedCost[k];
      if (slope != 0 && lp.attraction(k) > Tolerances.DUAL) {
        double bound = slope > 0 ? lp.lower[k] : lp.upper[k];
        if (Double.isFinite(bound)) {
          lp.value[k] = bound;
        } else {
          lp.shiftCost(k, -slope * (1 + 1e-6 * (1 + k % 7)));
        }
      }
    }
    lp.computeValues();
    Arrays.fill(suspected, false);
    suspectCount = 0;
    for (int p = 0; p < lp.basis.size; p++) {
      watch(p, lp.basis.head[p]);
    }
    lp.work += LpCost.checkBounds(lp.entries);
  }

  private void watch(int position, int entry) {
    if (lp.isViolated(entry) && !suspected[position]) {
      suspected[position] = true;
      suspects[suspectCount++] = position;
    }
  }

  private int chooseRow() {
    int best = -1;
    while (best < 0 && suspectCount > 0) {
      best = chooseAmongLatest();
    }
    return best;
  }

  private int chooseAmongLatest() {
    int best = -1;
    double bestScore = 0;
    int priced = LEAST_PRICED + PRICED_PER_ENTRY * (lp.row.size + lp.column.size);
    int first = Math.max(0, suspectCount - priced);
    int kept = first;
    for (int k = first; k < suspectCount; k++) {
      int position = suspects[k];
      int entry = lp.basis.head[position];
      double excess = lp.infeasibility(entry);
      if (excess > Tolerances.PRIMAL) {
        suspects[kept++] = position;
        if (excess * excess > bestScore * weight[entry]) {
          bestScore = excess * excess / weight[entry];
          best = position;
        }
      } else {
        suspected[position] = false;
      }
    }
    lp.work += LpCost.checkBounds(suspectCount - first);
    suspectCount = kept;
    return best;
  }

  private double violatedBound(int entry) {
    return lp.value[entry] > lp.upper[entry] ? lp.upper[entry] : lp.lower[entry];
  }

  /** Computes the row of B⁻¹ and so the true weight; false if the estimate was far too low. */
  private boolean isWeightSound(int position) {
    int entry = lp.basis.head[position];
    double estimate = weight[entry];
    lp.solveInverseRow(position);
    weight[entry] = Math.max(SMALLEST_WEIGHT, lp.inverseRow.squaredNorm());
    return !(weight[entry] > WEIGHT_ERROR * estimate);
  }

  private int chooseColumn(int position) {
    int leaving = lp.basis.head[position];
    lp.price();
    int entering = ratioTest.choose(lp.value[leaving] - violatedBound(leaving));
    if (entering >= 0) {
      lp.solveColumn(entering);
    }
    return entering;
  }

  private void pivot(int position, int entering) {
    int leaving = lp.basis.head[position];
    double bound = violatedBound(leaving);
    double sign = Math.signum(lp.value[leaving] - bound);
    if (sign * lp.reducedCost[entering] * lp.row.value[entering] < 0) {
      lp.shiftCost(entering, -lp.reducedCost[entering]);
    }
    flipBounds(sign);
    updateWeights(position, entering);
    double step = (lp.value[leaving] - bound) / lp.column.value[position];
    moveBasics(lp.column, step);
    lp.value[entering] += step;
    lp.value[leaving] = bound;
    lp.exchange(position, entering);
    watch(position, entering);
  }

  private void flipBounds(double sign) {
    if (ratioTest.flipCount == 0) {
      return;
    }
    scratch.clear();
    for (int k = 0; k < ratioTest.flipCount; k++) {
      int j = ratioTest.entry[k];
      double bound = sign * lp.row.value[j] > 0 ? lp.upper[j] : lp.lower[j];
      lp.addColumn(scratch, j, bound - lp.value[j]);
      lp.value[j] = bound;
    }
    lp.basis.solve(scratch);
    moveBasics(scratch, 1);
  }

  private void moveBasics(WorkVector direction, double step) {
    for (int k = 0; k < direction.size; k++) {
      int position = direction.index[k];
      int entry = lp.basis.head[position];
      lp.value[entry] -= step * direction.value[position];
      watch(position, entry);
    }
    lp.work += LpCost.checkBounds(direction.size);
  }

  /** Forrest and Goldfarb's update. It uses up the row of B⁻¹. */
  private void updateWeights(int position, int entering) {
    WorkVector column = lp.column;
    double pivot = column.value[position];
    double pivotWeight = weight[lp.basis.head[position]] / (pivot * pivot);
    lp.basis.solveAt(lp.inverseRow, column, products);
    double factor = -2 / pivot;
    double leastRate = 1 / (WEIGHT_ERROR * pivot * pivot);
    for (int k = 0; k < column.size; k++) {
      int p = column.index[k];
      int entry = lp.basis.head[p];
      double alpha = column.value[p];
      double updated = weight[entry] + alpha * (alpha * pivotWeight + factor * products[k]);
      double least = entry < lp.variables ? SMALLEST_WEIGHT + leastRate * alpha * alpha : 1;
      weight[entry] = updated > least ? updated : least;
    }
    weight[entering] = Math.max(pivotWeight, SMALLEST_WEIGHT);
  }
}
