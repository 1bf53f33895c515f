package org.mirsep.mir.lemma;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mirsep.mir.arithmetic.AsWritten;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.Slot;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseVector;

/**
 * A model of some rows and bounds of {@link Lemmas}, on the same variables. Fixed variables leave a
 * row wherever its sides can move exactly. So any choice of rows and bounds gives a relaxation, and
 * a cut of it is a cut of the original, by the same multipliers and the bounds' lemmas.
 */
public final class ReducedModel {
  private final Lemmas lemmas;
  private final int[] rows;
  private final @Nullable ImpliedBound[] bounds;
  private final double[] lower;
  private final double[] upper;
  private final Mip mip;

  /**
   * Takes some rows of the lemmas, and the model's bounds but for those in some slots.
   *
   * @param tightened slots whose bounds the lemmas have tightened
   */
  public ReducedModel(SafeLemmas safe, int[] rows, BitSet tightened) {
    this.rows = rows;
    lemmas = safe.lemmas();
    Mip model = lemmas.model();
    bounds = new ImpliedBound[2 * model.variableCount()];
    lower = model.variables().lower().clone();
    upper = model.variables().upper().clone();
    for (int slot : tightened.stream().toArray()) {
      ImpliedBound step = safe.state(slot);
      bounds[slot] = step;
      (step.upper() ? upper : lower)[step.variable()] = step.value();
    }
    Mip.Variables variables = new Mip.Variables(lower, upper, model.variables().integer());
    mip = new Mip(model.objective(), variables, withoutFixed());
  }

  private Mip.Rows withoutFixed() {
    MatrixBuilder matrix = new MatrixBuilder();
    double[] low = new double[rows.length];
    double[] high = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      low[i] = lemmas.side(rows[i], 1);
      high[i] = -lemmas.side(rows[i], -1);
      // The doubt in a range depends on the row's entries.
      boolean certain = rows[i] >= lemmas.model().rowCount() || lemmas.rangeDoubt(rows[i]) == 0;
      SparseVector terms = lemmas.terms(rows[i]);
      for (int k = 0; k < terms.size(); k++) {
        int j = terms.index()[k];
        double entry = terms.value()[k];
        if (certain
            && lower[j] == upper[j]
            && movesExactly(low[i], entry, lower[j])
            && movesExactly(high[i], entry, lower[j])) {
          low[i] -= entry * lower[j];
          high[i] -= entry * lower[j];
        } else {
          matrix.add(j, entry);
        }
      }
      matrix.endLine();
    }
    return new Mip.Rows(matrix.build(lower.length), low, high);
  }

  private static boolean movesExactly(double side, double entry, double value) {
    double term = entry * value;
    return value == 0
        || (AsWritten.isExact(entry)
            && AsWritten.isExact(value)
            && Math.fma(entry, value, -term) == 0
            && (Double.isInfinite(side)
                || (AsWritten.isExact(side)
                    && AsWritten.isExact(side - term)
                    && Directed.sumError(side, -term, side - term) == 0)));
  }

  public Mip mip() {
    return mip;
  }

  public Lemmas lemmas() {
    return lemmas;
  }

  /** The row of the lemmas that a row of this model stands for. */
  public int origin(int row) {
    return rows[row];
  }

  /** The bound in a slot, with the lemma that states it; empty if it is the original's. */
  public Optional<ImpliedBound> tightened(int slot) {
    return Optional.ofNullable(bounds[slot]);
  }

  /**
   * A cut of this model and further rows, as a cut of the original. Its proof names the rows of the
   * lemmas, and further row k as {@code firstFurther + k}.
   *
   * @param further the terms of the further rows
   */
  public SplitCut restore(SplitCut cut, IntFunction<SparseVector> further, int firstFurther) {
    BitSet touched = new BitSet();
    mark(cut.inequality().terms(), touched);
    mark(cut.split().terms(), touched);
    for (int i : cut.proof().rows().distinct().toArray()) {
      mark(i < rows.length ? lemmas.terms(rows[i]) : further.apply(i - rows.length), touched);
    }
    Proof proof =
        cut.proof().renumbered(i -> i < rows.length ? rows[i] : firstFurther + i - rows.length);
    List<ImpliedBound> steps = new ArrayList<>();
    touched.stream().forEach(slot -> tightened(slot).ifPresent(steps::add));
    steps.addAll(proof.bounds());
    Proof whole = new Proof(proof.down(), proof.up(), steps, proof.denominator());
    return new SplitCut(cut.inequality(), cut.split(), whole);
  }

  private void mark(SparseVector terms, BitSet slots) {
    for (int j : terms.index()) {
      for (int slot = Slot.of(j, 1); slot <= Slot.of(j, -1); slot++) {
        if (bounds[slot] != null) {
          slots.set(slot);
        }
      }
    }
  }
}
