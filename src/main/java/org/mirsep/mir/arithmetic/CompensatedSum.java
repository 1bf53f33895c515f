package org.mirsep.mir.arithmetic;

/**
 * A sum of products that keeps each rounding error (Ogita, Rump and Oishi, 2005), so that terms of
 * 1e9 can cancel and leave all the digits of the rest.
 */
public final class CompensatedSum {
  private double sum;
  private double errors;
  private double errorMagnitude;
  private double doubt;
  private int terms;

  /** Adds a·b. */
  public void add(double a, double b) {
    double product = a * b;
    double next = sum + product;
    keep(Math.fma(a, b, -product));
    keep(Directed.sumError(sum, product, next));
    sum = next;
  }

  /** Adds a·b·c. */
  public void add(double a, double b, double c) {
    double product = a * b;
    add(product, c);
    add(Math.fma(a, b, -product), c);
    allow(Directed.TINY * Math.abs(c));
  }

  private void keep(double error) {
    errors += error;
    errorMagnitude += Math.abs(error);
    terms++;
  }

  /** Allows for a term whose magnitude is at most the given one. */
  public void allow(double magnitude) {
    doubt += magnitude;
    terms++;
  }

  /** At most the exact sum; not finite after an overflow. */
  public double lowerBound() {
    double margin = doubt + (terms + 4) * Directed.ROUNDING * (errorMagnitude + doubt);
    double value = sum + errors;
    return value - (margin + 4 * Directed.ROUNDING * Math.abs(value) + Directed.TINY);
  }
}
