package org.mirsep.mir;

import java.util.Arrays;
import org.mirsep.model.sparse.SparseVector;

/**
 * All that defines an MIR inequality (9) at a point. Any values give a valid cut or none.
 *
 * @param rows λ, of either sign
 * @param far the entries to measure from their far bound, in place of the nearest
 * @param split on the columns of the reduced support; read only for variables with a fractional
 *     bound, whose split coefficient rounding cannot choose
 */
public record Multipliers(SparseVector rows, int[] far, SparseVector split) {
  /** Measures every entry from its nearest bound. */
  public static Multipliers of(SparseVector rows) {
    return new Multipliers(rows, new int[0], SparseVector.EMPTY);
  }

  public Multipliers times(double factor) {
    return new Multipliers(rows.times(factor), far, split);
  }

  /** Measures one more entry from its far bound. */
  public Multipliers complementing(int entry) {
    int[] more = Arrays.copyOf(far, far.length + 1);
    more[far.length] = entry;
    return new Multipliers(rows, more, split);
  }
}
