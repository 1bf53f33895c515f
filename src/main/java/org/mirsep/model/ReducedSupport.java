package org.mirsep.model;

import java.util.Arrays;
import org.mirsep.model.sparse.IndexedVector;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/**
 * A point to separate, and the part of the system that matters there.
 *
 * <p>The point is moved into its bounds, and a side that it misses is moved to meet it, so that all
 * distances are exact and non-negative (§5.1). Each entry is measured from its nearest bound, and
 * the variables at a bound drop out (§5.2). Those that stay are the <em>columns</em>. {@link
 * HugeBounds} that the point is far from count as none.
 */
public final class ReducedSupport {
  /** Relative to the size of its terms, a distance this small is an LP solver's noise. */
  private static final double AT_BOUND = 1e-9;

  /** The same for a term with a big M, where a far smaller distance is meant. */
  private static final double ROUNDING = 2e-15;

  /** An integer expression nearer than this to an integer gives no cut worth having. */
  private static final double MIN_FRACTION = 2e-5;

  private final BoundedSystem system;
  private final double[] value;
  private final double[] aboveLower;
  private final double[] belowUpper;
  private final SparseVector nonZeros;
  private final int[] variableOf;
  private final int[] columnOf;
  private final SparseMatrix rows;
  private final SparseMatrix columns;

  public ReducedSupport(BoundedSystem system, double[] point) {
    this.system = system;
    int n = system.variables();
    value = new double[system.entries()];
    aboveLower = new double[value.length];
    belowUpper = new double[value.length];
    columnOf = new int[n];
    int[] kept = new int[n];
    int width = 0;
    for (int j = 0; j < n; j++) {
      measure(j, point[j], noise(j) * Math.max(1, Math.abs(point[j])));
      value[j] = distance(j) == 0 ? system.bound(j, isNearerUpper(j)) : point[j];
      boolean stays = distance(j) > 0 || system.kind(j) == BoundedSystem.Kind.OFF_GRID;
      columnOf[j] = stays ? width : -1;
      kept[width] = j;
      width += stays ? 1 : 0;
    }
    variableOf = Arrays.copyOf(kept, width);
    nonZeros = SparseVector.ofDense(Arrays.copyOf(value, n));
    measureRows();
    columns = system.columns().select(variableOf);
    rows = columns.transpose();
  }

  private void measureRows() {
    int n = system.variables();
    SparseMatrix all = system.columns();
    double[] noise = new double[value.length - n];
    for (int j : nonZeros.index()) {
      double share = noise(j);
      for (int k = all.start()[j]; k < all.start()[j + 1]; k++) {
        double term = all.value()[k] * value[j];
        value[n + all.index()[k]] += term;
        noise[all.index()[k]] += share * Math.abs(term);
      }
    }
    for (int i = 0; i < noise.length; i++) {
      measure(n + i, value[n + i], noise[i]);
    }
  }

  private double noise(int variable) {
    return Math.max(ROUNDING, AT_BOUND * system.bigM().resolution(variable));
  }

  private void measure(int entry, double at, double noise) {
    if (!system.isFixed(entry)) {
      aboveLower[entry] = gap(entry, at, at - system.lower(entry), false, noise);
      belowUpper[entry] = gap(entry, at, system.upper(entry) - at, true, noise);
    }
  }

  private double gap(int entry, double at, double distance, boolean upper, double noise) {
    if (!(distance > noise)) {
      return 0;
    }
    boolean remote =
        distance < Double.POSITIVE_INFINITY
            && HugeBounds.isRemote(system.bound(entry, upper), system.unit(entry), at);
    return remote ? Double.POSITIVE_INFINITY : distance;
  }

  public BoundedSystem system() {
    return system;
  }

  /** The cleaned value of an entry. */
  public double value(int entry) {
    return value[entry];
  }

  public boolean isNearerUpper(int entry) {
    return belowUpper[entry] < aboveLower[entry];
  }

  /** The distance from the nearest bound; infinite for a free entry. */
  public double distance(int entry) {
    return distance(entry, isNearerUpper(entry));
  }

  public double distance(int entry, boolean fromUpper) {
    return fromUpper ? belowUpper[entry] : aboveLower[entry];
  }

  /** Whether an entry has a bound that counts at this point. */
  public boolean hasBound(int entry, boolean upper) {
    return distance(entry, upper) < Double.POSITIVE_INFINITY;
  }

  public boolean isFree(int entry) {
    return !hasBound(entry, false) && !hasBound(entry, true);
  }

  public int width() {
    return variableOf.length;
  }

  public int variable(int column) {
    return variableOf[column];
  }

  /** A variable's column, or −1 if it is at a bound. */
  public int column(int variable) {
    return columnOf[variable];
  }

  public boolean isInteger(int column) {
    return system.kind(variableOf[column]) != BoundedSystem.Kind.CONTINUOUS;
  }

  public boolean isFractional(int column) {
    int j = variableOf[column];
    return isInteger(column) && isFractional(value[j], system.bigM().resolution(j));
  }

  /** Whether the value of a split is far enough from an integer, for this model's scale. */
  public boolean hasFraction(double activity) {
    return isFractional(activity, system.bigM().resolution());
  }

  private static boolean isFractional(double value, double resolution) {
    return Math.abs(value - Math.rint(value)) >= MIN_FRACTION * resolution;
  }

  /** All rows of the model, on the columns alone. */
  public SparseMatrix rows() {
    return rows;
  }

  public SparseMatrix columns() {
    return columns;
  }

  /** By how much the cleaned point violates an inequality over all variables. */
  public double violation(Inequality inequality) {
    return inequality.violation(value);
  }

  /** The part on the columns of a vector over all variables. */
  public SparseVector restrict(SparseVector terms) {
    return terms.restrict(columnOf, width());
  }

  public SparseVector restrict(IndexedVector terms) {
    return terms.restrict(variableOf, columnOf);
  }

  /** The fractional part at the point of an integer vector on the columns. */
  public double fraction(SparseVector split) {
    double sum = 0;
    for (int k = 0; k < split.size(); k++) {
      sum += split.value()[k] * value[variableOf[split.index()[k]]];
    }
    return sum - Math.floor(sum);
  }

  /** The same for an integer vector over all variables. */
  public double fraction(IndexedVector split) {
    double sum = split.dot(value, nonZeros);
    return sum - Math.floor(sum);
  }
}
