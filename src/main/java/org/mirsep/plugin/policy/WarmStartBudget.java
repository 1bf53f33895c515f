package org.mirsep.plugin.policy;

/** Decides how long solutions are sought near those of earlier solves, by what the last took. */
public final class WarmStartBudget {
  /** No attempt begins once they have cost this part of the last solve, so easy ones stay easy. */
  private static final double MOST_SHARE = 0.5;

  /** One attempt may take this part of it, or the search's trial if that is more. */
  private static final double ATTEMPT_SHARE = 0.02;

  private final double lastSolve;
  private final double trial;
  private double spent;

  /** For a model with so many non-zeros. */
  public WarmStartBudget(double lastSolve, long nonZeros) {
    this.lastSolve = lastSolve;
    trial = Budget.trial(nonZeros);
  }

  public boolean allowsAttempt() {
    return spent <= MOST_SHARE * lastSolve;
  }

  /** The most work of one attempt's solve. */
  public double effort() {
    return Math.max(trial, ATTEMPT_SHARE * lastSolve);
  }

  /** Notes an attempt whose solve took this work. */
  public void spend(double solving) {
    spent += Budget.attemptCost(trial, solving);
  }
}
