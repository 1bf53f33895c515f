package org.mirsep.mir.arithmetic;

/**
 * Arithmetic that rounds upwards, and only when the result is not exact. Negation gives the other
 * direction. An overflow gives a result that is not finite.
 */
public final class Directed {
  /** Twice the unit roundoff: a bound on one operation's relative error, with room to spare. */
  public static final double ROUNDING = 0x1p-52;

  /** Below this, the error of a product may underflow. */
  public static final double TINY = 0x1p-900;

  private Directed() {}

  public static double sumUp(double a, double b) {
    double sum = a + b;
    return sumError(a, b, sum) > 0 ? Math.nextUp(sum) : sum;
  }

  /** Exactly a + b less their rounded sum. */
  public static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  public static double productUp(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    boolean inexact = Math.abs(product) < TINY || Math.fma(a, b, -product) > 0;
    return inexact ? Math.nextUp(product) : product;
  }
}
