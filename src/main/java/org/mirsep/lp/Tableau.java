package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.lp.factor.BasisFactor;
import org.mirsep.lp.factor.WorkVector;
import org.mirsep.model.sparse.Kernels;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The scaled state that the primal and the dual method share: min cost·z with [A −I]z = 0 and
 * bounds on z. A non-basic entry may rest between its bounds while its reduced cost is zero.
 */
final class Tableau {
  /** A pivot that differs more between its row and its column calls for a new factorisation. */
  private static final double PIVOT_AGREEMENT = 1e-7;

  final ScaledMatrix matrix;
  final BasisFactor basis;
  final DormantRows sifting;
  final int variables;
  final int entries;
  final double[] lower;
  final double[] upper;
  final double[] cost;
  final double[] value;
  final double[] reducedCost;

  /** By position: a row of B⁻¹, and a solved column. */
  final WorkVector inverseRow;

  final WorkVector column;

  /** By entry: a row of the tableau, which may list basic entries too. */
  final WorkVector row;

  final boolean[] wished;
  long work;
  long pivots;

  /** The work per pivot that does not count against a limit. */
  long allowance;

  Tableau(ScaledMatrix matrix) {
    this.matrix = matrix;
    basis = new BasisFactor(matrix.columns);
    variables = matrix.rows.width();
    entries = matrix.scale.length;
    lower = new double[entries];
    upper = new double[entries];
    cost = new double[entries];
    value = new double[entries];
    reducedCost = new double[entries];
    wished = new boolean[entries];
    inverseRow = new WorkVector(entries - variables);
    column = new WorkVector(entries - variables);
    row = new WorkVector(entries);
    sifting = new DormantRows(this, matrix.rows);
  }

  long totalWork() {
    return work + basis.work;
  }

  boolean hasWorkLeft(long limit) {
    return totalWork() - allowance * Math.min(pivots, 2L * (entries - variables)) < limit;
  }

  boolean isBasic(int entry) {
    return basis.position[entry] >= 0;
  }

  boolean isWorn() {
    return basis.isWorn(LpCost.restart(entries, matrix.rows.nonZeros()));
  }

  /** Factors the current basis anew. An entry that proves dependent leaves, within its bounds. */
  void refactor() {
    for (int k = 0; k < entries; k++) {
      wished[k] = isBasic(k);
    }
    sifting.noteViolated();
    factorWished();
    for (int k = 0; k < entries; k++) {
      if (wished[k] && !isBasic(k)) {
        value[k] = Math.max(lower[k], Math.min(upper[k], value[k]));
      }
    }
  }

  void factorWished() {
    sifting.retire(wished);
    basis.factor(wished, sifting.dormant);
  }

  /** Computes the basic values from the others, but for those of dormant rows. */
  void computeValues() {
    column.clear();
    for (int k = 0; k < entries; k++) {
      if (value[k] != 0 && !isBasic(k)) {
        addColumn(column, k, -value[k]);
      }
    }
    basis.solve(column);
    for (int p = 0; p < basis.size; p++) {
      value[basis.head[p]] = column.value[p];
    }
    work += LpCost.sweep(entries);
  }

  void computeReducedCosts() {
    inverseRow.clear();
    for (int p = 0; p < basis.size; p++) {
      if (cost[basis.head[p]] != 0) {
        inverseRow.add(p, cost[basis.head[p]]);
      }
    }
    basis.solveTransposed(inverseRow);
    price();
    for (int k = 0; k < entries; k++) {
      reducedCost[k] = isBasic(k) ? 0 : cost[k] - row.value[k];
    }
    work += LpCost.sweep(entries);
  }

  /** Adds a multiple of an entry's column to a vector by position. */
  void addColumn(WorkVector target, int entry, double factor) {
    if (entry >= variables) {
      target.add(basis.positionOfRow[entry - variables], -factor);
      return;
    }
    SparseMatrix columns = matrix.columns;
    for (int k = columns.start()[entry]; k < columns.start()[entry + 1]; k++) {
      int at = basis.positionOfRow[columns.index()[k]];
      if (at >= 0) {
        target.add(at, factor * columns.value()[k]);
      }
    }
    work += LpCost.sweep(columns.length(entry));
  }

  void solveColumn(int entry) {
    column.clear();
    addColumn(column, entry, 1);
    basis.solve(column);
  }

  void solveInverseRow(int position) {
    inverseRow.clear();
    inverseRow.add(position, 1);
    basis.solveTransposed(inverseRow);
  }

