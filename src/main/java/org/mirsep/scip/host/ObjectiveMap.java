package org.mirsep.scip.host;

/**
 * Converts values of one run's presolved objective, which each restart may shift and scale. A
 * <em>minimised value</em> is the user's objective, negated if that is maximised, and so compares
 * across runs.
 *
 * @param sense 1 if the user minimises, else -1
 */
public record ObjectiveMap(int sense, double scale, double presolvedOffset, double userOffset) {
  public double toMinimised(double presolved) {
    return scale * (presolved + presolvedOffset) + sense * userOffset;
  }

  public double toPresolved(double minimised) {
    return (minimised - sense * userOffset) / scale - presolvedOffset;
  }

  /** A minimised value in the user's sense. */
  public double toUser(double minimised) {
    return sense * minimised + 0;
  }
}
