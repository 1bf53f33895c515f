package org.mirsep.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A model as z = (x, Ax) with nothing but bounds on z. Entry {@code j < n} is a variable, and entry
 * {@code n + i} the activity of row i. Measuring an entry from one of its bounds gives the paper's
 * non-negative variable or slack, which covers shifts, upper bounds, ranges and equations (§6.1).
 */
public final class BoundedSystem {
  /** What rounding may assume of an entry. */
  public enum Kind {
    CONTINUOUS,
    /** An integer whose distance from each finite bound is an integer. */
    INTEGER,
    /** An integer variable with a fractional bound. */
    OFF_GRID
  }

  private final Mip model;
  private final SparseMatrix columns;
  private final double[] lower;
  private final double[] upper;
  private final Kind[] kinds;
  private final double[] rowSizes;
  private final BigM bigM;

  public BoundedSystem(Mip model) {
    this(model, model.rowCount());
  }

  /**
   * The system of a model whose rows from {@code ownRows} on are cuts, and tell nothing of scale.
   */
  public BoundedSystem(Mip model, int ownRows) {
    this.model = model;
    int n = model.variableCount();
    columns = rows().transpose();
    lower = join(model.variables().lower(), model.rows().lower());
    upper = join(model.variables().upper(), model.rows().upper());
    kinds = new Kind[lower.length];
    rowSizes = new double[model.rowCount()];
    for (int j = 0; j < n; j++) {
      Kind integer = hasWholeBounds(j) ? Kind.INTEGER : Kind.OFF_GRID;
      kinds[j] = model.variables().integer()[j] ? integer : Kind.CONTINUOUS;
    }
    SparseMatrix rows = rows();
    for (int i = 0; i < rowSizes.length; i++) {
      boolean whole = hasWholeBounds(n + i);
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        whole &= kinds[rows.index()[k]] == Kind.INTEGER && isWhole(rows.value()[k]);
        rowSizes[i] = Math.max(rowSizes[i], Math.abs(rows.value()[k]));
      }
      kinds[n + i] = whole ? Kind.INTEGER : Kind.CONTINUOUS;
    }
    bigM = new BigM(this, ownRows);
  }

  private static double[] join(double[] first, double[] second) {
    double[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  private boolean hasWholeBounds(int entry) {
    return isWhole(lower[entry]) && isWhole(upper[entry]);
  }

  public Mip model() {
    return model;
  }

  public SparseMatrix rows() {
    return model.rows().matrix();
  }

  public SparseMatrix columns() {
    return columns;
  }

  public int variables() {
    return model.variableCount();
  }

  public int entries() {
    return lower.length;
  }

  public double lower(int entry) {
    return lower[entry];
  }

  public double upper(int entry) {
    return upper[entry];
  }

  public double bound(int entry, boolean isUpper) {
    return isUpper ? upper[entry] : lower[entry];
  }

  public Kind kind(int entry) {
    return kinds[entry];
  }

  /** Whether some entry has no value at all. */
  public boolean hasCrossingBounds() {
    return IntStream.range(0, lower.length).anyMatch(k -> lower[k] > upper[k]);
  }

  public boolean isFixed(int entry) {
    return lower[entry] == upper[entry];
  }

  public boolean isFree(int entry) {
    return lower[entry] == Double.NEGATIVE_INFINITY && upper[entry] == Double.POSITIVE_INFINITY;
  }

  /** The largest magnitude in a row. */
  public double rowSize(int row) {
    return rowSizes[row];
  }

  /** What an entry's bounds are large or small against. */
  double unit(int entry) {
    return entry < variables() ? 1 : rowSizes[entry - variables()];
  }

  public BigM bigM() {
    return bigM;
  }
}
