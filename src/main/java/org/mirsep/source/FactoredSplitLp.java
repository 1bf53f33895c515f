package org.mirsep.source;

import java.util.Arrays;
import org.mirsep.cost.SourceCost;
import org.mirsep.lp.Simplex;
import org.mirsep.lp.growing.BoxedRows;
import org.mirsep.model.Basis;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;

/**
 * The {@link SplitLp} over a whole support, with a sparse factorisation. Each solve sweeps the LP a
 * few times, which pays where the multipliers are many. Not thread-safe.
 */
final class FactoredSplitLp {
  /** A smaller residual is zero. */
  private static final double ZERO = 1e-7;

  /** A solve is cut short after this work per entry and non-zero. */
  private static final long WORK_PER_ENTRY = 20_000;

  private final ReducedSupport at;
  private final SplitRows whole;
  private final Simplex simplex;
  private final int[] status;
  private final Accumulator residual;
  private boolean warm;
  private long work;

  FactoredSplitLp(SeparationPoint point) {
    at = point.support();
    whole = point.rows();
    simplex = new Simplex(whole.matrix);
    status = new int[at.width() + whole.rows.length];
    residual = new Accumulator(at.width());
  }

  boolean isAt(SeparationPoint point) {
    return whole.equals(point.rows());
  }

  /**
   * The multipliers for a split, within a work limit. Without a hint it starts from the last basis.
   */
  SparseVector solve(SparseVector split, SparseVector hint, long limit, Stop stop) {
    BoxedRows box = whole.box(at.fraction(split));
    for (int k = 0; k < status.length; k++) {
      simplex.setScaledBounds(k, box.lower(k), box.upper(k));
    }
    simplex.setCost(split.times(-1));
    work += SourceCost.loadSplit(status.length);
    if (hint.size() > 0 || !warm) {
      setBasis(split, hint);
    }
    warm = true;
    long size = (long) status.length + whole.matrix.rows().nonZeros();
    simplex.solveBoxed(Math.min(limit, WORK_PER_ENTRY * size), stop);
    return simplex.duals().restrict(whole.rows, whole.rows.length).times(-1);
  }

  /** The basis whose duals are nearest to the hint: its rows, and the columns that it cancels. */
  private void setBasis(SparseVector split, SparseVector hint) {
    int width = at.width();
    Arrays.fill(status, 0, width, Basis.ZERO);
    Arrays.fill(status, width, status.length, Basis.BASIC);
    residual.clear();
    residual.add(split, -1);
    for (int k = 0; k < hint.size(); k++) {
      int row = hint.index()[k];
      int line = Arrays.binarySearch(whole.rows, row);
      if (line >= 0) {
        residual.addLine(at.rows(), row, hint.value()[k]);
        status[width + line] = Basis.ZERO;
        work += SourceCost.hintRow(at.rows().length(row));
      }
    }
    for (int k = 0; k < residual.size(); k++) {
      if (Math.abs(residual.get(residual.index(k))) < ZERO) {
        status[residual.index(k)] = Basis.BASIC;
      }
    }
    simplex.setBasis(status);
  }

  /** The operations counted since the last call. */
  long takeWork() {
    long taken = work + simplex.work();
    work = -simplex.work();
    return taken;
  }
}
