package org.mirsep.mir.lemma;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mirsep.mir.arithmetic.AsWritten;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.Slot;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/**
 * What is proved about a model: cuts, called <em>lemmas</em>, and the tightest bound in each {@link
 * Slot}. Row {@code model.rowCount() + k} is lemma k. Only this package adds to it.
 */
public final class Lemmas {
  private final Mip model;
  private final List<SplitCut> cuts = new ArrayList<>();
  private final @Nullable Bound[] tightened;
  private List<ImpliedBound> assumed = List.of();

  /** A bound that follows from a row and the premises, in so many steps at most. */
  record Bound(ImpliedBound step, List<Bound> premises, int steps) {
    double value() {
      return step.upper() ? -step.value() : step.value();
    }
  }

  Lemmas(Mip model) {
    this.model = model;
    tightened = new Bound[2 * model.variableCount()];
  }

  public Mip model() {
    return model;
  }

  /** The number of the model's rows and the lemmas. */
  public int rowCount() {
    return model.rowCount() + cuts.size();
  }

  public SplitCut lemma(int row) {
    return cuts.get(row - model.rowCount());
  }

  /** Negative infinity if there is none. */
  public double bound(int slot) {
    Bound bound = tightened[slot];
    return bound == null ? Slot.bound(model, slot) : bound.value();
  }

  public boolean isTightened(int slot) {
    return tightened[slot] != null;
  }

  public SparseVector terms(int row) {
    return row < model.rowCount()
        ? model.rows().matrix().line(row)
        : lemma(row).inequality().terms();
  }

  /** The b in {@code sign · row ≥ b}; negative infinity if the row has no such side. */
  public double side(int row, int sign) {
    if (row >= model.rowCount()) {
      return sign > 0 ? lemma(row).inequality().rhs() : Double.NEGATIVE_INFINITY;
    }
    return sign > 0 ? model.rows().lower()[row] : -model.rows().upper()[row];
  }

  /** One side of a row. */
  public Inequality inequality(int row, int sign) {
    return new Inequality(sign > 0 ? terms(row) : terms(row).times(-1), side(row, sign));
  }

  /** At most {@link #bound}, in doubles and {@link AsWritten}. */
  double safeBound(int slot) {
    double bound = bound(slot);
    return isTightened(slot) ? bound : lowered(bound, AsWritten.doubt(bound));
  }

  /** At most {@link #side}, likewise. */
  double safeSide(int row, int sign) {
    double side = side(row, sign);
    return row >= model.rowCount() ? side : lowered(side, AsWritten.doubt(side) + rangeDoubt(row));
  }

  /** Of one of the model's rows. */
  double rangeDoubt(int row) {
    double lower = model.rows().lower()[row];
    double upper = model.rows().upper()[row];
    boolean range = lower < upper && Double.isFinite(upper - lower);
    return range ? AsWritten.rangeDoubt(lower, upper, terms(row).largestMagnitude()) : 0;
  }

  /** By how much an entry of a row may differ as written. A lemma is what its doubles say. */
  double doubt(int row, double entry) {
    return row < model.rowCount() ? AsWritten.doubt(entry) : 0;
  }

  private static double lowered(double value, double by) {
    return Double.isFinite(value) ? -Directed.sumUp(-value, by) : value;
  }

  @Nullable Bound origin(int slot) {
    return tightened[slot];
  }

  void set(int slot, Bound bound) {
    tightened[slot] = bound;
  }

  int add(SplitCut cut) {
    cuts.add(cut);
    return rowCount() - 1;
  }

  /** Knows from now on only what one proof rests on: some cuts, and the bounds that it derives. */
  void restart(List<SplitCut> known, List<ImpliedBound> derived) {
    cuts.clear();
    cuts.addAll(known);
    assumed.forEach(step -> tightened[slot(step)] = null);
    assumed = derived;
    for (ImpliedBound step : derived) {
      Bound bound = new Bound(step, List.of(), 1);
      if (bound.value() > bound(slot(step))) {
        set(slot(step), bound);
      }
    }
  }

  private static int slot(ImpliedBound step) {
    return Slot.of(step.variable(), step.upper() ? -1 : 1);
  }

  /** The steps that prove some bounds, each once and after its premises. */
  static List<ImpliedBound> steps(Collection<Bound> bounds) {
    Set<ImpliedBound> steps = new LinkedHashSet<>();
    bounds.forEach(bound -> collect(bound, steps));
    return List.copyOf(steps);
  }

  private static void collect(Bound bound, Set<ImpliedBound> steps) {
    if (!steps.contains(bound.step())) {
      bound.premises().forEach(premise -> collect(premise, steps));
      steps.add(bound.step());
    }
  }
}
