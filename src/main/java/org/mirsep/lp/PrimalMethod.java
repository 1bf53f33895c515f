package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.lp.factor.WorkVector;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Stop;

/**
 * The primal simplex method with devex pricing, from a feasible basis. It widens bounds where it
 * must to move, so its optimum is that of the bounds that it leaves in the tableau.
 */
final class PrimalMethod {
  /** Every step moves the leaving entry at least this far, so that the method cannot cycle. */
  private static final double SMALLEST_MOVE = 1e-12;

  private static final double LARGEST_WEIGHT = 1e8;

  private final Tableau lp;
  private final double[] weight;
  private double step;

  PrimalMethod(Tableau lp) {
    this.lp = lp;
    weight = new double[lp.entries];
  }

  /** Runs from current values and reduced costs until the tableau's work reaches the limit. */
  Status run(long workLimit, Stop stop) {
    Arrays.fill(weight, 1);
    while (lp.hasWorkLeft(workLimit) && !stop.requested()) {
      int entering = chooseColumn();
      if (entering < 0) {
        return Status.OPTIMAL;
      }

      boolean fresh = lp.basis.updates() == 0;
      double direction = -Math.signum(lp.reducedCost[entering]);
      lp.solveColumn(entering);
      int position = chooseRow(entering, direction);
      boolean sound = Double.isFinite(step) && move(entering, direction, position);
      if (!sound && fresh) {
        return Double.isFinite(step) ? Status.FAILED : Status.UNBOUNDED;
      }
      if (!sound || lp.isWorn()) {
        renew();
      }
    }
    return Status.STOPPED;
  }

  /**
   * Moves each non-basic variable that rests between its bounds towards the nearer one, until it is
   * there or basic. That changes no reduced cost, as its own is zero.
   */
  Status pushToVertex(long workLimit, Stop stop) {
    for (int j = 0; j < lp.variables; j++) {
      double direction = room(j, 1) < room(j, -1) ? 1 : -1;
      if (lp.isBasic(j) || room(j, direction) == 0 || Double.isInfinite(room(j, direction))) {
        continue;
      }
      if (!lp.hasWorkLeft(workLimit) || stop.requested()) {
        return Status.STOPPED;
      }
      lp.solveColumn(j);
      if (!move(j, direction, chooseRow(j, direction)) || lp.isWorn()) {
        renew();
      }
    }
    return Status.OPTIMAL;
  }

  private void renew() {
    lp.refactor();
    lp.computeValues();
    lp.computeReducedCosts();
  }

  private int chooseColumn() {
    int best = -1;
    double bestScore = 0;
    for (int k = 0; k < lp.entries; k++) {
      double slope = lp.reducedCost[k];
      if (slope * slope > bestScore * weight[k]
          && lp.attraction(k) > Tolerances.DUAL
          && !lp.isBasic(k)) {
        bestScore = slope * slope / weight[k];
        best = k;
      }
    }
    lp.work += LpCost.sweep(lp.entries);
    return best;
  }

  /** Harris's ratio test. Sets the step; −1 means that the entering entry meets its own bound. */
  private int chooseRow(int entering, double direction) {
    WorkVector column = lp.column;
    double own = room(entering, direction);
    double limit = own;
    for (int k = 0; k < column.size; k++) {
      double rate = -direction * column.value[column.index[k]];
      if (Math.abs(rate) > Tolerances.PIVOT) {
        double room = room(lp.basis.head[column.index[k]], rate);
        limit = Math.min(limit, (room + Tolerances.PRIMAL) / Math.abs(rate));
      }
    }
    step = own;
    int best = -1;
    double largest = Tolerances.PIVOT;
    for (int k = 0; k < column.size && limit < own; k++) {
      double rate = -direction * column.value[column.index[k]];
      double room = room(lp.basis.head[column.index[k]], rate);
      if (Math.abs(rate) > largest && room <= limit * Math.abs(rate)) {
        largest = Math.abs(rate);
        best = column.index[k];
        step = Math.max(room, SMALLEST_MOVE) / largest;
      }
    }
    lp.work += LpCost.primalRatioTest(column.size);
    return best;
  }

  private double room(int entry, double direction) {
    double value = lp.value[entry];
    return Math.max(0, direction > 0 ? lp.upper[entry] - value : value - lp.lower[entry]);
  }

  private boolean move(int entering, double direction, int position) {
    if (position >= 0) {
      lp.solveInverseRow(position);
      lp.price();
      if (!lp.pivotsAgree(position, entering)) {
        return false;
      }
    }
    WorkVector column = lp.column;
    for (int k = 0; k < column.size; k++) {
      lp.value[lp.basis.head[column.index[k]]] -= direction * step * column.value[column.index[k]];
    }
    if (position < 0) {
      lp.value[entering] = direction > 0 ? lp.upper[entering] : lp.lower[entering];
      return true;
    }
    int leaving = lp.basis.head[position];
    (direction * column.value[position] > 0 ? lp.lower : lp.upper)[leaving] = lp.value[leaving];
    lp.value[entering] += direction * step;
    updateWeights(leaving, entering);
    lp.exchange(position, entering);
    return true;
  }

  private void updateWeights(int leaving, int entering) {
    WorkVector row = lp.row;
    double pivotWeight = weight[entering] / (row.value[entering] * row.value[entering]);
    if (weight[entering] > LARGEST_WEIGHT) {
      Arrays.fill(weight, 1);
      return;
    }
    for (int k = 0; k < row.size; k++) {
      int j = row.index[k];
      double candidate = row.value[j] * row.value[j] * pivotWeight;
      weight[j] = candidate > weight[j] ? candidate : weight[j];
    }
    weight[leaving] = Math.max(1, pivotWeight);
    lp.work += LpCost.sweep(row.size);
  }
}
