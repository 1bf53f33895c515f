package org.mirsep.model;

import java.math.BigInteger;
import java.util.List;

/**
 * Weak duality, once for each side of a split (π, π₀). Every double stands for its exact value.
 *
 * <p>For a cut αx ≥ β and a side with row multipliers y and weight w ≥ 0, let t = −w and p = π₀
 * (down) or t = w and p = π₀ + 1 (up), and r = α − yA − tπ. The side is proved when
 *
 * <pre>t·p + Σᵢ yᵢ·(yᵢ > 0 ? lower side : upper side) + Σⱼ rⱼ·(rⱼ > 0 ? lower : upper) ≥ β</pre>
 *
 * where each non-zero yᵢ and rⱼ meets a finite number.
 *
 * @param bounds stand in for infinite variable bounds; each may rest on those before it
 */
public record Proof(Side down, Side up, List<ImpliedBound> bounds) {
  /** The multiplier of a row is its entry in {@code rows} plus its correction, if it has one. */
  public record Side(double splitWeight, SparseVector rows, List<Correction> corrections) {}

  /** A rational addend that makes the residual of free variables exactly zero. */
  public record Correction(int row, BigInteger numerator, BigInteger denominator) {}

  /**
   * A bound that follows from one row and the bounds of its other variables, with no appeal to
   * integrality.
   */
  public record ImpliedBound(int variable, boolean upper, double value, int row) {}
}
