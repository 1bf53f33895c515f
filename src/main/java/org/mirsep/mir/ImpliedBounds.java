package org.mirsep.mir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mirsep.mir.arithmetic.AsWritten;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.HugeBounds;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Finite stand-ins for infinite and huge variable bounds, each implied by one row over the LP
 * relaxation, in doubles and {@link AsWritten}. They pay for rounding errors and dropped
 * coefficients. Immutable once built.
 */
public final class ImpliedBounds {
  private static final int PASSES = 6;

  /** A cut's proof repeats the bounds that it uses, so their derivations stay short. */
  private static final int LARGEST_DERIVATION = 24;

  private final BoundedSystem system;

  /** By slot: twice the variable, plus one for its upper bound. */
  private final double[] bound;

  private final int[] lemmaOf;
  private final List<Lemma> lemmas = new ArrayList<>();

  private record Lemma(ImpliedBound bound, int[] premises, int size) {}

  public ImpliedBounds(BoundedSystem system) {
    this.system = system;
    bound = new double[2 * system.variables()];
    lemmaOf = new int[bound.length];
    Arrays.fill(lemmaOf, -1);
    for (int slot = 0; slot < bound.length; slot++) {
      double own = system.bound(slot / 2, slot % 2 == 1);
      double none = slot % 2 == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      bound[slot] = HugeBounds.isHuge(own) ? none : own;
    }
    boolean open = Arrays.stream(bound).anyMatch(Double::isInfinite);
    for (int pass = 0; pass < PASSES && open; pass++) {
      int known = lemmas.size();
      for (int i = 0; i < system.model().rowCount(); i++) {
        derive(i, 1);
        derive(i, -1);
      }
      for (Lemma lemma : lemmas.subList(known, lemmas.size())) {
        bound[slot(lemma.bound().variable(), lemma.bound().upper())] = lemma.bound().value();
      }
      open = lemmas.size() > known;
    }
  }

  private static int slot(int variable, boolean upper) {
    return 2 * variable + (upper ? 1 : 0);
  }

  /** The model's bound unless it is huge, else an implied one, else infinite. */
  double get(int variable, boolean upper) {
    return bound[slot(variable, upper)];
  }

  /** Notes that a proof uses a bound, and so the bounds that it follows from. */
  void require(int variable, boolean upper, BitSet used) {
    if (lemmaOf[slot(variable, upper)] >= 0) {
      require(lemmaOf[slot(variable, upper)], used);
    }
  }

  private void require(int lemma, BitSet used) {
    if (!used.get(lemma)) {
      used.set(lemma);
      for (int premise : lemmas.get(lemma).premises()) {
        require(premise, used);
      }
    }
  }

  /** The noted bounds, each after its premises. */
  List<ImpliedBound> list(BitSet used) {
    return used.isEmpty() ? List.of() : used.stream().mapToObj(k -> lemmas.get(k).bound()).toList();
  }

  /** Uses {@code sign · row ≤ sign · side}. */
  private void derive(int row, int sign) {
    SparseMatrix rows = system.rows();
    double slack = sign * system.bound(system.variables() + row, sign > 0);
    double magnitude = Math.abs(slack);
    int unbounded = -1;
    int size = 1;
    for (int k = rows.start()[row]; k < rows.start()[row + 1] && Double.isFinite(slack); k++) {
      double coefficient = sign * rows.value()[k];
      int slot = slot(rows.index()[k], coefficient < 0);
      if (Double.isFinite(bound[slot])) {
        slack = Directed.sumUp(slack, Directed.productUp(-coefficient, bound[slot]));
        magnitude += Math.abs(coefficient * bound[slot]);
        size += lemmaOf[slot] < 0 ? 0 : lemmas.get(lemmaOf[slot]).size();
      } else {
        slack = unbounded < 0 ? slack : Double.NaN;
        unbounded = k;
      }
    }
    if (!Double.isFinite(slack) || size > LARGEST_DERIVATION) {
      return;
    }
    double doubt = 4 * Directed.ROUNDING * magnitude + AsWritten.rangeDoubt(system, row);
    slack = Directed.sumUp(slack, doubt);
    int[] premises = size == 1 ? new int[0] : premises(row, sign);
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double coefficient = sign * rows.value()[k];
      int j = rows.index()[k];
      if ((unbounded < 0 || unbounded == k) && Double.isInfinite(get(j, coefficient > 0))) {
        double own = unbounded == k ? 0 : Directed.productUp(coefficient, get(j, coefficient < 0));
        double limit = Math.nextUp(Directed.sumUp(slack, own) / Math.abs(coefficient));
        double value = Math.signum(coefficient) * Math.ceil(limit);
        offer(new Lemma(new ImpliedBound(j, coefficient > 0, value, row), premises, size));
      }
    }
  }

  private int[] premises(int row, int sign) {
    SparseMatrix rows = system.rows();
    return IntStream.range(rows.start()[row], rows.start()[row + 1])
        .map(k -> slot(rows.index()[k], sign * rows.value()[k] < 0))
        .filter(slot -> Double.isFinite(bound[slot]) && lemmaOf[slot] >= 0)
        .map(slot -> lemmaOf[slot])
        .toArray();
  }

  private void offer(Lemma lemma) {
    ImpliedBound found = lemma.bound();
    int slot = slot(found.variable(), found.upper());
    if (HugeBounds.isHuge(found.value()) || Double.isNaN(found.value())) {
      return;
    }
    if (lemmaOf[slot] < 0) {
      lemmaOf[slot] = lemmas.size();
      lemmas.add(lemma);
    } else if (found.upper() == (found.value() < lemmas.get(lemmaOf[slot]).bound().value())) {
      lemmas.set(lemmaOf[slot], lemma);
    }
  }
}
