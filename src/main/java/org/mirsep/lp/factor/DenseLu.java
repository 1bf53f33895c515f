package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.Kernels;

/** The LU factors of the dense block that sparse elimination leaves. */
final class DenseLu {
  /** The original row and column of each pivot. */
  int[] rows = new int[0];

  int[] columns = new int[0];
  int rank;
  private double[][] byColumn = new double[0][];
  private double[][] byRow = new double[0][];
  private double[] scratch = new double[0];

  /** Zeroed columns to fill before {@link #factor}. */
  double[][] prepare(int height, int width) {
    if (byColumn.length < width || scratch.length < height) {
      byColumn = new double[width + width / 4][height + height / 4];
      scratch = new double[height + height / 4];
      int largestRank = Math.min(byColumn.length, scratch.length);
      byRow = new double[largestRank][largestRank];
    }
    for (int j = 0; j < width; j++) {
      Arrays.fill(byColumn[j], 0, height, 0);
    }
    return byColumn;
  }

  /** Eliminates with partial pivoting, leaving out dependent columns; returns the work. */
  long factor(int[] rowIds, int[] columnIds) {
    rows = rowIds;
    columns = columnIds;
    rank = 0;
    int height = rows.length;
    int[] swaps = new int[height];
    long work = 0;
    for (int j = 0; j < columns.length && rank < height; j++) {
      double[] column = byColumn[j];
      for (int p = 0; p < rank; p++) {
        swap(column, p, swaps[p]);
      }
      for (int p = 0; p < rank; p++) {
        if (column[p] != 0) {
          Kernels.addScaled(column, -column[p], byColumn[p], p + 1, height);
          work += LpCost.addDense(height - p);
        }
      }
      int best = rank;
      for (int i = rank + 1; i < height; i++) {
        best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
      }
      if (Math.abs(column[best]) > MarkowitzLu.SINGULAR) {
        swaps[rank] = best;
        accept(j, best);
      }
    }
    for (int j = 0; j < rank; j++) {
      for (int i = 0; i < rank; i++) {
        byRow[i][j] = byColumn[j][i];
      }
    }
    return work + LpCost.transposeDense(rank);
  }

  private void accept(int j, int pivotRow) {
    double[] column = byColumn[j];
    byColumn[j] = byColumn[rank];
    byColumn[rank] = column;
    columns[rank] = columns[j];
    int row = rows[pivotRow];
    rows[pivotRow] = rows[rank];
    rows[rank] = row;
    for (int p = 0; p <= rank; p++) {
      swap(byColumn[p], rank, pivotRow);
    }
    double inverse = 1 / column[rank];
    for (int i = rank + 1; i < rows.length; i++) {
      column[i] *= inverse;
    }
    rank++;
  }

  private static void swap(double[] column, int a, int b) {
    double kept = column[a];
    column[a] = column[b];
    column[b] = kept;
  }

  /** Solves in place on the {@link #rank} entries before the end; returns the work. */
  int solve(double[] vector, int end, boolean transposed) {
    double[][] lines = transposed ? byRow : byColumn;
    int offset = end - rank;
    int used = 0;
    System.arraycopy(vector, offset, scratch, 0, rank);
    for (int p = 0; p < rank; p++) {
      if (scratch[p] != 0) {
        scratch[p] /= transposed ? lines[p][p] : 1;
        Kernels.addScaled(scratch, -scratch[p], lines[p], p + 1, rank);
        used++;
      }
    }
    for (int p = rank - 1; p >= 0; p--) {
      if (scratch[p] != 0) {
        scratch[p] /= transposed ? 1 : lines[p][p];
        Kernels.addScaled(scratch, -scratch[p], lines[p], 0, p);
        used++;
      }
    }
    System.arraycopy(scratch, 0, vector, offset, rank);
    return LpCost.solveDense(rank, used);
  }
}
