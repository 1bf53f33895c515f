package org.mirsep.plugin.policy;

/**
 * How much one party raises the bound in a doubling of its work. Bounds move in leaps, so all gains
 * count, each with a power of the share of the present work that had been spent when it came. For a
 * bound that grows as the logarithm of the work, that gives the exact slope.
 */
public final class GainRate {
  private final double power;
  private double spent;
  private double weighted;

  /** In a lull, the rate falls with this power of the work. */
  public GainRate(double power) {
    this.power = power;
  }

  /** Notes what is spent in all, and the gain since the last call. */
  public void add(double total, double gain) {
    if (gain > 0 && Double.isFinite(gain)) {
      weighted += gain * StrictMath.pow((spent + total) / 2, power);
    }
    spent = total;
  }

  public double perDoubling() {
    return spent > 0 ? power * Math.log(2) * weighted / StrictMath.pow(spent, power) : 0;
  }
}
