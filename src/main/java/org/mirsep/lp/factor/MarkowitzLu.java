package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Sparse Gaussian elimination on chosen rows and columns of a matrix, with Markowitz's rule and
 * threshold pivoting. The choice may be rectangular or singular: the pivots then mark a largest
 * regular part. {@link Singletons} go first, and once the rest is dense, {@link DenseLu} takes
 * over.
 */
final class MarkowitzLu {
  /** A column with nothing larger depends on the others. */
  static final double SINGULAR = 1e-9;

  private static final double THRESHOLD = 0.1;
  private static final int LINES_SEARCHED = 4;
  private static final double DENSE_SHARE = 0.35;
  private static final int SMALLEST_DENSE = 32;

  /** Multipliers by (row, pivot row), and pivot rows over their pivot by (pivot row, column). */
  final Triplets lower = new Triplets();

  final Triplets upper = new Triplets();
  final Triplets pivots = new Triplets();
  final DenseLu dense = new DenseLu();

  private final SparseMatrix matrix;
  private final Singletons singletons;
  private final LinePool columns;

  /** Patterns only; they keep columns that are no longer active. */
  private final LinePool rows;

  private final CountLists columnCounts;
  private final CountLists rowCounts;
  private final int[] rowList;
  private int loadedRows;
  private final int[] rowFill;
  private final int[] seenIn;
  private final double[] multiplier;
  private int stamp;
  private int activeRows;
  private int activeColumns;
  private long activeEntries;
  private int pivotRow;
  private int pivotColumn;
  private long merit;
  private long work;

  /** Takes the matrix by columns. */
  MarkowitzLu(SparseMatrix matrix) {
    this.matrix = matrix;
    int m = matrix.width();
    int n = matrix.lines();
    singletons = new Singletons(matrix, lower, upper, pivots);
    columns = new LinePool(n, true);
    rows = new LinePool(m, false);
    columnCounts = new CountLists(n, Math.max(m, n));
    rowCounts = new CountLists(m, Math.max(m, n));
    rowList = new int[m];
    rowFill = new int[m];
    seenIn = new int[m];
    multiplier = new double[m];
  }

  /** Factors the basic columns on the rows whose activity is not basic; returns the work. */
  long factor(boolean[] basic) {
    lower.size = 0;
    upper.size = 0;
    pivots.size = 0;
    dense.rank = 0;
    work = singletons.eliminate(basic);
    load();
    work += LpCost.loadNucleus(activeEntries);
    while (activeColumns > 0) {
      if (columnCounts.first[0] != CountLists.GONE) {
        drop(columnCounts.first[0]);
      } else if (isDense()) {
        finishDense();
      } else if (findPivot()) {
        eliminate();
      }
    }
    for (int k = 0; k < loadedRows; k++) {
      if (rowCounts.count[rowList[k]] != CountLists.GONE) {
        rowCounts.remove(rowList[k]);
      }
    }
    return work;
  }

  /** Takes over what the singletons have left. */
  private void load() {
    columns.clear();
    rows.clear();
    loadedRows = 0;
    activeColumns = 0;
    activeEntries = 0;
    for (int c = 0; c < singletons.width; c++) {
      if (singletons.columnCount[c] > 0) {
        loadColumn(c);
      }
    }
    activeRows = loadedRows;
  }

  private void loadColumn(int c) {
    int j = singletons.variables[c];
    columns.open(j, singletons.columnCount[c] + 2);
    for (int k = singletons.start[c]; k < singletons.start[c + 1]; k++) {
      int i = singletons.row[k];
      int count = singletons.rowCount[i];
      if (count > 0) {
        if (rowCounts.count[i] == CountLists.GONE) {
          rows.open(i, count + 2);
          rowCounts.insert(i, count);
          rowList[loadedRows++] = i;
        }
        columns.append(j, i, singletons.value[k]);
        rows.append(i, j);
      }
    }
    columnCounts.insert(j, singletons.columnCount[c]);
    activeEntries += singletons.columnCount[c];
    activeColumns++;
  }

  private boolean isDense() {
    if (Math.min(activeRows, activeColumns) < SMALLEST_DENSE
        || activeEntries < DENSE_SHARE * activeRows * activeColumns) {
      return false;
    }
    int shortRow = Math.min(activeColumns / 16 + 1, rowCounts.first.length - 1);
    for (int count = 1; count <= shortRow; count++) {
      if (rowCounts.first[count] != CountLists.GONE) {
        return false;
      }
    }
    return columnCounts.first[1] == CountLists.GONE;
  }

