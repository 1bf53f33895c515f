package org.mirsep.source;

import java.util.Arrays;
import org.mirsep.cost.SourceCost;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.model.Accumulator;
import org.mirsep.model.Basis;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;
import org.mirsep.model.Stop;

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
public final class SplitLp {
  /** Stands for the distance of a free entry. Reaching it is rare, and costs only the cut. */
  private static final double FAR = 1e7;

  /** A column further than this from its bounds does not widen the slack of its rows. */
  private static final double WIDEST_MOVE = 1e3;

  /** A smaller residual, or relative excess, is zero. */
  private static final double ZERO = 1e-7;

  /** A solve is cut short after this work per entry and non-zero. */
  private static final long WORK_PER_ENTRY = 20_000;

  private final ReducedSupport at;
  private final Simplex simplex;
  private final int width;
  private final int[] modelRow;
  private final int[] localRow;
  private final int[] localColumn;
  private final double[] aboveLower;
  private final double[] belowUpper;
  private final int[] status;
  private final Accumulator residual;
  private final long workLimit;
  private boolean warm;
  private long work;

  /**
   * The LP with multipliers on the rows of a neighbourhood.
   *
   * @param slack each row is taken to be this share of its largest term away from its sides at
   *     least, which makes multipliers cost something and so keeps them few and small
   */
  public SplitLp(ReducedSupport at, Neighbourhood part, double[] variableScales, double slack) {
    this.at = at;
    width = part.columns().length;
    modelRow = Arrays.stream(part.rows()).filter(this::canBind).toArray();
    localRow = places(modelRow, at.rows().lines());
    localColumn = places(part.columns(), at.width());
    status = new int[width + modelRow.length];
    aboveLower = new double[status.length];
    belowUpper = new double[status.length];
    double[] scales = new double[width];
    for (int k = 0; k < width; k++) {
      scales[k] = variableScales[at.variable(part.columns()[k])];
      measure(k, at.variable(part.columns()[k]), 0);
    }
    SparseMatrix rows = at.rows().select(modelRow);
    for (int i = 0; i < modelRow.length; i++) {
      double largest = 0;
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        double move = Math.min(WIDEST_MOVE, at.distance(at.variable(rows.index()[k])));
        largest = Math.max(largest, Math.abs(rows.value()[k]) * move);
        rows.index()[k] = localColumn[rows.index()[k]];
      }
      measure(width + i, at.system().variables() + modelRow[i], slack * largest);
    }
    SparseMatrix matrix = new SparseMatrix(width, rows.start(), rows.index(), rows.value());
    simplex = new Simplex(new ScaledMatrix(matrix, scales));
    residual = new Accumulator(at.width());
    workLimit = WORK_PER_ENTRY * (status.length + matrix.nonZeros());
    work = SourceCost.buildSplitLp(matrix.nonZeros(), localRow.length, at.width());
  }

  private static int[] places(int[] members, int length) {
    int[] places = new int[length];
    Arrays.fill(places, -1);
    for (int k = 0; k < members.length; k++) {
      places[members[k]] = k;
    }
    return places;
  }

  private void measure(int k, int entry, double least) {
    boolean free = at.isFree(entry);
    aboveLower[k] = free ? FAR : Math.max(least, at.distance(entry, false));
    belowUpper[k] = free ? FAR : Math.max(least, at.distance(entry, true));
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
    double margin = 1 + ZERO * at.system().bigM().resolution();
    return fall > at.distance(entry, false) * margin || rise > at.distance(entry, true) * margin;
  }

  /**
   * The multipliers for a split on the neighbourhood's columns.
   *
   * @param hint multipliers that were good for this split at another point, to start from; without
   *     any, it starts from the last basis
   */
  public SparseVector solve(SparseVector split, SparseVector hint, Stop stop) {
    load(split);
    if (hint.size() > 0 || !warm) {
      setBasis(split, hint);
    }
    warm = true;
    return run(stop);
  }

  /** The basis whose duals are nearest to the hint: its rows, and the columns that it cancels. */
  private void setBasis(SparseVector split, SparseVector hint) {
    Arrays.fill(status, 0, width, Basis.ZERO);
    Arrays.fill(status, width, status.length, Basis.BASIC);
    residual.clear();
    residual.add(split, -1);
    for (int k = 0; k < hint.size(); k++) {
      int row = hint.index()[k];
      if (localRow[row] >= 0) {
        residual.addLine(at.rows(), row, hint.value()[k]);
        status[width + localRow[row]] = Basis.ZERO;
        work += SourceCost.hintRow(at.rows().length(row));
      }
    }
    for (int k = 0; k < residual.size(); k++) {
      if (Math.abs(residual.get(residual.index(k))) < ZERO) {
        status[localColumn[residual.index(k)]] = Basis.BASIC;
      }
    }
    simplex.setBasis(status);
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
    simplex.setCost(split.restrict(localColumn, width).times(-1));
    work += SourceCost.loadSplit(status.length);
  }

  /** Any dual solution is a set of multipliers, so the LP's status does not matter. */
  private SparseVector run(Stop stop) {
    simplex.solveBoxed(workLimit, stop);
    return simplex.duals().restrict(modelRow, modelRow.length).times(-1);
  }

  int rows() {
    return modelRow.length;
  }

  /** The operations counted since the last call. */
  long takeWork() {
    long taken = work + simplex.work();
    work = -simplex.work();
    return taken;
  }
}
