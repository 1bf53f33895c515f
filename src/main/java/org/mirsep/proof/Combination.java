package org.mirsep.proof;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Proof.ImpliedBound;

/**
 * A step of a proof spelled out, for another checker: multipliers of rows and of bounds, none of
 * them zero. A positive one takes the lower side or bound, and a negative one the upper.
 */
public record Combination(Map<Integer, Rational> rows, List<Bound> bounds) {
  /** The {@code source} is null for a bound of the model itself. */
  public record Bound(int variable, Rational multiplier, @Nullable ImpliedBound source) {}
}