  /** Sets {@link #row} to {@link #inverseRow} times [A −I]. */
  void price() {
    SparseMatrix rows = matrix.rows;
    row.clear();
    long touched = 0;
    for (int k = 0; k < inverseRow.size; k++) {
      touched += rows.length(basis.rowAt[inverseRow.index[k]]);
    }
    if (3 * touched < variables) {
      priceSparse();
      work += LpCost.priceSparse(touched);
    } else {
      priceDense();
    }
    for (int k = 0; k < inverseRow.size; k++) {
      int entry = variables + basis.rowAt[inverseRow.index[k]];
      row.value[entry] = -inverseRow.value[inverseRow.index[k]];
      row.index[row.size++] = entry;
    }
    work += LpCost.priceRows(inverseRow.size);
  }

  private void priceSparse() {
    SparseMatrix rows = matrix.rows;
    for (int k = 0; k < inverseRow.size; k++) {
      int i = basis.rowAt[inverseRow.index[k]];
      double factor = inverseRow.value[inverseRow.index[k]];
      for (int e = rows.start()[i]; e < rows.start()[i + 1]; e++) {
        row.add(rows.index()[e], factor * rows.value()[e]);
      }
    }
  }

  private void priceDense() {
    int[] start = matrix.rows.start();
    int[] index = matrix.rows.index();
    double[] entry = matrix.rows.value();
    double[] sum = row.value;
    for (int k = 0; k < inverseRow.size; k++) {
      int i = basis.rowAt[inverseRow.index[k]];
      double factor = inverseRow.value[inverseRow.index[k]];
      if (matrix.denseRows[i].length > 0) {
        Kernels.addScaled(sum, factor, matrix.denseRows[i], 0, variables);
        work += LpCost.priceDenseRow(variables);
      } else {
        for (int e = start[i]; e < start[i + 1]; e++) {
          sum[index[e]] += factor * entry[e];
        }
        work += start[i + 1] - start[i];
      }
    }
    row.relist(variables);
    work += variables;
  }

  /** Whether the pivot in {@link #row} and the one in {@link #column} may be trusted. */
  boolean pivotsAgree(int position, int entering) {
    double fromColumn = column.value[position];
    double slack = basis.updates() == 0 ? Math.sqrt(PIVOT_AGREEMENT) : PIVOT_AGREEMENT;
    return Math.abs(fromColumn - row.value[entering]) < slack * Math.abs(fromColumn);
  }

  void shiftCost(int entry, double amount) {
    cost[entry] += amount;
    reducedCost[entry] += amount;
  }

  /** Subtracts a multiple of {@link #row} from the reduced costs. */
  void subtractRow(double step) {
    for (int k = 0; step != 0 && k < row.size; k++) {
      int entry = row.index[k];
      reducedCost[entry] -= step * row.value[entry];
    }
  }

  /** Exchanges the entries, and takes the entering one's reduced cost to zero. */
  void exchange(int position, int entering) {
    double step = reducedCost[entering] / row.value[entering];
    subtractRow(step);
    reducedCost[entering] = 0;
    pivots++;
    if (entering >= variables) {
      sifting.lastUse[entering - variables] = pivots;
    }
    reducedCost[basis.head[position]] = -step;
    basis.replace(position, entering, column);
    work += LpCost.exchange(row.size, column.size);
  }

  /** By how much an entry is outside its bounds; not positive inside. */
  double infeasibility(int entry) {
    double below = lower[entry] - value[entry];
    double above = value[entry] - upper[entry];
    return below > above ? below : above;
  }

  boolean isViolated(int entry) {
    return lower[entry] - value[entry] > Tolerances.PRIMAL
        || value[entry] - upper[entry] > Tolerances.PRIMAL;
  }

  /** The gain per unit from moving a non-basic entry, or zero. */
  double attraction(int entry) {
    double slope = reducedCost[entry];
    if (slope < 0) {
      return value[entry] < upper[entry] ? -slope : 0;
    }
    return value[entry] > lower[entry] ? slope : 0;
  }

  boolean isPrimalFeasible() {
    return Arrays.stream(basis.head, 0, basis.size)
        .allMatch(k -> infeasibility(k) <= Tolerances.PRIMAL);
  }

  boolean isDualFeasible() {
    for (int k = 0; k < entries; k++) {
      if (!isBasic(k) && attraction(k) > 2 * Tolerances.DUAL) {
        return false;
      }
    }
    return true;
  }
}
