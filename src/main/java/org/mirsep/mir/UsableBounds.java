package org.mirsep.mir;

import java.util.BitSet;
import org.mirsep.model.ReducedSupport;

/** The bounds that may pay for a cut's errors: those that count at its point, else implied ones. */
record UsableBounds(ReducedSupport at, ImpliedBounds implied) {
  /** Infinite if there is none. */
  double get(int variable, boolean upper) {
    return at.hasBound(variable, upper)
        ? at.system().bound(variable, upper)
        : implied.get(variable, upper);
  }

  /** The same, noting any implied bounds that the proof must then list. */
  double use(int variable, boolean upper, BitSet used) {
    if (!at.hasBound(variable, upper)) {
      implied.require(variable, upper, used);
    }
    return get(variable, upper);
  }

  boolean hasNone(int variable) {
    return Double.isInfinite(get(variable, false)) && Double.isInfinite(get(variable, true));
  }
}
