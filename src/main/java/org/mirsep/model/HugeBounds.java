package org.mirsep.model;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finite bounds and sides such as 2³¹ or 1e15, which modelling tools write for "none". One rounding
 * error times such a number spoils a cut or an LP, so they are left out until a point needs them.
 */
public final class HugeBounds {
  /** A rounding error times this is about an LP solver's tolerance. */
  private static final double HUGE = 1e7;

  /** A point needs a huge bound once it has this share of its magnitude. */
  private static final double NEEDED = 1e-3;

  private HugeBounds() {}

  /** Whether a variable's bound is huge or infinite. */
  public static boolean isHuge(double bound) {
    return Math.abs(bound) >= HUGE;
  }

  /**
   * Whether a bound is huge, and far from a value.
   *
   * @param unit 1 for a variable, and the largest magnitude in a row
   */
  static boolean isRemote(double bound, double unit, double value) {
    return isHuge(bound / unit) && Math.abs(value) < NEEDED * Math.abs(bound);
  }

  /** The relaxation without the huge bounds and sides that zero satisfies, if it has any. */
  public static Optional<Mip> dropped(BoundedSystem system) {
    double[] lower = new double[system.entries()];
    double[] upper = new double[lower.length];
    boolean changed = false;
    for (int k = 0; k < lower.length; k++) {
      lower[k] = opened(system, k, false);
      upper[k] = opened(system, k, true);
      changed |= lower[k] != system.lower(k) || upper[k] != system.upper(k);
    }
    if (!changed) {
      return Optional.empty();
    }
    Mip model = system.model();
    int n = system.variables();
    boolean[] integer = model.variables().integer();
    return Optional.of(
        new Mip(
            model.objective(),
            new Mip.Variables(Arrays.copyOf(lower, n), Arrays.copyOf(upper, n), integer),
            new Mip.Rows(
                system.rows(),
                Arrays.copyOfRange(lower, n, lower.length),
                Arrays.copyOfRange(upper, n, upper.length))));
  }

  private static double opened(BoundedSystem system, int entry, boolean upper) {
    double bound = system.bound(entry, upper);
    boolean open = bound > 0 == upper && isHuge(bound / system.unit(entry));
    return open ? Math.copySign(Double.POSITIVE_INFINITY, bound) : bound;
  }

  /** Whether a point meets all that {@link #dropped} leaves out. */
  public static boolean holdAt(BoundedSystem system, double[] point) {
    int n = system.variables();
    for (int k = 0; k < system.entries(); k++) {
      boolean lower = opened(system, k, false) != system.lower(k);
      boolean upper = opened(system, k, true) != system.upper(k);
      if (lower || upper) {
        double value = k < n ? point[k] : system.rows().dot(k - n, point);
        if ((lower && value < system.lower(k)) || (upper && value > system.upper(k))) {
          return false;
        }
      }
    }
    return true;
  }
}
