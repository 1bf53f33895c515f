package org.mirsep.proof;

import java.util.Optional;

/**
 * What duals prove of a model.
 *
 * @param value in the model's sense, with its constant, and rounded to the safe side; infinite if
 *     the model is infeasible, and NaN if nothing is proved
 * @param failure why duals prove nothing; empty also if there are none
 */
public record ProvedBound(double value, Optional<String> failure) {
  public static final ProvedBound NONE = new ProvedBound(Double.NaN, Optional.empty());

  public boolean isInfeasible() {
    return Double.isInfinite(value);
  }
}
