package org.mirsep.scip;

import java.math.BigDecimal;
import java.util.List;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A model as the bridge reads and writes it, by the names of these fields. A row from SCIP may
 * repeat a variable, and has a constant.
 */
public final class FlatMip {
  private boolean maximise;
  private double constant;
  private double[] cost = {};
  private double[] lower = {};
  private double[] upper = {};
  private int[] integer = {};
  private double[] rowLower = {};
  private double[] rowUpper = {};
  private double[] rowConstant = {};
  private int[] start = {0};
  private int[] index = {};
  private double[] value = {};

  /** Shares the model's arrays, once sure that C can index them. */
  public static FlatMip of(Mip model) {
    FlatMip flat = new FlatMip();
    flat.maximise = model.objective().maximise();
    flat.constant = model.objective().constant();
    flat.cost = model.objective().cost();
    flat.lower = model.variables().lower();
    flat.upper = model.variables().upper();
    boolean[] flags = model.variables().integer();
    flat.integer = new int[flags.length];
    for (int j = 0; j < flags.length; j++) {
      flat.integer[j] = flags[j] ? 1 : 0;
    }
    flat.rowLower = model.rows().lower();
    flat.rowUpper = model.rows().upper();
    flat.start = model.rows().matrix().start();
    flat.index = model.rows().matrix().index();
    flat.value = model.rows().matrix().value();
    if (!flat.isConsistent()) {
      throw new IllegalArgumentException("the model's arrays do not fit together");
    }
    return flat;
  }

  /** Only the rows are of use. */
  public static FlatMip ofCuts(int variables, List<Inequality> cuts) {
    double[] zeros = new double[variables];
    double[] none = {};
    Mip empty =
        new Mip(
            new Mip.Objective(false, zeros, 0),
            new Mip.Variables(zeros, zeros, new boolean[variables]),
            new Mip.Rows(new MatrixBuilder().build(variables), none, none));
    return of(empty.withRows(cuts));
  }

  private boolean isConsistent() {
    int n = lower.length;
    int m = rowLower.length;
    boolean fits = cost.length == n && upper.length == n && integer.length == n;
    fits &= rowUpper.length == m && start.length == m + 1 && start[0] == 0;
    for (int i = 0; fits && i < m; i++) {
      fits = start[i] <= start[i + 1] && start[i + 1] <= Math.min(index.length, value.length);
    }
    for (int k = 0; fits && k < start[m]; k++) {
      fits = index[k] >= 0 && index[k] < n;
    }
    return fits;
  }

  /** The model, with numbers from {@code infinity} on made infinite and sides rounded outwards. */
  public Mip toMip(double infinity) {
    boolean[] flags = new boolean[integer.length];
    for (int j = 0; j < flags.length; j++) {
      flags[j] = integer[j] != 0;
      lower[j] = widen(lower[j], infinity);
      upper[j] = widen(upper[j], infinity);
    }
    for (int i = 0; i < rowLower.length; i++) {
      rowLower[i] = differenceDown(widen(rowLower[i], infinity), rowConstant[i]);
      rowUpper[i] = 0 - differenceDown(-widen(rowUpper[i], infinity), -rowConstant[i]);
    }
    return new Mip(
        new Mip.Objective(maximise, cost, constant),
        new Mip.Variables(lower, upper, flags),
        new Mip.Rows(mergedMatrix(), rowLower, rowUpper));
  }

  private SparseMatrix mergedMatrix() {
    MatrixBuilder matrix = new MatrixBuilder();
    double[] sum = new double[lower.length];
    for (int i = 0; i < rowLower.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        sum[index[k]] += value[k];
      }
      for (int k = start[i]; k < start[i + 1]; k++) {
        matrix.add(index[k], sum[index[k]]);
        sum[index[k]] = 0;
      }
      matrix.endLine();
    }
    return matrix.build(lower.length);
  }

  /** Turns SCIP's infinity into Java's, and -0.0 into 0.0. */
  public static double widen(double number, double infinity) {
    return Math.abs(number) >= infinity
        ? Math.copySign(Double.POSITIVE_INFINITY, number)
        : number + 0;
  }

  /** The largest double that is at most a − b. */
  private static double differenceDown(double a, double b) {
    double nearest = a - b;
    if (b == 0 || !Double.isFinite(nearest)) {
      return nearest;
    }
    BigDecimal exact = new BigDecimal(a).subtract(new BigDecimal(b));
    return new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest;
  }
}
