package org.mirsep.mir.estimate;

/**
 * How far an MIR inequality cuts off a point, by the two measures of §5.3.
 *
 * @param betaHat β̂, the fractional part of the base inequality's right-hand side
 * @param eta η = β̂Δ − c⁺v* − α̂x*, at most β̂(1 − β̂) by Lemma 4
 */
public record Violation(double betaHat, double eta) {
  /** Stands for multipliers that give no cut. */
  public static final Violation NONE = new Violation(0.5, Double.NEGATIVE_INFINITY);

  /** What a term of the base inequality that is not in the split takes from η. */
  static double loss(double term, double betaHat) {
    return term > 0 ? (1 - betaHat) * term : -betaHat * term;
  }

  /** η′ = η / β̂. */
  public double etaPrime() {
    return eta / betaHat;
  }

  /** η as a share of its upper limit, the same for λ and −λ. */
  public double share() {
    return etaPrime() / (1 - betaHat);
  }
}
