package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Row sifting inside the simplex method. A row that has long been slack is left out of the
 * factorisation, so that no pivot pays for it. Its activity is computed only between
 * factorisations, and it returns once it is violated.
 */
final class DormantRows {
  /** In a smaller LP, the further factorisations cost more than the rows. */
  private static final int FEWEST_ROWS = 500;

  /** With fewer rows per column, most of the rows that are left out soon have to return. */
  private static final double TALL = 3;

  /** A row is left out after so many pivots without a use, plus one for each tight row. */
  private static final int LONG_IDLE = 300;

  private static final int FEWEST_WOKEN = 200;

  /** By row: whether the next factorisation leaves it out. */
  final boolean[] dormant;

  /** By row: the pivot count when it was last tight or violated. */
  final long[] lastUse;

  private final Tableau lp;
  private final SparseMatrix rows;
  private boolean enabled;

  DormantRows(Tableau lp, SparseMatrix rows) {
    this.lp = lp;
    this.rows = rows;
    dormant = new boolean[rows.lines()];
    lastUse = new long[rows.lines()];
  }

  /** Starts sifting, from the pivots for which each row has been idle. */
  void enable(int[] idle) {
    enabled = rows.lines() >= Math.max(FEWEST_ROWS, TALL * rows.width());
    Arrays.setAll(lastUse, i -> lp.pivots - idle[i]);
  }

  /** Ends sifting; returns whether a row was left out. */
  boolean disable() {
    enabled = false;
    Arrays.fill(dormant, false);
    return lp.basis.size < dormant.length;
  }

  /** Notes a use of each row that is violated at present, and not left out. */
  void noteViolated() {
    for (int i = 0; enabled && i < dormant.length; i++) {
      if (!dormant[i] && lp.infeasibility(lp.variables + i) > Tolerances.PRIMAL) {
        lastUse[i] = lp.pivots;
      }
    }
  }

  /** Before a factorisation: leaves out the idle rows among those with a basic activity. */
  void retire(boolean[] basic) {
    for (int i = 0; enabled && i < dormant.length; i++) {
      lastUse[i] = basic[lp.variables + i] ? lastUse[i] : lp.pivots;
      dormant[i] = lp.pivots - lastUse[i] >= LONG_IDLE + lp.basis.tight;
    }
  }

  /** Computes the activities that were left out, and wakes the most violated; true if any is. */
  boolean wake() {
    if (lp.basis.size == dormant.length) {
      return false;
    }
    int[] violated = new int[dormant.length - lp.basis.size];
    double[] excess = new double[violated.length];
    int count = 0;
    for (int i = 0; i < dormant.length; i++) {
      if (dormant[i]) {
        lp.value[lp.variables + i] = rows.dot(i, lp.value);
        violated[count] = i;
        excess[count] = lp.infeasibility(lp.variables + i);
        count += excess[count] > Tolerances.PRIMAL ? 1 : 0;
        lp.work += LpCost.checkRow(rows.length(i));
      }
    }
    wakeWorst(violated, excess, count);
    return count > 0;
  }

  /** Rows that tie are taken at even steps, since neighbours tend to be alike. */
  private void wakeWorst(int[] violated, double[] excess, int count) {
    int most = FEWEST_WOKEN + lp.basis.tight / 2;
    double threshold = 0;
    int stride = 1;
    if (count > most) {
      double[] sorted = Arrays.copyOf(excess, count);
      Arrays.sort(sorted);
      double least = sorted[count - most];
      threshold = least;
      stride = (int) Math.max(1, Arrays.stream(sorted).filter(e -> e == least).count() / most);
      lp.work += LpCost.sort(count);
    }
    for (int k = 0, ties = 0; k < count; k++) {
      if (excess[k] > threshold || (excess[k] == threshold && ties++ % stride == 0)) {
        dormant[violated[k]] = false;
        lastUse[violated[k]] = lp.pivots;
      }
    }
  }
}
