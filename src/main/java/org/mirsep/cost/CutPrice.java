package org.mirsep.cost;

/**
 * What cuts cost a solver that branches. Its nodes slow down in proportion to the LP's non-zeros.
 */
public final class CutPrice {
  private CutPrice() {}

  /**
   * What is left of the cuts' gain once their non-zeros are paid for.
   *
   * @param perDoubling what the tree would gain in twice its time, in the unit of the gain
   */
  public static double profit(double gain, long cutNonZeros, long lpNonZeros, double perDoubling) {
    double slowdown = 1 + (double) cutNonZeros / (double) Math.max(1, lpNonZeros);
    return gain - perDoubling * Math.log(slowdown) / Math.log(2);
  }
}
