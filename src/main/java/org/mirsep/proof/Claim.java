package org.mirsep.proof;

import java.util.Map;
import java.util.TreeMap;
import org.mirsep.model.sparse.SparseVector;

/**
 * That weak duality bounds {@code (target − weight · split) · x} from below.
 *
 * @param corrections by row; each is added to the row's multiplier
 */
record Claim(
    LinearForm target,
    double weight,
    SparseVector split,
    SparseVector multipliers,
    Map<Integer, Rational> corrections) {
  static Claim withoutSplit(LinearForm target, SparseVector multipliers) {
    return new Claim(target, 0, SparseVector.EMPTY, multipliers, Map.of());
  }

  Claim correctedBy(Map<Integer, Rational> changes) {
    Map<Integer, Rational> sum = new TreeMap<>(corrections);
    changes.forEach((row, change) -> sum.merge(row, change, Rational::plus));
    return new Claim(target, weight, split, multipliers, sum);
  }

  /** The non-zero multipliers with their corrections. */
  Map<Integer, Rational> exactMultipliers() {
    return new LinearForm(multipliers, corrections).coefficients();
  }
}
