package org.mirsep.source;

import java.util.Arrays;
import org.mirsep.backend.Basis;
import org.mirsep.backend.Stop;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.model.Accumulator;
import org.mirsep.model.MatrixBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;

/**
 * The best multipliers for a given split π (the LP in the proof of Theorem 11, in its dual form).
 * With f the fractional part of πx*, it solves
 *
 * <pre>
 * max πw, where each entry of (w, Aw) is within
 * [−min(f·(z* − l), (1 − f)(u − z*)), min(f·(u − z*), (1 − f)(z* − l))].</pre>
 *
 * The row duals are λ, and their violation η is f(1 − f) less the optimum. Not thread-safe.
 */
final class SplitLp {
  /** Stands for the distance of a free entry. Reaching it is rare, and costs only the cut. */
  private static final double FAR = 1e7;

  /** A multiplier or a residual below this, relative to its row or to 1, is zero. */
  private static final double ZERO = 1e-7;

  /** A solve that needs more than this times the matrix's size and a few pivots is cut short. */
  private static final long WORK_PER_ENTRY = 20_000;

  private final ReducedSupport at;
  private final SparseMatrix matrix;
  private final Simplex simplex;
  private final int[] modelRow;
  private final int[] localRow;
  private final double[] aboveLower;
  private final double[] belowUpper;
  private final int[] status;
  private final Accumulator residual;
  private final long workLimit;
  private long work;

  SplitLp(ReducedSupport at, double[] variableScales) {
    this.at = at;
    int n = at.system().variables();
    localRow = new int[at.rows().lines()];
    int[] kept = new int[localRow.length];
    MatrixBuilder builder = new MatrixBuilder();
    for (int i = 0; i < localRow.length; i++) {
      localRow[i] = canBind(i) ? builder.addLine(at.rows(), i) : -1;
      kept[Math.max(0, localRow[i])] = localRow[i] < 0 ? kept[0] : i;
    }
    matrix = builder.build(at.width());
    modelRow = Arrays.copyOf(kept, matrix.lines());
    status = new int[at.width() + matrix.lines()];
    aboveLower = new double[status.length];
    belowUpper = new double[status.length];
    for (int k = 0; k < status.length; k++) {
      int entry = k < at.width() ? at.variable(k) : n + modelRow[k - at.width()];
      boolean free = at.system().isFree(entry);
      aboveLower[k] = free ? FAR : at.distance(entry, false);
      belowUpper[k] = free ? FAR : at.distance(entry, true);
    }
    double[] scales = new double[at.width()];
    Arrays.setAll(scales, column -> variableScales[at.variable(column)]);
    simplex = new Simplex(new ScaledMatrix(matrix, scales));
    residual = new Accumulator(at.width());
    workLimit = WORK_PER_ENTRY * (status.length + matrix.nonZeros());
    work = 8L * at.rows().nonZeros() + 10L * localRow.length;
  }

  /** False if the variables' own bounds keep the row within its sides. */
  private boolean canBind(int row) {
    SparseMatrix rows = at.rows();
    double fall = 0;
    double rise = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int j = at.variable(rows.index()[k]);
      double entry = rows.value()[k];
      fall += Math.abs(entry) * at.distance(j, entry < 0);
      rise += Math.abs(entry) * at.distance(j, entry > 0);
    }
    int entry = at.system().variables() + row;
    return fall > at.distance(entry, false) * (1 + ZERO)
        || rise > at.distance(entry, true) * (1 + ZERO);
  }

  ReducedSupport support() {
    return at;
  }

  /**
   * The multipliers for a split on the columns.
   *
   * @param hint multipliers that were good for this split at another point, or none
   */
  SparseVector solve(SparseVector split, SparseVector hint, Stop stop) {
    load(split);
    Arrays.fill(status, 0, at.width(), Basis.ZERO);
    Arrays.fill(status, at.width(), status.length, Basis.BASIC);
    residual.clear();
    residual.add(split, -1);
    for (int k = 0; k < hint.size(); k++) {
      int row = hint.index()[k];
      residual.addLine(at.rows(), row, hint.value()[k]);
      if (localRow[row] >= 0) {
        status[at.width() + localRow[row]] = Basis.ZERO;
      }
      work += 5 + 2L * at.rows().length(row);
    }
    for (int k = 0; k < residual.size(); k++) {
      if (Math.abs(residual.get(residual.index(k))) < ZERO) {
        status[residual.index(k)] = Basis.BASIC;
      }
    }
    simplex.setBasis(status);
    return run(stop);
  }

  /** The multipliers for a split near the last one, from the last basis. */
  SparseVector solveAgain(SparseVector split, Stop stop) {
    load(split);
    return run(stop);
  }

  private void load(SparseVector split) {
    double f = at.fraction(split);
    double g = 1 - f;
    for (int k = 0; k < status.length; k++) {
      double below = aboveLower[k];
      double above = belowUpper[k];
      simplex.setBounds(
          k,
          f * below < g * above ? -f * below : -g * above,
          f * above < g * below ? f * above : g * below);
    }
    simplex.setCost(split.times(-1));
    work += 500 + 8L * status.length;
  }

  /** Any dual solution is a set of multipliers, so the LP's status does not matter. */
  private SparseVector run(Stop stop) {
    simplex.solveBoxed(workLimit, stop);
    SparseVector duals = simplex.duals();
    int[] rows = new int[duals.size()];
    Arrays.setAll(rows, k -> modelRow[duals.index()[k]]);
    return new SparseVector(rows, duals.value()).times(-1);
  }

  long work() {
    return work + simplex.work();
  }

  long iterations() {
    return simplex.iterations();
  }
}
