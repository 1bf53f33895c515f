package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A matrix scaled by powers of two, by rows and by columns. Entry k of the LP (a variable, then the
 * row activities) equals {@code scale[k]} times its scaled value.
 */
public final class ScaledMatrix {
  private static final int GEOMETRIC_PASSES = 6;
  private static final int LARGEST_EXPONENT = 40;

  /** A row that fills more than one in so many columns gets a dense copy. */
  private static final int DENSE_RATIO = 4;

  private static final double[] NOT_DENSE = new double[0];

  final SparseMatrix rows;
  final SparseMatrix columns;
  final double[] scale;

  /** Empty for a sparse row. */
  final double[][] denseRows;

  /** Scales the columns as given, and each row to a largest entry in [1, 2). */
  public ScaledMatrix(SparseMatrix matrix, double[] columnScales) {
    int n = matrix.width();
    scale = new double[n + matrix.lines()];
    System.arraycopy(columnScales, 0, scale, 0, n);
    denseRows = new double[matrix.lines()][];
    int[] index = matrix.index();
    double[] value = new double[matrix.nonZeros()];
    for (int i = 0; i < matrix.lines(); i++) {
      int from = matrix.start()[i];
      int to = matrix.start()[i + 1];
      double largest = 0;
      for (int k = from; k < to; k++) {
        value[k] = matrix.value()[k] * scale[index[k]];
        largest = Math.abs(value[k]) > largest ? Math.abs(value[k]) : largest;
      }
      scale[n + i] = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
      double inverse = 1 / scale[n + i];
      for (int k = from; k < to; k++) {
        value[k] *= inverse;
      }
      denseRows[i] = to - from > 16 && (to - from) * DENSE_RATIO > n ? new double[n] : NOT_DENSE;
      for (int k = from; k < to && denseRows[i].length > 0; k++) {
        denseRows[i][index[k]] = value[k];
      }
    }
    rows = new SparseMatrix(n, matrix.start(), index, value);
    columns = rows.transpose();
  }

  private ScaledMatrix(SparseMatrix rows, double[] scale, double[][] denseRows) {
    this.rows = rows;
    this.scale = scale;
    this.denseRows = denseRows;
    columns = rows.transpose();
  }

  /**
   * Some rows, on columns that include all of theirs.
   *
   * @param place each of those columns' place among them
   */
  public ScaledMatrix restrict(int[] someRows, int[] someColumns, int[] place) {
    SparseMatrix part = rows.select(someRows);
    Arrays.setAll(part.index(), k -> place[part.index()[k]]);
    int width = someColumns.length;
    double[] scales = new double[width + someRows.length];
    Arrays.setAll(
        scales, k -> scale[k < width ? someColumns[k] : rows.width() + someRows[k - width]]);
    double[][] none = new double[someRows.length][];
    Arrays.fill(none, NOT_DENSE);
    return new ScaledMatrix(
        new SparseMatrix(width, part.start(), part.index(), part.value()), scales, none);
  }

  public SparseMatrix rows() {
    return rows;
  }

  public SparseMatrix columns() {
    return columns;
  }

  public double scale(int entry) {
    return scale[entry];
  }

  /**
   * Powers of two that bring the geometric mean of each row's and column's entries near 1. Integer
   * variables keep their unit, in which cuts are well scaled.
   */
  public static double[] columnScales(Mip model) {
    SparseMatrix matrix = model.rows().matrix();
    double[] shift = new double[matrix.width()];
    for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
      double[] sum = new double[shift.length];
      int[] count = new int[shift.length];
      for (int i = 0; i < matrix.lines(); i++) {
        double mean = 0;
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
          mean += Math.getExponent(matrix.value()[k]) + shift[matrix.index()[k]];
        }
        mean /= matrix.length(i);
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
          sum[matrix.index()[k]] += mean - Math.getExponent(matrix.value()[k]);
          count[matrix.index()[k]]++;
        }
      }
      for (int j = 0; j < shift.length; j++) {
        shift[j] = model.variables().integer()[j] ? 0 : sum[j] / Math.max(1, count[j]);
      }
    }
    for (int j = 0; j < shift.length; j++) {
      double exponent = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, shift[j]));
      shift[j] = Math.scalb(1.0, (int) Math.rint(exponent));
    }
    return shift;
  }
}
