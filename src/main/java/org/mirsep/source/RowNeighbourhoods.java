package org.mirsep.source;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Grows a {@link RowNeighbourhood} of connected rows around a column, short and tight ones first.
 * Its cost follows the neighbourhood, not the model. Not thread-safe.
 */
final class RowNeighbourhoods {
  /** A row that is as loose as can be counts as so many times longer than a tight one. */
  private static final double LOOSE = 20;

  private final SplittableRandom random;
  private final RowQueue queue = new RowQueue();

  /** The number of the search that last saw a row, or took a column. */
  private final int[] rowSeen;

  private final int[] taken;
  private int search;
  private int[] columns = new int[0];
  private int width;
  private int integers;
  private long work;

  RowNeighbourhoods(BoundedSystem system, SplittableRandom random) {
    this.random = random;
    rowSeen = new int[system.model().rowCount()];
    taken = new int[system.variables()];
  }

  RowNeighbourhood grow(SeparationPoint point, int seed, RowNeighbourhood.Size size) {
    if (++search == Integer.MAX_VALUE) {
      Arrays.fill(rowSeen, 0);
      Arrays.fill(taken, 0);
      search = 1;
    }
    columns = new int[Math.min(point.support().width(), size.columns())];
    width = 0;
    integers = 0;
    work = 0;
    queue.clear();
    reach(point, seed, 0);
    SparseMatrix matrix = point.rows().matrix.rows();
    int[] rows = new int[16];
    int height = 0;
    boolean full = false;
    while (height < size.rows() && !queue.isEmpty()) {
      int row = queue.nearestRow();
      double distance = queue.nearestDistance();
      queue.removeNearest();
      work += SourceCost.dequeueRow();
      if (fits(point.support(), matrix, row, size)) {
        rows = height < rows.length ? rows : Arrays.copyOf(rows, 2 * height);
        rows[height++] = point.rows().rows[row];
        for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
          if (taken[matrix.index()[k]] != search) {
            reach(point, matrix.index()[k], distance);
          }
        }
      } else if (!full && (integers >= size.integers() - 1 || width >= size.columns() - 1)) {
        // Few rows fit from here on, and a row that does not fit never will.
        full = true;
        queue.retain(waiting -> fits(point.support(), matrix, waiting, size));
      }
    }
    return new RowNeighbourhood(Arrays.copyOf(rows, height), Arrays.copyOf(columns, width), work);
  }

  private void reach(SeparationPoint point, int column, double distance) {
    taken[column] = search;
    columns[width++] = column;
    integers += point.support().isInteger(column) ? 1 : 0;
    SplitRows whole = point.rows();
    SparseMatrix byColumn = whole.matrix.columns();
    for (int k = byColumn.start()[column]; k < byColumn.start()[column + 1]; k++) {
      int row = byColumn.index()[k];
      int terms = whole.matrix.rows().length(row);
      if (rowSeen[row] != search && terms <= columns.length) {
        rowSeen[row] = search;
        double length = Math.sqrt(terms) * (1 + LOOSE * whole.looseness(row));
        queue.add(row, distance + length * (0.2 + random.nextDouble()));
        work += SourceCost.visitRow(terms);
      }
    }
  }

  private boolean fits(ReducedSupport at, SparseMatrix rows, int row, RowNeighbourhood.Size size) {
    int columnRoom = size.columns() - width;
    int integerRoom = size.integers() - integers;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int column = rows.index()[k];
      if (taken[column] != search
          && (--columnRoom < 0 || (at.isInteger(column) && --integerRoom < 0))) {
        return false;
      }
    }
    return true;
  }
}
