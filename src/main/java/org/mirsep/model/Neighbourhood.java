package org.mirsep.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bounds that leave a part of a problem to seek solutions in. They hold beside the variables' own,
 * and a missing one is infinite.
 */
public record Neighbourhood(double[] lower, double[] upper) {
  /** A value this near to an integer is one. */
  public static final double INTEGRALITY = 1e-6;

  /** A bound further away than this would only harm the search's numerics. */
  private static final double FARTHEST = 1e6;

  /** No bound yet on any of so many variables. */
  public static Neighbourhood whole(int variables) {
    Neighbourhood all = new Neighbourhood(new double[variables], new double[variables]);
    Arrays.fill(all.lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(all.upper, Double.POSITIVE_INFINITY);
    return all;
  }

  /**
   * Keeps each integer variable between the roundings of some points. It stays free if a point
   * lacks it, or all lie beyond one of its bounds.
   */
  public static Neighbourhood between(List<double[]> points, Mip.Variables variables) {
    Neighbourhood part = whole(variables.integer().length);
    for (int j = 0; j < part.lower.length; j++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double[] point : points) {
        least = Math.min(least, Math.floor(point[j] + INTEGRALITY));
        most = Math.max(most, Math.ceil(point[j] - INTEGRALITY));
      }
      if (variables.integer()[j] && least <= variables.upper()[j] && most >= variables.lower()[j]) {
        part.confine(j, least, most);
      }
    }
    return part;
  }

  /** Keeps each integer variable within its distance of a point, or at the nearest integer. */
  public static Neighbourhood near(
      double[] point, IntToDoubleFunction distance, Mip.Variables variables) {
    Neighbourhood part = whole(point.length);
    for (int j = 0; j < point.length; j++) {
      double reach = INTEGRALITY + distance.applyAsDouble(j);
      if (variables.integer()[j] && reach < FARTHEST) {
        double nearest = Math.rint(point[j]);
        part.confine(
            j,
            Math.min(Math.ceil(point[j] - reach), nearest),
            Math.max(Math.floor(point[j] + reach), nearest));
      }
    }
    return part;
  }

  public void confine(int variable, double least, double most) {
    lower[variable] = least;
    upper[variable] = most;
  }

  public boolean isWhole() {
    return IntStream.range(0, lower.length)
        .allMatch(j -> Double.isInfinite(lower[j]) && Double.isInfinite(upper[j]));
  }
}
