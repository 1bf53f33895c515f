package org.mirsep.closure.master;

import java.util.Arrays;
import java.util.List;
import org.mirsep.cost.MasterCost;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/** Solves the master LP with {@link Simplex}, over {@link WorkingColumns} that grow as needed. */
final class SiftingLp {
  /** Beyond this work per entry and matrix size, the simplex method is taken to be cycling. */
  private static final double CYCLING = 300;

  /** Pivots that take no more work, and a small part of a pass over the LP, escape the limit. */
  private static final long CHEAP_PIVOT = 30_000;

  private static final long SIZE_PER_CHEAP_PIVOT = 20;

  private static final int FEWEST_ENTERING = 20;

  private final BoundedSystem system;
  private final double[] scales;
  private final MasterSolution solution;
  private final WorkingColumns columns;
  private final TieBreaking ties = new TieBreaking();
  private int[] modelRowsFor = new int[0];
  private SparseMatrix modelRows;

  /** Of the present solve, its pauses included. */
  private long pivots;

  private long work;
  private boolean basisWasSingular;

  SiftingLp(BoundedSystem system, double[] scales, MasterSolution solution) {
    this.solution = solution;
    this.system = system;
    this.scales = scales;
    columns = new WorkingColumns(system, solution, scales);
    modelRows = system.rows();
  }

  /** What the solution holds before a solve. */
  enum Start {
    NOTHING,
    BASIS,
    APPROXIMATION,
    /** The basis and the working columns at which a solve from an optimum was stopped. */
    PAUSED,
    OPTIMUM;

    boolean isPausable() {
      return this == OPTIMUM || this == PAUSED;
    }
  }

  /** Solves from the solution's basis; {@code STOPPED} also after the most work allowed. */
  Status solve(List<? extends MasterRow> rows, Start start, long most, Stop stop) {
    pivots = start == Start.PAUSED ? pivots : 0;
    int newCuts = (int) rows.stream().filter(MasterRow::isNew).count();
    Status status = sift(rows, start, most, stop);
    if (start.isPausable() && status != Status.STOPPED && newCuts > 0) {
      ties.record(pivots, newCuts);
    }
    return status;
  }

  private Status sift(List<? extends MasterRow> rows, Start start, long most, Stop stop) {
    long before = work;
    if (start == Start.OPTIMUM || start == Start.APPROXIMATION) {
      columns.choose();
    } else if (start == Start.NOTHING) {
      columns.seed();
    }
    for (Start from = start;
        !stop.requested();
        from = from == Start.APPROXIMATION ? Start.PAUSED : from) {
      work += MasterCost.siftColumns(system.variables());
      Status status = solveWorking(rows, from, most - (work - before), stop);
      int entering = status == Status.INFEASIBLE ? columns.members.length + 1 : 0;
      if (status == Status.OPTIMAL) {
        solution.price(rows);
        int attractive = Math.min(columns.attractive(), 1 + columns.members.length / 2);
        entering = attractive == 0 ? 0 : attractive + FEWEST_ENTERING;
      }
      if (entering == 0 || columns.isComplete()) {
        return status;
      }
      columns.admit(entering);
    }
    return Status.STOPPED;
  }

  private Status solveWorking(List<? extends MasterRow> rows, Start start, long most, Stop stop) {
    SparseMatrix matrix = restrictedMatrix(rows);
    Simplex lp = new Simplex(new ScaledMatrix(matrix, columns.gather(scales)));
    if (stop.requested()) {
      return Status.STOPPED;
    }
    int own = matrix.width() + solution.duals.length;
    int[] basis = new int[own + rows.size()];
    setBounds(lp, rows);
    Arrays.setAll(basis, k -> k < own ? solution.status[entry(k)] : rows.get(k - own).status());
    lp.setCost(SparseVector.ofDense(columns.gather(solution.cost)));
    lp.allowPerPivot(Math.min(CHEAP_PIVOT, system.model().size() / SIZE_PER_CHEAP_PIVOT));
    lp.setStallPivots(start == Start.APPROXIMATION ? 0 : ties.stallPivots());
    lp.siftRows(Arrays.copyOf(solution.idle, matrix.lines()));
    lp.setBasis(basis);
    basisWasSingular = lp.hasDroppedEntries();
    for (int k = 0; k < basis.length; k++) {
      lp.setWeight(k, k < own ? solution.weights[entry(k)] : rows.get(k - own).weight());
      if (start == Start.APPROXIMATION && k < matrix.width() && basis[k] == Basis.BASIC) {
        lp.setValue(k, solution.point[entry(k)]);
      }
    }
    if (stop.requested()) {
      return Status.STOPPED;
    }
    double limit = CYCLING * (basis.length + 100.0) * (basis.length + matrix.nonZeros());

    long allowed = Math.min(most, (long) limit);
    Status status =
        start == Start.APPROXIMATION
            ? lp.solveNear(MasterRow.duals(solution.duals, rows), allowed, stop)
            : lp.solve(allowed, stop);

    work += lp.work();
    pivots += lp.pivots();
    if (status == Status.OPTIMAL || (status == Status.STOPPED && start.isPausable())) {
      readBasis(lp, rows);
    }
    if (status == Status.OPTIMAL) {
      readDuals(lp, rows);
    }
    return status == Status.STOPPED && !stop.requested() && limit < (double) most
        ? Status.FAILED
        : status;
  }

