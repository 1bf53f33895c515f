package org.mirsep.model;

import java.util.Arrays;
import java.util.function.Function;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The integer variables whose coefficient dwarfs the rest of a row, as M does in x ≤ My. The
 * <em>excess</em> of such a variable is M over the size that x is likely to have. An LP meets the
 * row with a y of about 1/excess, so fractions and violations shrink by that factor, and the
 * tolerances must follow. Immutable.
 */
public final class BigM {
  /** Beyond this excess, a fraction may be lost in the rounding of doubles. */
  public static final double LARGEST_EXCESS = 1e10;

  /** Up to this excess, the ordinary tolerances do. */
  private static final double ORDINARY_EXCESS = 5e3;

  /** A variable's tolerances are the ordinary ones times this over its excess. */
  private static final double HEADROOM = 1e2;

  /** Coefficients within this factor of a row's largest are of one class with it. */
  private static final double SAME_CLASS = 30;

  /** What is left of a side, relative to it, after rounding errors alone. */
  private static final double CANCELLED = 1e-14;

  private final BoundedSystem system;
  private final double[] rowExcess;
  private final double[] excess;
  private final double largest;

  BigM(BoundedSystem system, int ownRows) {
    this.system = system;
    SparseMatrix rows = system.rows();
    rowExcess = new double[ownRows];
    double[] sizes = likelySizes();
    excess = new double[system.variables()];
    Arrays.fill(excess, 1);
    double most = 1;
    for (int i = 0; i < rowExcess.length; i++) {
      rowExcess[i] = excessOf(i, sizes);
      most = Math.max(most, rowExcess[i]);
      for (int k = rows.start()[i]; rowExcess[i] > 1 && k < rows.start()[i + 1]; k++) {
        int j = rows.index()[k];
        excess[j] = isLeading(i, k) ? Math.max(excess[j], rowExcess[i]) : excess[j];
      }
    }
    largest = most;
  }

  /**
   * Whether a place of the matrix holds an integer variable with one of its row's largest terms.
   */
  private boolean isLeading(int row, int place) {
    return system.kind(system.rows().index()[place]) != BoundedSystem.Kind.CONTINUOUS
        && SAME_CLASS * Math.abs(system.rows().value()[place]) >= system.rowSize(row);
  }

  /** The least value that a bound or a side suggests for each variable; else the others' median. */
  private double[] likelySizes() {
    SparseMatrix rows = system.rows();
    double[] sizes = new double[system.variables()];
    Arrays.setAll(sizes, j -> Math.min(hint(system.lower(j)), hint(system.upper(j))));
    for (int i = 0; i < rowExcess.length; i++) {
      double side = Math.min(sideHint(i, false), sideHint(i, true));
      for (int k = rows.start()[i]; Double.isFinite(side) && k < rows.start()[i + 1]; k++) {
        int j = rows.index()[k];
        sizes[j] = Math.min(sizes[j], hint(side / rows.value()[k]));
      }
    }
    double[] known = new double[sizes.length];
    int count = 0;
    for (int j = 0; j < sizes.length; j++) {
      if (system.kind(j) != BoundedSystem.Kind.CONTINUOUS) {
        sizes[j] = Double.isFinite(sizes[j]) ? Math.max(1, sizes[j]) : 1;
      } else if (Double.isFinite(sizes[j])) {
        known[count++] = sizes[j];
      }
    }
    Arrays.sort(known, 0, count);
    double median = count == 0 ? 1 : known[count / 2];
    Arrays.setAll(sizes, j -> Double.isFinite(sizes[j]) ? sizes[j] : median);
    return sizes;
  }

  private static double hint(double value) {
    return value == 0 || HugeBounds.isHuge(value) ? Double.POSITIVE_INFINITY : Math.abs(value);
  }

  /** A side less the multiple of M in it, as in x − My ≥ 3 − M; infinite if nothing is left. */
  private double sideHint(int row, boolean upper) {
    double side = system.bound(system.variables() + row, upper);
    double size = system.rowSize(row);
    double rest = side;
    SparseMatrix rows = system.rows();
    for (int k = rows.start()[row]; size > HEADROOM && k < rows.start()[row + 1]; k++) {
      if (Math.abs(rows.value()[k]) == size && isLeading(row, k)) {
        rest = side - size * Math.rint(side / size);
      }
    }
    return Math.abs(rest) > CANCELLED * Math.abs(side) ? Math.abs(rest) : Double.POSITIVE_INFINITY;
  }

  private double excessOf(int row, double[] sizes) {
    SparseMatrix rows = system.rows();
    double leading = 0;
    double rest = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double coefficient = Math.abs(rows.value()[k]);
      if (isLeading(row, k)) {
        leading = Math.max(leading, coefficient);
      } else {
        rest = Math.max(rest, coefficient * sizes[rows.index()[k]]);
      }
    }
    if (rest == 0 && leading > ORDINARY_EXCESS) {
      rest = Math.min(sideHint(row, false), sideHint(row, true));
    }
    boolean big =
        rest > 0 && leading > ORDINARY_EXCESS * rest && !system.isFree(system.variables() + row);
    return big ? leading / rest : 1;
  }

  /** The excess of a variable's worst row; 1 for an ordinary variable. */
  public double excess(int variable) {
    return excess[variable];
  }

  /** The factor, at most 1, on the tolerances for one variable's value. */
  public double resolution(int variable) {
    return resolutionAt(excess[variable]);
  }

  /** The factor on the tolerances for what may hold any variable: a split, a cut or its terms. */
  public double resolution() {
    return resolutionAt(largest);
  }

  /** Whether any M is large enough to refine the tolerances. */
  public boolean isPresent() {
    return resolution() != 1;
  }

  private static double resolutionAt(double excess) {
    return excess == 1 ? 1 : HEADROOM / Math.min(excess, LARGEST_EXCESS);
  }

  /**
   * Column scales for an LP: those of the model with each M cut down to the size of its row's other
   * terms. The excess is then shared evenly between y's rows and its cost and cuts, which leaves
   * both within reach of the LP's tolerances.
   *
   * @param scaling powers of two for an ordinary model
   */
  public double[] columnScales(Function<Mip, double[]> scaling) {
    Mip model = system.model();
    if (largest == 1) {
      return scaling.apply(model);
    }
    SparseMatrix rows = system.rows();
    double[] value = rows.value().clone();
    for (int i = 0; i < rowExcess.length; i++) {
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        value[k] /= isLeading(i, k) ? rowExcess[i] : 1;
      }
    }
    SparseMatrix tame = new SparseMatrix(rows.width(), rows.start(), rows.index(), value);
    Mip.Rows tameRows = new Mip.Rows(tame, model.rows().lower(), model.rows().upper());
    double[] scales = scaling.apply(new Mip(model.objective(), model.variables(), tameRows));
    for (int j = 0; j < scales.length; j++) {
      scales[j] = Math.scalb(scales[j], -Math.getExponent(Math.min(excess[j], LARGEST_EXCESS)) / 2);
    }
    return scales;
  }
}
