package org.mirsep.mir.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mirsep.cost.PresolveCost;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.SafeMir;
import org.mirsep.mir.lemma.Lemmas.Bound;
import org.mirsep.model.HugeBounds;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.Slot;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/**
 * Makes {@link Lemmas} from multipliers, as {@link SafeMir} makes cuts, but with no point and for a
 * left-hand side that is given. Any arguments give a valid lemma or none. The methods return a new
 * lemma's row. Not thread-safe.
 */
public final class SafeLemmas {
  /** A proof repeats the steps of the bounds that it uses, so a bound with more becomes a lemma. */
  private static final int MOST_STEPS = 8;

  /** Relative to its numbers, a lemma may fall short of the wanted one by this much. */
  private static final double SHORTFALL = 1e-9;

  private static final Split NO_SPLIT = new Split(SparseVector.EMPTY, 0);
  private static final Proof.Side NO_SIDE = side(0, SparseVector.EMPTY);

  private final Lemmas lemmas;
  private final CutLimits limits;
  private final boolean chained;
  private final EnclosedSide down;
  private final EnclosedSide up;
  private long numbers;
  private long work;

  /**
   * Starts with nothing but the model.
   *
   * @param chained whether lemmas may rest on lemmas. If not, all have rank 1, and all bounds hold
   *     for the LP relaxation
   */
  public SafeLemmas(Mip model, CutLimits limits, boolean chained) {
    this.limits = limits;
    this.chained = chained;
    lemmas = new Lemmas(model);
    down = new EnclosedSide(lemmas);
    up = new EnclosedSide(lemmas);
  }

  public Lemmas lemmas() {
    return lemmas;
  }

  public boolean isChained() {
    return chained;
  }

  /** What {@code sign · row ≥ side} implies with the present bounds. */
  public RowBounds boundsOf(int row, int sign) {
    RowBounds bounds = new RowBounds(lemmas, row, sign);
    work += PresolveCost.proveRow(bounds.size());
    return bounds;
  }

  /**
   * Takes a bound that a row implies, with no appeal to integrality. False if it is no tighter, or
   * its proof would be too long.
   *
   * @param value may be weaker than the implied one
   */
  public boolean tighten(RowBounds implied, int term, double value) {
    int slot = implied.slot(term);
    double safe = Math.min(value, implied.value(term));
    if (!(safe > lemmas.bound(slot)) || !mayName(implied.row)) {
      return false;
    }
    int steps = 1;
    for (Bound premise : implied.premises) {
      steps += premise.steps();
    }
    work += PresolveCost.scanRow(implied.premises.size());
    if (steps > MOST_STEPS && !chained) {
      return false;
    }
    lemmas.set(slot, new Bound(step(slot, safe, implied.row), implied.premises, steps));
    if (steps > MOST_STEPS) {
      state(slot);
    }
    return true;
  }

  private static ImpliedBound step(int slot, double value, int row) {
    return new ImpliedBound(
        Slot.variable(slot), Slot.isUpper(slot), Slot.sign(slot) * value + 0.0, row);
  }

  /** Makes a tightened bound the only step of a lemma, unless it is one, and returns that step. */
  ImpliedBound state(int slot) {
    Bound bound = Optional.ofNullable(lemmas.origin(slot)).orElseThrow();
    Inequality claim =
        new Inequality(SparseVector.of(Slot.variable(slot), Slot.sign(slot)), bound.value() + 0.0);
    int row = bound.step().row();
    if (row < lemmas.model().rowCount() || !isSame(lemmas.lemma(row).inequality(), claim)) {
      Proof proof = new Proof(NO_SIDE, NO_SIDE, Lemmas.steps(List.of(bound)));
      row = store(new SplitCut(claim, NO_SPLIT, proof));
    }
    ImpliedBound step = step(slot, bound.value(), row);
    if (chained) {
      lemmas.set(slot, new Bound(step, List.of(), 1));
    }
    return step;
  }

  private static boolean isSame(Inequality a, Inequality b) {
    return a.rhs() == b.rhs() && a.terms().equals(b.terms());
  }

  /**
   * An inequality that holds for x ≤ floor by some multipliers, and for x ≥ floor + 1 by others. It
   * may differ from the wanted one by rounding errors.
   */
  public OptionalInt branch(
      Inequality wanted, int variable, double floor, SparseVector below, SparseVector above) {
    down.start(wanted.terms(), below);
    up.start(wanted.terms(), above);
    SparseVector terms = withMargins(wanted.terms());
    return prove(
        new Inequality(terms, wanted.rhs()),
        new Split(SparseVector.of(variable, 1), floor),
        side(down.owed(Slot.of(variable, -1)), below),
        side(up.owed(Slot.of(variable, 1)), above));
  }

