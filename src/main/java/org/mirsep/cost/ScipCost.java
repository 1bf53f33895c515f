package org.mirsep.cost;

/** The work of the SCIP that the plugin runs in, mostly right within a factor of two. */
public final class ScipCost {
  private ScipCost() {}

  /** A simplex iteration with all that goes with it, in an LP of so many rows and variables. */
  public static double iteration(int lines) {
    return 20_000 + 6.0 * lines;
  }

  /** A round of SCIP's separators at the root. */
  public static double round(long nonZeros) {
    return 2e6 + 800 * (double) nonZeros;
  }
}
