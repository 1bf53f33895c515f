package org.mirsep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.explain.Origins;
import org.mirsep.explain.Relation;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.SourceKind;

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

  private final SourceKind source;
  private final double dual;

  /** A cut whose proof names the earlier ones as the rows after the model's. */
  Cut(Model model, KeptCut kept, List<Cut> earlier) {
    this.model = model;
    cut = kept.cut();
    source = kept.source();
    dual = kept.dual();
    int own = model.rowCount();
    cut.proof()
        .rows()
        .filter(row -> row >= own)
        .forEach(row -> parents.put(row, earlier.get(row - own)));
    rank = 1 + parents.values().stream().mapToInt(Cut::rank).max().orElse(0);
  }

  static List<Cut> listOf(Model model, List<KeptCut> kept) {
    List<Cut> earlier = new ArrayList<>();
    kept.forEach(cut -> earlier.add(new Cut(model, cut, earlier)));
    return List.copyOf(earlier);
  }

  /** Returns which of the {@link ClosureSettings#sourceNames} found it. */
  public String source() {
    return source.key();
  }

  /**
   * Returns its dual value in the last LP of the search: how fast the bound gains as {@link #rhs}
   * rises. It is 0 for a cut that only others rest on, and for one from {@code separate}.
   */
  public double dual() {
    return dual;
  }

  /**
   * Returns λ by row name: the combination of rows that is rounded. With {@link #cutMultipliers},
   * it equals {@link #splitTerms} but for variables whose bounds the proof uses.
   */
  public Map<String, Double> multipliers() {
    SparseVector all = Origins.multipliers(cut.proof());
    Map<String, Double> rows = new LinkedHashMap<>();
    for (int k = 0; k < all.size() && all.index()[k] < model.rowCount(); k++) {
      rows.put(model.rowName(all.index()[k]), all.value()[k]);
    }
    return Collections.unmodifiableMap(rows);
  }

  /** Returns the rest of λ, on earlier cuts by their index in {@link ClosureResult#cuts}. */
  public Map<Integer, Double> cutMultipliers() {
    SparseVector all = parents.isEmpty() ? SparseVector.EMPTY : Origins.multipliers(cut.proof());
    Map<Integer, Double> cuts = new TreeMap<>();
    for (int k = 0; k < all.size(); k++) {
      if (all.index()[k] >= model.rowCount()) {
        cuts.put(all.index()[k] - model.rowCount(), all.value()[k]);
      }
    }
    return Collections.unmodifiableMap(cuts);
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

  /** Returns the split as text, such as {@code x + y <= 1 or >= 2}. */
  public String splitText() {
    return Relation.text(cut.split(), model.named().variableNames());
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

  /** Returns the cut as text, such as {@code 3 x - y >= 0.5}. */
  @Override
  public String toString() {
    return Relation.of(cut.inequality()).text(model.named().variableNames());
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