  /** The system's entry for an entry of the working LP. */
  private int entry(int k) {
    int width = columns.members.length;
    return k < width ? columns.members[k] : system.variables() + k - width;
  }

  private SparseMatrix restrictedMatrix(List<? extends MasterRow> rows) {
    if (!Arrays.equals(modelRowsFor, columns.members)) {
      modelRowsFor = columns.members;
      modelRows =
          columns.isComplete() ? system.rows() : system.columns().select(modelRowsFor).transpose();
      work += MasterCost.restrictRows(modelRows.nonZeros());
    }
    int room = 0;
    for (MasterRow row : rows) {
      room += Math.min(row.inequality().terms().size(), modelRows.width());
      work += row.terms().cost(3 * modelRows.width());
    }
    MatrixBuilder matrix = new MatrixBuilder(modelRows, rows.size(), room);
    for (MasterRow row : rows) {
      matrix.addLine(
          columns.isComplete()
              ? row.inequality().terms()
              : row.terms().restrict(columns.members, columns.place));
    }
    return matrix.build(modelRows.width());
  }

  /** Moves each row's sides by what the variables outside add to it. */
  private void setBounds(Simplex lp, List<? extends MasterRow> rows) {
    int n = system.variables();
    double[] outside = new double[n];
    double[] shift = new double[system.entries()];
    SparseMatrix all = system.columns();
    for (int j = 0; j < n; j++) {
      outside[j] = columns.place[j] < 0 ? solution.point[j] : 0;
      for (int k = all.start()[j]; outside[j] != 0 && k < all.start()[j + 1]; k++) {
        shift[n + all.index()[k]] += all.value()[k] * outside[j];
      }
    }
    int own = columns.members.length + solution.duals.length;
    for (int k = 0; k < own; k++) {
      int entry = entry(k);
      lp.setBounds(k, system.lower(entry) - shift[entry], system.upper(entry) - shift[entry]);
    }
    SparseVector nonZeros = SparseVector.ofDense(outside);
    for (int r = 0; r < rows.size(); r++) {
      double moved = nonZeros.size() == 0 ? 0 : rows.get(r).terms().dot(outside, nonZeros);
      lp.setBounds(own + r, rows.get(r).inequality().rhs() - moved, Double.POSITIVE_INFINITY);
    }
  }

  private void readBasis(Simplex lp, List<? extends MasterRow> rows) {
    int width = columns.members.length;
    int own = width + solution.duals.length;
    for (int k = 0; k < own; k++) {
      solution.status[entry(k)] = lp.status(k);
      solution.weights[entry(k)] = lp.weight(k);
      if (k < width) {
        solution.point[entry(k)] = lp.value(k);
      } else {
        solution.idle[k - width] = lp.idlePivots(k - width);
      }
    }
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r).setBasis(lp.status(own + r), lp.weight(own + r));
    }
  }

  private void readDuals(Simplex lp, List<? extends MasterRow> rows) {
    int width = columns.members.length;
    Arrays.setAll(solution.duals, i -> lp.reducedCost(width + i));
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r).solved(lp.reducedCost(width + solution.duals.length + r));
    }
  }

  /** Whether the last solve could not factor the basis that it was to start from. */
  boolean basisWasSingular() {
    return basisWasSingular;
  }

  long work() {
    return work;
  }
}
