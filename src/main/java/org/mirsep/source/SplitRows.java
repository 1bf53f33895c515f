package org.mirsep.source;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mirsep.cost.SourceCost;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.growing.BoxedRows;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/**
 * What all split LPs at one point have in common: the rows that can bind, scaled, and each entry's
 * distances from its bounds. Immutable, so threads share it.
 */
public final class SplitRows {
  /** Stands for the distance of a free entry. Reaching it is rare, and costs only the cut. */
  private static final double FAR = 1e7;

  /** A column further than this from its bounds does not widen the slack of its rows. */
  private static final double WIDEST_MOVE = 1e3;

  /** A smaller relative excess is zero. */
  private static final double ZERO = 1e-7;

  final ScaledMatrix matrix;

  /** In ascending order: the support's column for each column, and the model's row for each row. */
  final int[] columns;

  final int[] rows;

  /** By entry, in the matrix's scale. */
  final double[] aboveLower;

  final double[] belowUpper;

  /** By entry: the inverse of how far the columns can move it, in the matrix's scale. */
  private final double[] urgency;

  private SplitRows(ScaledMatrix matrix, int[] columns, int[] rows) {
    this.matrix = matrix;
    this.columns = columns;
    this.rows = rows;
    aboveLower = new double[columns.length + rows.length];
    belowUpper = new double[aboveLower.length];
    urgency = new double[aboveLower.length];
  }

  /**
   * The whole support.
   *
   * @param slack each row is taken to be this share of its largest term away from its sides at
   *     least, which makes multipliers cost something and so keeps them few and small
   */
  static SplitRows of(ReducedSupport at, double[] variableScales, double slack) {
    int[] rows = IntStream.range(0, at.rows().lines()).filter(i -> canBind(at, i)).toArray();
    double[] scales = new double[at.width()];
    double[] moves = new double[at.width()];
    Arrays.setAll(scales, k -> variableScales[at.variable(k)]);
    Arrays.setAll(moves, k -> Math.min(WIDEST_MOVE, at.distance(at.variable(k))));
    SparseMatrix plain = at.rows().select(rows);
    int[] columns = IntStream.range(0, at.width()).toArray();
    SplitRows whole = new SplitRows(new ScaledMatrix(plain, scales), columns, rows);
    for (int k = 0; k < columns.length; k++) {
      whole.measure(k, at, at.variable(k), 0, moves[k]);
    }
    for (int i = 0; i < rows.length; i++) {
      double largest = 0;
      double squares = 0;
      for (int k = plain.start()[i]; k < plain.start()[i + 1]; k++) {
        double term = Math.abs(plain.value()[k]) * moves[plain.index()[k]];
        largest = Math.max(largest, term);
        squares += term * term;
      }
      int entry = at.system().variables() + rows[i];
      whole.measure(columns.length + i, at, entry, slack * largest, Math.sqrt(squares));
    }
    return whole;
  }

  private void measure(int k, ReducedSupport at, int entry, double least, double reach) {
    boolean free = at.isFree(entry);
    aboveLower[k] = (free ? FAR : Math.max(least, at.distance(entry, false))) / matrix.scale(k);
    belowUpper[k] = (free ? FAR : Math.max(least, at.distance(entry, true))) / matrix.scale(k);
    urgency[k] = matrix.scale(k) / (reach + Double.MIN_NORMAL * matrix.scale(k));
  }

  /** False if the variables' own bounds keep the row within its sides. */
  private static boolean canBind(ReducedSupport at, int row) {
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
    return !at.isFree(entry)
        && (fall > at.distance(entry, false) * margin || rise > at.distance(entry, true) * margin);
  }

  /**
   * A part of the whole support.
   *
   * @param place scratch, with room for every column
   */
  SplitRows restrict(RowNeighbourhood part, int[] place) {
    int[] someColumns = part.columns().clone();
    int[] someRows = part.rows().clone();
    Arrays.sort(someColumns);
    Arrays.sort(someRows);
    int[] lines = new int[someRows.length];
    Arrays.setAll(lines, i -> Arrays.binarySearch(rows, someRows[i]));
    for (int k = 0; k < someColumns.length; k++) {
      place[someColumns[k]] = k;
    }
    SplitRows local =
        new SplitRows(matrix.restrict(lines, someColumns, place), someColumns, someRows);
    for (int k = 0; k < local.urgency.length; k++) {
      int width = someColumns.length;
      int entry = k < width ? someColumns[k] : columns.length + lines[k - width];
      local.aboveLower[k] = aboveLower[entry];
      local.belowUpper[k] = belowUpper[entry];
      local.urgency[k] = urgency[entry];
    }
    return local;
  }

  /** A row's slack as a share of what its columns can move it, up to 1. */
  double looseness(int row) {
    int k = columns.length + row;
    return Math.min(1, Math.min(aboveLower[k], belowUpper[k]) * urgency[k]);
  }

  /** A split on the support's columns, on the columns here. It must have no others. */
  SparseVector toColumns(SparseVector split) {
    if (columns.length == 0 || columns[columns.length - 1] == columns.length - 1) {
      return split;
    }
    int[] index = new int[split.size()];
    Arrays.setAll(index, k -> Arrays.binarySearch(columns, split.index()[k]));
    return new SparseVector(index, split.value());
  }

  /** The split LP's bounds for a split with this fractional part. */
  BoxedRows box(double f) {
    return new Box(f, 1 - f);
  }

  /** The operations that it took to set up. */
  long work() {
    return SourceCost.buildSplitLp(matrix.rows().nonZeros(), urgency.length);
  }

  private final class Box implements BoxedRows {
    private final double f;
    private final double g;

    Box(double f, double g) {
      this.f = f;
      this.g = g;
    }

    @Override
    public SparseMatrix rows() {
      return matrix.rows();
    }

    @Override
    public SparseMatrix columns() {
      return matrix.columns();
    }

    @Override
    public double lower(int entry) {
      double below = f * aboveLower[entry];
      double above = g * belowUpper[entry];
      return below < above ? -below : -above;
    }

    @Override
    public double upper(int entry) {
      double above = f * belowUpper[entry];
      double below = g * aboveLower[entry];
      return above < below ? above : below;
    }

    @Override
    public double urgency(int entry) {
      return urgency[entry];
    }
  }
}
