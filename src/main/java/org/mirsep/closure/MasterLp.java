package org.mirsep.closure;

import java.util.Arrays;
import java.util.List;
import org.mirsep.backend.Basis;
import org.mirsep.backend.LpSolution;
import org.mirsep.backend.LpSolution.Status;
import org.mirsep.backend.Stop;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.MatrixBuilder;
import org.mirsep.model.Mip;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;
import org.mirsep.source.Problem;

/**
 * The relaxation plus cuts, as a minimisation. {@link Simplex} solves it over the {@link
 * WorkingColumns}. Any outcome but an optimum that checks out is left to SCIP's LP solver. The
 * getters describe the last solve that ended {@code OPTIMAL}.
 */
final class MasterLp {
  /** Relative to the terms of a row, or of a reduced cost. */
  private static final double TOLERANCE = 1e-7;

  /** Beyond this work per squared size, the simplex method is taken to be cycling. */
  private static final double CYCLING = 2000;

  private static final long BACKEND_WORK_PER_ENTRY = 1000;

  private final Problem problem;
  private final BoundedSystem system;
  private final int n;
  private final double[] cost;
  private final WorkingColumns columns;

  /** By entry of the system. */
  private final int[] status;

  private final double[] weights;
  private final double[] point;
  private final double[] duals;
  private final double[] reducedCosts;
  private boolean solved;
  private long work;

  MasterLp(Problem problem) {
    this.problem = problem;
    system = problem.system();
    n = system.variables();
    Mip.Objective objective = system.model().objective();
    cost = Arrays.stream(objective.cost()).map(c -> objective.maximise() ? -c : c).toArray();
    columns = new WorkingColumns(problem.variableScales());
    status = new int[system.entries()];
    Arrays.fill(status, n, status.length, Basis.BASIC);
    weights = new double[status.length];
    Arrays.fill(weights, 1);
    point = new double[n];
    duals = new double[status.length - n];
    reducedCosts = new double[n];
  }

  /** Solves with the given further rows, from the basis that they and the last solve left. */
  Status solve(List<? extends MasterRow> rows, Stop stop) {
    for (int k = 0; k < status.length; k++) {
      if (system.lower(k) > system.upper(k)) {
        return Status.INFEASIBLE;
      }
    }
    if (solved) {
      columns.choose(status, reducedCosts);
    }
    Status outcome = sift(rows, stop);
    if (outcome != Status.STOPPED && !(outcome == Status.OPTIMAL && isFeasible())) {
      outcome = solveWithBackend(rows, stop);
    }
    solved |= outcome == Status.OPTIMAL;
    return outcome;
  }

  private Status sift(List<? extends MasterRow> rows, Stop stop) {
    while (true) {
      Status outcome = solveWorking(rows, stop);
      int entering = columns.members.length;
      if (outcome == Status.OPTIMAL) {
        int attractive = price(rows);
        entering = attractive == 0 ? 0 : Math.min(attractive + 20, entering / 2 + 20);
      } else if (outcome != Status.INFEASIBLE) {
        return outcome;
      }
      if (entering == 0 || columns.isComplete()) {
        return outcome;
      }
      columns.admit(status, reducedCosts, entering);
    }
  }

  private Status solveWorking(List<? extends MasterRow> rows, Stop stop) {
    int[] members = columns.members;
    int width = members.length;
    int m = duals.length;
    double[] shift = new double[m + rows.size()];
    SparseMatrix matrix = restrictedMatrix(rows, shift);
    Simplex lp = new Simplex(new ScaledMatrix(matrix, columns.scales()));
    int[] start = new int[width + shift.length];
    for (int k = 0; k < width + m; k++) {
      int entry = k < width ? members[k] : n + k - width;
      double moved = k < width ? 0 : shift[k - width];
      lp.setBounds(k, system.lower(entry) - moved, system.upper(entry) - moved);
      start[k] = status[entry];
    }
    for (int r = 0; r < rows.size(); r++) {
      double rhs = rows.get(r).inequality.rhs() - shift[m + r];
      lp.setBounds(width + m + r, rhs, Double.POSITIVE_INFINITY);
      start[width + m + r] = rows.get(r).status;
    }
    lp.setCost(SparseVector.ofDense(Arrays.stream(members).mapToDouble(j -> cost[j]).toArray()));
    lp.setBasis(start);
    for (int k = 0; k < start.length; k++) {
      int entry = k < width ? members[k] : n + k - width;
      lp.setWeight(k, k < width + m ? weights[entry] : rows.get(k - width - m).weight);
    }
    double limit = CYCLING * (start.length + 100.0) * (start.length + matrix.nonZeros());
    Status outcome = lp.solve((long) limit, stop);
    work += lp.work();
    if (outcome == Status.OPTIMAL) {
      read(lp, rows);
    }
    return outcome == Status.STOPPED && !stop.requested() ? Status.FAILED : outcome;
  }

  /** The rows on the working columns; {@code shift} gets what the other variables add to them. */
  private SparseMatrix restrictedMatrix(List<? extends MasterRow> rows, double[] shift) {
    SparseMatrix model = system.rows();
    MatrixBuilder matrix = new MatrixBuilder();
    for (int i = 0; i < model.lines(); i++) {
      shift[i] =
          restrict(model.index(), model.value(), model.start()[i], model.start()[i + 1], matrix);
    }
    for (int r = 0; r < rows.size(); r++) {
      SparseVector terms = rows.get(r).inequality.terms();
      shift[model.lines() + r] = restrict(terms.index(), terms.value(), 0, terms.size(), matrix);
    }
    return matrix.build(columns.members.length);
  }

