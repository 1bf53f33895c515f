package org.mirsep.source;

import java.util.stream.IntStream;
import org.mirsep.model.ReducedSupport;

/**
 * Some rows of a reduced support, and all of their columns. Multipliers on these rows give the same
 * violation in the neighbourhood as in the whole.
 */
public record RowNeighbourhood(int[] rows, int[] columns, long work) {
  /** The most that a neighbourhood may hold. */
  public record Size(int integers, int columns, int rows) {}

  /** All rows that have a column and a side. */
  public static RowNeighbourhood whole(ReducedSupport at) {
    int[] rows = IntStream.range(0, at.rows().lines()).filter(i -> isUsable(at, i)).toArray();
    return new RowNeighbourhood(rows, IntStream.range(0, at.width()).toArray(), at.rows().lines());
  }

  private static boolean isUsable(ReducedSupport at, int row) {
    return at.rows().length(row) > 0 && !at.isFree(at.system().variables() + row);
  }
}