  /** Chooses a pivot, or drops a dependent line and returns false. */
  private boolean findPivot() {
    merit = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; merit > (long) (count - 1) * (count - 1); count++) {
      for (int j = columnCounts.first[count]; j != CountLists.GONE; j = columnCounts.next[j]) {
        if (!searchColumn(j)) {
          drop(j);
          return false;
        }
        if (merit == 0 || ++searched >= LINES_SEARCHED) {
          return true;
        }
      }
      for (int i = rowCounts.first[count]; i != CountLists.GONE; i = rowCounts.next[i]) {
        if (!searchRow(i)) {
          dropRow(i);
          return false;
        }
        if (merit == 0 || (++searched >= LINES_SEARCHED && merit < Long.MAX_VALUE)) {
          return true;
        }
      }
      if (count == columnCounts.first.length - 1) {
        break;
      }
    }
    return true;
  }

  private boolean searchColumn(int j) {
    double largest = columns.largest(j);
    work += LpCost.searchPivot(columnCounts.count[j]);
    if (largest <= SINGULAR) {
      return false;
    }
    for (int k = columns.start[j]; k < columns.end[j]; k++) {
      if (Math.abs(columns.value[k]) >= THRESHOLD * largest) {
        consider(columns.index[k], j);
      }
    }
    return true;
  }

  /** False if nothing but noise is left of the row. */
  private boolean searchRow(int i) {
    double threshold = rowCounts.count[i] == 1 ? Singletons.THRESHOLD : THRESHOLD;
    boolean isAlive = merit < Long.MAX_VALUE;
    for (int k = rows.start[i]; k < rows.end[i]; k++) {
      int j = rows.index[k];
      if (columnCounts.count[j] != CountLists.GONE && cost(i, j) < merit) {
        double size = Math.abs(columns.value[columns.find(j, i)]);
        work += LpCost.sweep(columnCounts.count[j]);
        isAlive |= size > SINGULAR;
        if (size > SINGULAR && size >= threshold * columns.largest(j)) {
          consider(i, j);
        }
      }
    }
    return isAlive;
  }

  private void dropRow(int i) {
    for (int k = rows.start[i]; k < rows.end[i]; k++) {
      int j = rows.index[k];
      if (columnCounts.count[j] != CountLists.GONE) {
        columns.remove(j, i);
        columnCounts.insert(j, columnCounts.remove(j) - 1);
      }
    }
    activeEntries -= rowCounts.remove(i);
    activeRows--;
  }

  private long cost(int i, int j) {
    return (long) (rowCounts.count[i] - 1) * (columnCounts.count[j] - 1);
  }

  private void consider(int i, int j) {
    if (cost(i, j) < merit) {
      merit = cost(i, j);
      pivotRow = i;
      pivotColumn = j;
    }
  }

  private void drop(int j) {
    activeEntries -= columnCounts.remove(j);
    activeColumns--;
    for (int k = columns.start[j]; k < columns.end[j]; k++) {
      int i = columns.index[k];
      rowCounts.insert(i, rowCounts.remove(i) - 1);
    }
  }

  private void eliminate() {
    double pivot = columns.value[columns.find(pivotColumn, pivotRow)];
    pivots.add(pivotRow, pivotColumn, pivot);
    activeEntries -= columnCounts.remove(pivotColumn);
    rowCounts.remove(pivotRow);
    activeColumns--;
    activeRows--;
    int firstBelow = lower.size;
    for (int k = columns.start[pivotColumn]; k < columns.end[pivotColumn]; k++) {
      int i = columns.index[k];
      rowFill[i] = i == pivotRow ? 0 : rowCounts.remove(i) - 1;
      if (i != pivotRow && Math.abs(columns.value[k]) > WorkVector.DROP_TOLERANCE) {
        multiplier[i] = columns.value[k] / pivot;
        lower.add(i, pivotRow, multiplier[i]);
      }
    }
    for (int k = rows.start[pivotRow]; k < rows.end[pivotRow]; k++) {
      if (columnCounts.count[rows.index[k]] != CountLists.GONE) {
        update(rows.index[k], pivot, firstBelow);
      }
    }
    for (int k = columns.start[pivotColumn]; k < columns.end[pivotColumn]; k++) {
      int i = columns.index[k];
      if (i != pivotRow) {
        rowCounts.insert(i, rowFill[i]);
        rowFill[i] = 0;
        multiplier[i] = 0;
      }
    }
    work += LpCost.eliminatePivot(lower.size - firstBelow);
  }

  /** Moves the pivot row's entry of a column into U, and eliminates in that column. */
  private void update(int j, double pivot, int firstBelow) {
    double entry = columns.remove(j, pivotRow);
    if (Math.abs(entry) > WorkVector.DROP_TOLERANCE) {
      upper.add(pivotRow, j, entry / pivot);
      if (firstBelow < lower.size) {
        subtract(j, entry, firstBelow);
      }
    }
    int count = columns.end[j] - columns.start[j];
    activeEntries += count - columnCounts.remove(j);
    columnCounts.insert(j, count);
    work += LpCost.updateColumn(count);
  }

  private void subtract(int j, double entry, int firstBelow) {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(seenIn, 0);
      stamp = 1;
    }
    int[] index = columns.index;
    double[] value = columns.value;
    for (int k = columns.start[j]; k < columns.end[j]; k++) {
      value[k] -= entry * multiplier[index[k]];
      seenIn[index[k]] = stamp;
    }
    for (int k = firstBelow; k < lower.size; k++) {
      int i = lower.row[k];
      if (seenIn[i] != stamp) {
        columns.append(j, i, -entry * lower.value[k]);
        rows.append(i, j);
        rowFill[i]++;
      }
    }
  }

  private void finishDense() {
    int[] rowIds = new int[activeRows];
    int[] columnIds = new int[activeColumns];
    for (int i = 0, height = 0; i < rowFill.length; i++) {
      if (rowCounts.count[i] != CountLists.GONE) {
        rowFill[i] = height;
        rowIds[height++] = i;
      }
    }
    double[][] block = dense.prepare(activeRows, activeColumns);
    for (int j = 0, width = 0; j < matrix.lines(); j++) {
      if (columnCounts.count[j] != CountLists.GONE) {
        for (int k = columns.start[j]; k < columns.end[j]; k++) {
          block[width][rowFill[columns.index[k]]] = columns.value[k];
        }
        columnCounts.remove(j);
        columnIds[width++] = j;
      }
    }
    Arrays.fill(rowFill, 0);
    activeColumns = 0;
    work += dense.factor(rowIds, columnIds);
  }
}
