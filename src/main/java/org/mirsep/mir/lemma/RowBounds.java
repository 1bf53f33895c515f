package org.mirsep.mir.lemma;

import java.util.ArrayList;
import java.util.List;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.SparseVector;

/** The bounds that one side of a row implies for its variables, given the others' proved bounds. */
public final class RowBounds {
  final int row;
  final List<Lemmas.Bound> premises = new ArrayList<>();

  private final Lemmas lemmas;
  private final SparseVector terms;
  private final int sign;

  /** At least the greatest value of each term. */
  private final double[] most;

  /** At least the sum of the finite ones, less the side. */
  private double slack;

  private int unbounded;

  /** For {@code sign · row ≥ side}. */
  RowBounds(Lemmas lemmas, int row, int sign) {
    this.lemmas = lemmas;
    this.row = row;
    this.sign = sign;
    terms = lemmas.terms(row);
    most = new double[terms.size()];
    slack = -lemmas.safeSide(row, sign);
    for (int k = 0; k < most.length; k++) {
      int limit = Slot.opposite(slot(k));
      double reach = -lemmas.safeBound(limit);
      double size = Math.abs(terms.value()[k]);
      double margin = Directed.productUp(lemmas.doubt(row, size), Math.abs(reach));
      most[k] = Directed.sumUp(Directed.productUp(size, reach), margin);
      if (isOpen(k)) {
        unbounded++;
      } else {
        slack = Directed.sumUp(slack, most[k]);
      }
      Lemmas.Bound origin = lemmas.origin(limit);
      if (origin != null) {
        premises.add(origin);
      }
    }
  }

  private boolean isOpen(int term) {
    return !Double.isFinite(most[term]);
  }

  public int size() {
    return most.length;
  }

  /** The slot in which the row bounds a term's variable. */
  public int slot(int term) {
    return Slot.of(terms.index()[term], sign * terms.value()[term]);
  }

  /** A safe bound for that slot; negative infinity if there is none. */
  public double value(int term) {
    if (unbounded > (isOpen(term) ? 1 : 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    double needed = -Directed.sumUp(slack, isOpen(term) ? 0 : -most[term]);
    double size = Math.abs(terms.value()[term]);
    double value = needed / size;
    boolean exact =
        needed == 0
            || (lemmas.doubt(row, size) == 0
                && Math.abs(needed) > Directed.TINY
                && Math.fma(value, size, -needed) == 0);
    value -= exact ? 0 : 4 * Directed.ROUNDING * Math.abs(value) + Directed.TINY;
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }
}
