package org.mirsep;

import java.util.List;

/**
 * What the cuts of a run teach about its model; see {@link ClosureResult#explain}. Bounds are in
 * the model's sense, and a figure that is not known is NaN. Immutable.
 */
public final class Explanation {
  /**
   * The cuts with the same kinds of rows and variables. A kind is a name without its indices or,
   * where names tell nothing, a shape such as {@code <knapsack>}.
   *
   * @param rows the kinds of the rows that they are made of
   * @param variables the kinds of their variables
   * @param cuts the shortest first
   * @param shortest a member to read: shortened by the model's equations, and with eight digits
   * @param split that of this member
   * @param share of the run's gain over the LP, from 0 to 1, that they add to the earlier families
   * @param weight their part of the last LP's dual values, each in units of its cut's split. It is
   *     a guess at the share that needs no further LP
   * @param bound of the LP relaxation with them alone
   */
  public record Family(
      List<String> rows,
      List<String> variables,
      List<Cut> cuts,
      String shortest,
      String split,
      double share,
      double weight,
      double bound) {}

  /**
   * A binary variable's coefficient in a row, such as a big M, and a smaller one that every
   * feasible point allows. The row's side changes with it if it is the value 0 that switches the
   * row off.
   */
  public record Coefficient(
      String row,
      String variable,
      double written,
      double proved,
      double writtenSide,
      double provedSide) {}

  /** A variable's bound, and a tighter one that every feasible point keeps. */
  public record Bound(String variable, boolean upper, double written, double proved) {}

  /**
   * SCIP's root node with its own presolving, cuts and heuristics, and without restarts.
   *
   * @param solution the best objective value that it found
   * @param finished false if it was stopped early
   */
  public record ScipRoot(double bound, double solution, boolean finished) {}

  private final Model model;
  private final ClosureResult result;
  private final ScipRoot scipRoot;
  private final List<Family> families;
  private final List<Coefficient> coefficients;
  private final List<Bound> bounds;

  Explanation(
      Model model,
      ClosureResult result,
      ScipRoot scipRoot,
      List<Family> families,
      List<Coefficient> coefficients,
      List<Bound> bounds) {
    this.model = model;
    this.result = result;
    this.scipRoot = scipRoot;
    this.families = families;
    this.coefficients = coefficients;
    this.bounds = bounds;
  }

  /** Returns the run, with the LP's bound and that of the cuts. */
  public ClosureResult result() {
    return result;
  }

  /** Returns what SCIP reaches without these cuts. */
  public ScipRoot scipRoot() {
    return scipRoot;
  }

  /** Returns up to five families that carry most of the bound, the best alone first. */
  public List<Family> families() {
    return families;
  }

  /** Returns the coefficients that can be tightened, the largest first. */
  public List<Coefficient> coefficients() {
    return coefficients;
  }

  /** Returns the bounds that can be tightened. */
  public List<Bound> bounds() {
    return bounds;
  }

  /** Returns all this on one screen, as {@code mirsep explain} prints it. */
  @Override
  public String toString() {
    return new ExplanationText(model, this).text();
  }
}
