package org.mirsep.plugin.policy;

/**
 * How much one party raises the bound in a doubling of its work. Bounds move in leaps, so all gains
 * count, each with the share of the present work that had been spent when it came. For a bound that
 * grows as the logarithm of the work, that gives the exact slope.
 */
public final class GainRate {
  private double spent;
  private double weighted;

  /** Notes what is spent in all, and the gain since the last call. */
  public void add(double total, double gain) {
    if (gain > 0 && Double.isFinite(gain)) {
      weighted += gain * (spent + total) / 2;
    }
    spent = total;
  }

  public double perDoubling() {
    return spent > 0 ? Math.log(2) * weighted / spent : 0;
  }
}
