package org.mirsep.lp.growing;

import org.mirsep.model.sparse.SparseMatrix;

/**
 * A well-scaled LP with finite bounds on z = (x, Ax), in which z = 0 is feasible. Entry {@code j <
 * n} is a variable and entry {@code n + i} the activity of row i.
 */
public interface BoxedRows {
  SparseMatrix rows();

  SparseMatrix columns();

  /** At most zero. */
  double lower(int entry);

  /** At least zero. */
  double upper(int entry);

  /** What an entry's violation is multiplied by, when the most violated one is chosen. */
  double urgency(int entry);
}
