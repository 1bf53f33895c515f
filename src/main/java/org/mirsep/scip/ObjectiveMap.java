package org.mirsep.scip;

/**
 * Converts values of one run's presolved objective, which each restart may shift and scale. A
 * <em>level</em> is the user's objective as a minimisation, and so compares across runs.
 *
 * @param sense 1 if the user minimises, else -1
 */
public record ObjectiveMap(int sense, double scale, double presolvedOffset, double userOffset) {
  public double toLevel(double presolved) {
    return scale * (presolved + presolvedOffset) + sense * userOffset;
  }

  public double toPresolved(double level) {
    return (level - sense * userOffset) / scale - presolvedOffset;
  }

  /** A level in the user's sense. */
  public double toUser(double level) {
    return sense * level + 0;
  }
}
