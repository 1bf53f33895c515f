package org.mirsep.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseMatrix;

/**
 * Some rows of a reduced support, and all of their columns. Multipliers on these rows give the same
 * violation in the neighbourhood as in the whole.
 */
public record Neighbourhood(int[] rows, int[] columns, long work) {
  /** The most that a neighbourhood may hold. */
  public record Size(int integers, int columns, int rows) {}

  private record Visit(int row, double distance) {}

  /** All rows that have a column and a side. */
  public static Neighbourhood whole(ReducedSupport at) {
    int[] rows = IntStream.range(0, at.rows().lines()).filter(i -> isUsable(at, i)).toArray();
    return new Neighbourhood(rows, IntStream.range(0, at.width()).toArray(), at.rows().lines());
  }

  private static boolean isUsable(ReducedSupport at, int row) {
    return at.rows().length(row) > 0 && !at.isFree(at.system().variables() + row);
  }

  /** Connected rows around a random fractional variable, short and tight ones first. */
  public static Neighbourhood grow(SeparationPoint point, Size size, SplittableRandom random) {
    List<SplitPool.Candidate> seeds = point.agenda().units();
    Growth growth = new Growth(point.support(), size, random);
    growth.reach(seeds.get(random.nextInt(seeds.size())).split().index()[0], 0);
    return growth.finish();
  }

  private static final class Growth {
    private final ReducedSupport at;
    private final Size size;
    private final SplittableRandom random;
    private final PriorityQueue<Visit> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    private final boolean[] rowSeen;
    private final boolean[] taken;
    private final int[] columns;
    private int width;
    private int integers;
    private long work;

    Growth(ReducedSupport at, Size size, SplittableRandom random) {
      this.at = at;
      this.size = size;
      this.random = random;
      rowSeen = new boolean[at.rows().lines()];
      taken = new boolean[at.width()];
      columns = new int[Math.min(at.width(), size.columns())];
    }

    void reach(int column, double distance) {
      taken[column] = true;
      columns[width++] = column;
      integers += at.isInteger(column) ? 1 : 0;
      SparseMatrix byColumn = at.columns();
      for (int k = byColumn.start()[column]; k < byColumn.start()[column + 1]; k++) {
        int row = byColumn.index()[k];
        if (!rowSeen[row] && isUsable(at, row)) {
          rowSeen[row] = true;
          double length = Math.sqrt(at.rows().length(row)) * (1 + 20 * looseness(row));
          queue.add(new Visit(row, distance + length * (0.2 + random.nextDouble())));
          work += SourceCost.visitRow(at.rows().length(row));
        }
      }
    }

    /** The row's slack as a share of what its columns can move it, up to 1. */
    private double looseness(int row) {
      SparseMatrix rows = at.rows();
      double reach = 0;
      for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
        reach += Math.abs(rows.value()[k]) * at.distance(at.variable(rows.index()[k]));
      }
      return Math.min(1, at.distance(at.system().variables() + row) / (reach + Double.MIN_NORMAL));
    }

    Neighbourhood finish() {
      SparseMatrix matrix = at.rows();
      int[] rows = new int[Math.min(rowSeen.length, size.rows())];
      int height = 0;
      while (height < rows.length && !queue.isEmpty()) {
        Visit visit = queue.remove();
        if (fits(visit.row())) {
          rows[height++] = visit.row();
          for (int k = matrix.start()[visit.row()]; k < matrix.start()[visit.row() + 1]; k++) {
            if (!taken[matrix.index()[k]]) {
              reach(matrix.index()[k], visit.distance());
            }
          }
        }
      }
      return new Neighbourhood(Arrays.copyOf(rows, height), Arrays.copyOf(columns, width), work);
    }

    private boolean fits(int row) {
      SparseMatrix rows = at.rows();
      int newColumns = 0;
      int newIntegers = 0;
      for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
        if (!taken[rows.index()[k]]) {
          newColumns++;
          newIntegers += at.isInteger(rows.index()[k]) ? 1 : 0;
        }
      }
      return width + newColumns <= size.columns() && integers + newIntegers <= size.integers();
    }
  }
}
