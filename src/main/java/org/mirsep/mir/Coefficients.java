package org.mirsep.mir;

import java.util.BitSet;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.BoundedSystem;

/**
 * Chooses a cut's final coefficients near the ideal ones: on the side that a bound can pay for, and
 * clear of the values that a solver would drop or snap. A poor choice weakens the cut but cannot
 * make it wrong, because each {@link SideSum} accounts for it.
 */
final class Coefficients {
  /** SCIP snaps coefficients within 1e-9 of an integer, without adjusting the sides. */
  static final double SNAP_CLEARANCE = 1e-8;

  /** Snapping against the chosen bound may always cost this much of the right-hand side. */
  private static final double SMALL_LOSS = 1e-7;

  private final BoundedSystem system;
  private final SideSum down;
  private final SideSum up;
  private final double smallest;
  private final double affordable;

  Coefficients(BoundedSystem system, SideSum down, SideSum up, CutLimits limits) {
    this.system = system;
    this.down = down;
    this.up = up;
    smallest = Math.max(1 / limits.maxDynamism(), SNAP_CLEARANCE);
    affordable = Math.max(SMALL_LOSS, 2 * smallest);
  }

  /** The coefficient of inequality (9), in floating point. */
  double ideal(int variable, double split, boolean fromUpper) {
    double a = down.coefficient(variable, split);
    double b = up.coefficient(variable, split);
    return system.isFixed(variable) ? 0 : (a < b) == fromUpper ? a : b;
  }

  /** For a variable without any bound: a side's own value, preferably one that no row enters. */
  double forFree(int variable, double split) {
    double value = (down.touches(variable) ? up : down).coefficient(variable, split);
    return isClear(value) ? value : Math.rint(value) + 0.0;
  }

  /** Chooses the coefficient of a variable with a bound, and has both sides pay for it. */
  double settle(int variable, double split, boolean fromUpper, UsableBounds bounds, BitSet used) {
    boolean upper = Double.isFinite(bounds.get(variable, fromUpper)) ? fromUpper : !fromUpper;
    int sign = upper ? -1 : 1;
    boolean oneSided = !bounds.at().hasBound(variable, !upper);
    double value =
        oneSided
            ? sign * Math.max(safe(down, variable, split, sign), safe(up, variable, split, sign))
            : ideal(variable, split, upper);
    int knownSign = oneSided ? sign : 0;
    if (!isClear(value)) {
      double whole = Math.rint(value) + 0.0;
      double against = sign * (value - whole);
      double range = bounds.get(variable, true) - bounds.get(variable, false);
      if (against > 0 && against * range <= affordable) {
        knownSign = 0;
      } else if (against > 0 && !isExactlySafe(variable, split, sign, whole)) {
        whole += sign * (whole == 0 ? smallest : 2 * SNAP_CLEARANCE);
      }
      value = whole;
    }
    down.settle(variable, split, value, knownSign, bounds, used);
    up.settle(variable, split, value, knownSign, bounds, used);
    return value;
  }

  private boolean isClear(double value) {
    double whole = Math.rint(value);
    return value == whole || Math.abs(value - whole) >= (whole == 0 ? smallest : SNAP_CLEARANCE);
  }

  /** At least {@code sign} times the side's exact coefficient. */
  private static double safe(SideSum side, int variable, double split, int sign) {
    return Directed.sumUp(sign * side.coefficient(variable, split), side.error(variable, split));
  }

  private boolean isExactlySafe(int variable, double split, int sign, double value) {
    return down.tightBound(variable, split, sign) <= sign * value
        && up.tightBound(variable, split, sign) <= sign * value;
  }
}