  private double restrict(int[] index, double[] value, int from, int to, MatrixBuilder matrix) {
    double shift = 0;
    for (int k = from; k < to; k++) {
      int place = columns.place[index[k]];
      if (place >= 0) {
        matrix.add(place, value[k]);
      } else if (point[index[k]] != 0) {
        shift += value[k] * point[index[k]];
      }
    }
    matrix.endLine();
    work += 10 + 2L * (to - from);
    return shift;
  }

  private void read(Simplex lp, List<? extends MasterRow> rows) {
    int width = columns.members.length;
    for (int k = 0; k < width + duals.length; k++) {
      int entry = k < width ? columns.members[k] : n + k - width;
      status[entry] = lp.status(k);
      weights[entry] = lp.weight(k);
      if (k < width) {
        point[entry] = lp.value(k);
      } else {
        duals[k - width] = lp.reducedCost(k);
      }
    }
    for (int r = 0; r < rows.size(); r++) {
      int k = width + duals.length + r;
      rows.get(r).status = lp.status(k);
      rows.get(r).weight = lp.weight(k);
      rows.get(r).dual = Math.max(0, lp.reducedCost(k));
    }
  }

  /** Computes all reduced costs; returns how many variables outside the LP would improve it. */
  private int price(List<? extends MasterRow> rows) {
    System.arraycopy(cost, 0, reducedCosts, 0, n);
    SparseMatrix model = system.rows();
    for (int i = 0; i < duals.length; i++) {
      subtract(duals[i], model.index(), model.value(), model.start()[i], model.start()[i + 1]);
    }
    for (MasterRow row : rows) {
      SparseVector terms = row.inequality.terms();
      subtract(row.dual, terms.index(), terms.value(), 0, terms.size());
    }
    int attractive = 0;
    for (int j = 0; j < n; j++) {
      if (columns.place[j] < 0 && system.isFixed(j)) {
        reducedCosts[j] = status[j] == Basis.UPPER ? -Double.MAX_VALUE : Double.MAX_VALUE;
      }
      double gain = status[j] == Basis.UPPER ? reducedCosts[j] : -reducedCosts[j];
      attractive += columns.place[j] < 0 && gain > 1e-10 * (Math.abs(cost[j]) + 1e-3) ? 1 : 0;
    }
    work += 40L * n;
    return attractive;
  }

  private void subtract(double dual, int[] index, double[] value, int from, int to) {
    if (dual != 0) {
      for (int k = from; k < to; k++) {
        reducedCosts[index[k]] -= dual * value[k];
      }
      work += to - from;
    }
  }

  /** Checks the solution against the model's own, unscaled data. */
  private boolean isFeasible() {
    SparseMatrix model = system.rows();
    for (int j = 0; j < n; j++) {
      if (!isWithin(j, point[j], Math.abs(point[j]))) {
        return false;
      }
    }
    for (int i = 0; i < duals.length; i++) {
      double activity = 0;
      double size = 0;
      for (int k = model.start()[i]; k < model.start()[i + 1]; k++) {
        double term = model.value()[k] * point[model.index()[k]];
        activity += term;
        size += Math.abs(term);
      }
      if (!isWithin(n + i, activity, size)) {
        return false;
      }
    }
    work += 2L * model.nonZeros();
    return true;
  }

  private boolean isWithin(int entry, double value, double size) {
    double slack = 10 * TOLERANCE * Math.max(1, size);
    return value >= system.lower(entry) - slack && value <= system.upper(entry) + slack;
  }

  private Status solveWithBackend(List<? extends MasterRow> rows, Stop stop) {
    Mip model = system.model().withRows(rows.stream().map(row -> row.inequality).toList());
    model = new Mip(new Mip.Objective(false, cost, 0), model.variables(), model.rows());
    int[] rowStatus = Arrays.copyOfRange(status, n, n + model.rowCount());
    for (int r = 0; r < rows.size(); r++) {
      rowStatus[duals.length + r] = rows.get(r).status;
    }
    Basis start = solved ? new Basis(Arrays.copyOf(status, n), rowStatus) : null;
    LpSolution solution = problem.backend().solveLp(model, start, stop);
    work += BACKEND_WORK_PER_ENTRY * (status.length + model.rows().matrix().nonZeros());
    if (solution.status() == Status.OPTIMAL) {
      System.arraycopy(solution.primal(), 0, point, 0, n);
      System.arraycopy(solution.duals(), 0, duals, 0, duals.length);
      System.arraycopy(solution.basis().entries(), 0, status, 0, status.length);
      for (int r = 0; r < rows.size(); r++) {
        rows.get(r).status = solution.basis().rows()[duals.length + r];
        rows.get(r).dual = Math.max(0, solution.duals()[duals.length + r]);
      }
      price(rows);
    }
    return solution.status();
  }

  /** A copy of the solution. */
  double[] point() {
    return point.clone();
  }

  /** The optimum of the minimisation, without the constant. */
  double value() {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += cost[j] * point[j];
    }
    return sum;
  }

  /** The basis, which is one of the model's own LP while no further row is tight. */
  Basis basis() {
    return new Basis(Arrays.copyOf(status, n), Arrays.copyOfRange(status, n, status.length));
  }

  long work() {
    return work;
  }
}
