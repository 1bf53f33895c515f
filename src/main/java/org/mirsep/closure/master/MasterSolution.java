package org.mirsep.closure.master;

import java.util.Arrays;
import java.util.List;
import org.mirsep.cost.MasterCost;
import org.mirsep.lp.Simplex;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.LpSolution;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/**
 * A primal and dual solution of the master LP as a minimisation, and its check against the model's
 * own, unscaled data. The parts for further rows are in their {@link MasterRow}s.
 */
final class MasterSolution {
  /** A reduced cost this small against the terms that it was summed from is rounding noise. */
  private static final double CANCELLED = 1e-12;

  final double[] cost;
  final double[] point;
  final double[] duals;
  final double[] reducedCosts;

  /** By entry of the system: the basis, and its pricing weights. */
  final int[] status;

  final double[] weights;

  /** By row of the model: the pivots since it was last tight or violated. */
  final int[] idle;

  long work;

  private final BoundedSystem system;
  private final int n;

  MasterSolution(BoundedSystem system) {
    this.system = system;
    n = system.variables();
    cost = system.model().objective().minimisedCosts();
    point = new double[n];
    duals = new double[system.entries() - n];
    reducedCosts = new double[n];
    status = new int[system.entries()];
    weights = new double[status.length];
    Arrays.fill(status, n, status.length, Basis.BASIC);
    Arrays.fill(weights, 1);
    idle = new int[duals.length];
    Arrays.setAll(idle, i -> system.isFixed(n + i) ? 0 : Simplex.IDLE_FOR_EVER);
  }

  /** Takes over another solver's optimum. */
  void set(LpSolution solution, List<? extends MasterRow> rows) {
    System.arraycopy(solution.primal(), 0, point, 0, n);
    System.arraycopy(solution.duals(), 0, duals, 0, duals.length);
    setBasis(solution.basis(), rows);
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r).solved(solution.duals()[duals.length + r]);
    }
    price(rows);
  }

  /** For a solution of an LP that had wider bounds. */
  void moveIntoBounds() {
    Arrays.setAll(point, j -> Math.max(system.lower(j), Math.min(system.upper(j), point[j])));
  }

  /** Takes over an approximate optimum. Whatever it has off its bounds is wished to be basic. */
  void approximate(double[] primal, double[] rowDuals, List<? extends MasterRow> rows) {
    System.arraycopy(primal, 0, point, 0, n);
    System.arraycopy(rowDuals, 0, duals, 0, duals.length);
    for (int j = 0; j < n; j++) {
      int above = point[j] >= system.upper(j) ? Basis.UPPER : Basis.BASIC;
      status[j] = point[j] <= system.lower(j) ? Basis.LOWER : above;
    }
    for (int i = 0; i < duals.length; i++) {
      int other = duals[i] < 0 ? Basis.UPPER : Basis.BASIC;
      status[n + i] = duals[i] > 0 || system.isFixed(n + i) ? Basis.LOWER : other;
      idle[i] = duals[i] == 0 ? idle[i] : 0;
    }
    Arrays.fill(weights, 1);
    rows.forEach(row -> row.setBasis(row.isBinding() ? Basis.LOWER : Basis.BASIC, 1));
    price(rows);
  }

  void setBasis(Basis basis, List<? extends MasterRow> rows) {
    System.arraycopy(basis.entries(), 0, status, 0, status.length);
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r).setBasis(basis.rows()[duals.length + r], 1);
      rows.get(r).solved(0);
    }
  }

  /** Clears the duals whose sign has no side, and computes all reduced costs from the others. */
  void price(List<? extends MasterRow> rows) {
    System.arraycopy(cost, 0, reducedCosts, 0, n);
    SparseMatrix model = system.rows();
    for (int i = 0; i < duals.length; i++) {
      double dual = Double.isFinite(system.bound(n + i, duals[i] < 0)) ? duals[i] : 0;
      duals[i] = dual;
      if (dual != 0) {
        model.addTo(reducedCosts, i, -dual);
      }
    }
    for (MasterRow row : rows) {
      if (row.dual() > 0) {
        row.terms().addTo(reducedCosts, -row.dual());
        work += row.terms().cost(n / 4);
      }
    }
    work += MasterCost.price(model.nonZeros(), status.length);
  }

  double value() {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += cost[j] * point[j];
    }
    return sum;
  }

  /**
   * By how much the value may exceed the LP's optimum, by weak duality.
   *
   * @param reach how far a variable without a bound is taken to go, relative to its value
   */
  double gap(List<? extends MasterRow> rows, double reach) {
    double gap = 0;
    for (int j = 0; j < n; j++) {
      double room = Math.abs(system.bound(j, reducedCosts[j] < 0) - point[j]);
      if (room > 0 && reducedCosts[j] != 0 && !isNoise(j)) {
        double far = reach * (1 + Math.abs(point[j]));
        gap += Math.abs(reducedCosts[j]) * (Double.isFinite(room) ? room : far);
      }
    }
    for (int i = 0; i < duals.length; i++) {
      gap += duals[i] == 0 ? 0 : rowGap(i);
    }
    SparseVector nonZeros = SparseVector.ofDense(point);
    for (MasterRow row : rows) {
      gap +=
          row.dual() == 0
              ? 0
              : row.dual() * (row.terms().dot(point, nonZeros) - row.inequality().rhs());
      work += row.terms().cost(nonZeros.size());
    }
    work += MasterCost.dualityGap(system.rows().nonZeros(), status.length);
    return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
  }

  /** A row's dual times its slack, plus the rounding error that a large dual magnifies. */
  private double rowGap(int row) {
    SparseMatrix rows = system.rows();
    double activity = 0;
    double size = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double term = rows.value()[k] * point[rows.index()[k]];
      activity += term;
      size += Math.abs(term);
    }
    double slack = activity - system.bound(n + row, duals[row] < 0);
    return duals[row] * slack + Math.abs(duals[row]) * Math.ulp(size);
  }

  private boolean isNoise(int variable) {
    SparseMatrix columns = system.columns();
    double size = Math.abs(cost[variable]);
    for (int k = columns.start()[variable]; k < columns.start()[variable + 1]; k++) {
      size += Math.abs(duals[columns.index()[k]] * columns.value()[k]);
    }
    return Math.abs(reducedCosts[variable]) <= CANCELLED * size;
  }

  /** The basis, with the given further rows. A variable that rests inside goes to a bound. */
  Basis basis(List<? extends MasterRow> rows) {
    int[] entries = Arrays.copyOf(status, status.length + rows.size());
    for (int r = 0; r < rows.size(); r++) {
      entries[status.length + r] = rows.get(r).status();
    }
    for (int j = 0; j < n; j++) {
      if (entries[j] == Basis.ZERO && !system.isFree(j)) {
        boolean low = point[j] - system.lower(j) <= system.upper(j) - point[j];
        entries[j] = low ? Basis.LOWER : Basis.UPPER;
      }
    }
    return Basis.of(entries, n);
  }
}
