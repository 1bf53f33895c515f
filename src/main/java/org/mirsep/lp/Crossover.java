package org.mirsep.lp;

import org.mirsep.model.Stop;

/**
 * Leads from approximate duals to a basis that has nearly the same. Where an LP is degenerate, more
 * rows have a dual than a basis can hold tight. The others are basic at first, with their duals as
 * costs, and each takes one pivot at most to lose that cost.
 */
final class Crossover {
  /** A row keeps its cost rather than leave by a smaller pivot. */
  private static final double SMALLEST_PIVOT = 1e-3;

  private final Tableau lp;
  private final DualMethod dual;

  Crossover(Tableau lp, DualMethod dual) {
    this.lp = lp;
    this.dual = dual;
  }

  /** Leaves a basis that is dual feasible for slightly shifted costs. */
  void adopt(double[] duals, long workLimit, Stop stop) {
    for (int k = 0; k < lp.entries; k++) {
      if (lp.isBasic(k)) {
        lp.cost[k] = k < lp.variables ? lp.matrix.columns.dot(k, duals) : -duals[k - lp.variables];
      }
    }
    shiftToFeasibility();
    for (int k = lp.variables; k < lp.entries && lp.hasWorkLeft(workLimit); k++) {
      if (lp.isBasic(k) && lp.cost[k] != 0 && !stop.requested()) {
        push(k);
      }
    }
  }

  private void shiftToFeasibility() {
    lp.computeReducedCosts();
    for (int k = 0; k < lp.entries; k++) {
      if (lp.attraction(k) > 0) {
        lp.shiftCost(k, -lp.reducedCost[k]);
      }
    }
  }

  /** Takes a basic activity's cost to zero. If a reduced cost gets there first, the two swap. */
  private void push(int entry) {
    double shift = lp.cost[entry];
    int entering = dual.partnerOf(entry, shift > 0);
    if (entering < 0
        || Math.abs(lp.reducedCost[entering] / lp.row.value[entering]) >= Math.abs(shift)) {
      lp.subtractRow(-shift);
      lp.cost[entry] = 0;
    } else if (dual.swap(entry, shift > 0, entering, SMALLEST_PIVOT)) {
      lp.shiftCost(entry, -shift);
    }
  }
}
