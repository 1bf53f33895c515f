package org.mirsep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/**
 * An inequality {@code coefficients · x ≥ rhs} that every feasible point of its model satisfies. It
 * holds on both sides of its split, over the LP relaxation with cuts of lower rank, and carries a
 * proof of that, which {@link Verification} checks. Immutable.
 */
public final class Cut {
  private final Model model;
  private final SplitCut cut;

  /** The cuts that the proof names, by their row in it. */
  private final Map<Integer, Cut> parents = new TreeMap<>();

  private final int rank;

  /** A cut of rank 1. */
  Cut(Model model, SplitCut cut) {
    this(model, cut, List.of());
  }

  /** A cut whose proof names the earlier ones as the rows after the model's. */
  Cut(Model model, SplitCut cut, List<Cut> earlier) {
    this.model = model;
    this.cut = cut;
    int own = model.rowCount();
    cut.proof()
        .rows()
        .filter(row -> row >= own)
        .forEach(row -> parents.put(row, earlier.get(row - own)));
    rank = 1 + parents.values().stream().mapToInt(Cut::rank).max().orElse(0);
  }

  /** Returns 1 if the proof names no cut, and else one more than the highest rank that it names. */
  public int rank() {
    return rank;
  }

  /** Returns the indices of the variables in the cut, as a new array. */
  public int[] variables() {
    return cut.inequality().terms().index().clone();
  }

  /** Returns the coefficients in the order of {@link #variables}, as a new array. */
  public double[] coefficients() {
    return cut.inequality().terms().value().clone();
  }

  /** Returns the coefficients by variable name. */
  public Map<String, Double> terms() {
    return byName(cut.inequality().terms());
  }

  /** Returns the value that the terms add up to at least. */
  public double rhs() {
    return cut.inequality().rhs();
  }

  /** Returns π by variable name: the cut holds where πx ≤ π₀, and where πx ≥ π₀ + 1. */
  public Map<String, Double> splitTerms() {
    return byName(cut.split().terms());
  }

  /** Returns the integer π₀ of {@link #splitTerms}. */
  public double splitRhs() {
    return cut.split().rhs();
  }

  /**
   * Returns by how much a point falls short of the cut; negative if it holds with slack.
   *
   * @param point a value for each variable of the model
   * @throws IllegalArgumentException if the point has another length
   */
  public double violation(double[] point) {
    if (point.length != model.variableCount()) {
      throw new IllegalArgumentException(
          "the point has " + point.length + " values for " + model.variableCount() + " variables");
    }
    return cut.inequality().violation(point);
  }

  /** Returns the cut as text, such as {@code 0.5 x - 1.0 y >= 0.5}. */
  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" ").setEmptyValue("0");
    terms().forEach((name, c) -> sum.add(c < 0 ? "-" : "+").add(Math.abs(c) + " " + name));
    return sum.toString().replaceFirst("^\\+ ", "") + " >= " + rhs();
  }

  SplitCut splitCut() {
    return cut;
  }

  Map<Integer, Cut> parents() {
    return parents;
  }

  Model model() {
    return model;
  }

  private Map<String, Double> byName(SparseVector vector) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int k = 0; k < vector.size(); k++) {
      terms.put(model.variableName(vector.index()[k]), vector.value()[k]);
    }
    return Collections.unmodifiableMap(terms);
  }
}
