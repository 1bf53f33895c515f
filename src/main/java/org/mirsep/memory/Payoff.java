package org.mirsep.memory;

/**
 * Whether cuts have paid in the solves of one kind of model.
 *
 * @param solves those in which the plugin could tell
 * @param mean from −1, if they never did, to 1; the latest solve has half the weight
 */
public record Payoff(int solves, double mean) {
  public static final Payoff UNKNOWN = new Payoff(0, 0);

  /** After one more solve. */
  public Payoff after(boolean paid) {
    double latest = paid ? 1 : -1;
    return new Payoff(
        Math.min(solves, Integer.MAX_VALUE - 1) + 1, solves == 0 ? latest : (mean + latest) / 2);
  }

  /** After a direct comparison with SCIP's own cuts, which outweighs the earlier solves. */
  Payoff overtaken() {
    return new Payoff(after(false).solves, -1);
  }
}
