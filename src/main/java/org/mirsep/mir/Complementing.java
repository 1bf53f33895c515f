package org.mirsep.mir;

import org.mirsep.model.BoundedSystem;
import org.mirsep.model.ReducedSupport;

/** The bound from which each entry is measured (§5.2), and the rounding of §2.1 that follows. */
public final class Complementing {
  private final boolean[] far;
  private int[] marked = new int[0];

  public Complementing(BoundedSystem system) {
    far = new boolean[system.entries()];
  }

  public void choose(Multipliers multipliers) {
    for (int entry : marked) {
      far[entry] = false;
    }
    marked = multipliers.far();
    for (int entry : marked) {
      far[entry] = true;
    }
  }

  /** An infinite far bound is never chosen. */
  public boolean fromUpper(ReducedSupport at, int entry) {
    boolean nearer = at.isNearerUpper(entry);
    return nearer ^ (far[entry] && Double.isFinite(at.distance(entry, !nearer)));
  }

  /** ᾱ of Lemma 5 for an integer entry's coefficient, in the entry's own sign. */
  public static double integerPart(double coefficient, boolean fromUpper, double betaHat) {
    double alpha = fromUpper ? -coefficient : coefficient;
    double floor = Math.floor(alpha);
    double rounded = alpha - floor < betaHat ? floor : floor + 1;
    return fromUpper ? -rounded : rounded;
  }
}