  /** Moves a coefficient by the rounding error that only a missing bound could pay for. */
  private SparseVector withMargins(SparseVector terms) {
    double[] moved = terms.value().clone();
    for (int k = 0; k < moved.length; k++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        int slot = Slot.of(terms.index()[k], sign);
        double owed = Math.max(down.owed(slot), up.owed(slot));
        if (owed > 0
            && owed < SHORTFALL * Math.abs(moved[k])
            && HugeBounds.isHuge(lemmas.bound(slot))) {
          moved[k] -= sign * (2 * owed + 4 * Math.ulp(moved[k]));
        }
      }
    }
    return new SparseVector(terms.index(), moved);
  }

  /**
   * The Chvátal-Gomory step: an inequality with whole data on integer variables, of which the
   * multipliers prove all but less than 1 of the right-hand side.
   */
  public OptionalInt round(Inequality wanted, SparseVector multipliers) {
    down.start(wanted.terms(), multipliers);
    double excess = down.safeRhs(new ArrayList<>()) - (wanted.rhs() - 1);
    if (!(excess > 0)) {
      return OptionalInt.empty();
    }
    // The down side is empty, so a large enough multiple of its contradiction proves anything.
    double factor = Math.scalb(1.0, Math.max(0, 1 - Math.getExponent(excess)));
    return prove(
        wanted,
        new Split(wanted.terms(), wanted.rhs() - 1),
        side(factor - 1, multipliers.times(factor)),
        side(1, SparseVector.EMPTY));
  }

  private static Proof.Side side(double weight, SparseVector rows) {
    return new Proof.Side(weight, rows, List.of());
  }

  private OptionalInt prove(Inequality wanted, Split split, Proof.Side below, Proof.Side above) {
    SparseVector terms = wanted.terms();
    if (!isWithinLimits(terms) || !isWhole(split) || !isUsable(below) || !isUsable(above)) {
      return OptionalInt.empty();
    }
    down.start(terms, below.rows());
    down.subtract(split.terms(), -below.splitWeight(), split.rhs());
    up.start(terms, above.rows());
    up.subtract(split.terms(), above.splitWeight(), split.rhs() + 1);
    List<Bound> used = new ArrayList<>();
    double first = down.safeRhs(used);
    double second = up.safeRhs(used);
    double rhs = Math.min(wanted.rhs(), Math.min(first, second));
    double allowed = SHORTFALL * (terms.largestMagnitude() + Math.abs(wanted.rhs()));
    if (!Double.isFinite(first + second + rhs) || rhs < wanted.rhs() - allowed) {
      return OptionalInt.empty();
    }
    Proof proof = new Proof(below, above, Lemmas.steps(used));
    return OptionalInt.of(store(new SplitCut(new Inequality(terms, rhs + 0.0), split, proof)));
  }

  private boolean isWithinLimits(SparseVector terms) {
    double least = terms.largestMagnitude() / limits.maxDynamism();
    for (double entry : terms.value()) {
      if (entry == 0 || !(Math.abs(entry) >= least)) {
        return false;
      }
    }
    return terms.size() <= limits.maxTerms();
  }

  private boolean isWhole(Split split) {
    SparseVector terms = split.terms();
    boolean whole = isWhole(split.rhs());
    for (int k = 0; k < terms.size(); k++) {
      whole &= isWhole(terms.value()[k]) && lemmas.model().variables().integer()[terms.index()[k]];
    }
    return whole;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p52;
  }

  private boolean isUsable(Proof.Side side) {
    boolean usable = side.splitWeight() >= 0;
    for (int row : side.rows().index()) {
      usable &= mayName(row);
    }
    return usable;
  }

  private boolean mayName(int row) {
    return chained || row < lemmas.model().rowCount();
  }

  private int store(SplitCut cut) {
    Proof proof = cut.proof();
    long size =
        cut.size() + proof.down().rows().size() + proof.up().rows().size() + proof.bounds().size();
    numbers += size;
    work += PresolveCost.storeLemma(size);
    return lemmas.add(cut);
  }

  /** How many numbers the lemmas and their proofs hold. */
  public long numbers() {
    return numbers;
  }

  /** The operations counted so far. */
  public long work() {
    return work + down.work() + up.work();
  }
}
