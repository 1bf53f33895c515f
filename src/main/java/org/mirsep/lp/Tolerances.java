package org.mirsep.lp;

/** The tolerances of the floating-point simplex methods, on a scaled LP. */
public final class Tolerances {
  /** By how much an entry may be outside its bounds. */
  public static final double PRIMAL = 1e-8;

  /** By how much a reduced cost may have the wrong sign. */
  public static final double DUAL = 1e-8;

  /** Smaller tableau entries are never pivots. */
  static final double PIVOT = 1e-9;

  private Tolerances() {}
}
