package org.mirsep.proof;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Proof.ImpliedBound;

/**
 * The bounds of the variables: the model's own, and those that one proof has derived. A sign other
 * than 0 picks the bound b with r·x ≥ r·b for every coefficient r of that sign.
 */
final class ProvedBounds {
  private final ExactModel model;

  /** By twice the variable, plus one for its upper bound. */
  private final @Nullable ImpliedBound[] implied;

  private final List<Integer> tightened = new ArrayList<>();

  ProvedBounds(ExactModel model) {
    this.model = model;
    this.implied = new ImpliedBound[2 * model.mip().variableCount()];
  }

  /** Goes back to the model's bounds. */
  void reset() {
    tightened.forEach(slot -> implied[slot] = null);
    tightened.clear();
  }

  /** Uses a bound that has been proved, if it is tighter than the present one. */
  void adopt(ImpliedBound bound) {
    int sign = bound.upper() ? -1 : 1;
    if (sign * bound.value() > sign * nearest(bound.variable(), sign)) {
      int slot = slot(bound.variable(), sign);
      implied[slot] = bound;
      tightened.add(slot);
    }
  }

  /** Null if the bound is the model's own. */
  @Nullable ImpliedBound source(int variable, int sign) {
    return implied[slot(variable, sign)];
  }

  /** Infinite if there is no bound. */
  double nearest(int variable, int sign) {
    ImpliedBound source = source(variable, sign);
    return source == null ? model.nearestBound(variable, sign < 0) : source.value();
  }

  /** What {@link #nearest} lacks. */
  Rational remainder(int variable, int sign) {
    return source(variable, sign) == null
        ? model.boundRemainder(variable, sign < 0)
        : Rational.ZERO;
  }

  private static int slot(int variable, int sign) {
    return 2 * variable + (sign < 0 ? 1 : 0);
  }
}
