package org.mirsep.mir;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.mirsep.cost.CutCost;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.Fraction;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;

/**
 * The one place that makes cuts: the MIR inequality (9) of any multipliers, over all variables of
 * the original system (§5.1), weakened just enough to hold in exact arithmetic.
 *
 * <p>With μ = −λ less the integer parts on integer slacks, and π the rounding of −μA, the
 * inequality is y⁺A + β̂π on the up side of the split and y⁻A − (1 − β̂)π on the down side, where
 * y⁺ − y⁻ = μ. Everything up to there is a guess in floating point. The two {@link SideSum}s then
 * prove a right-hand side for whatever was guessed. Not thread-safe.
 */
public final class SafeMir {
  /** Multipliers keep this many bits, so that those that differ by noise cancel exactly. */
  private static final int MULTIPLIER_BITS = 44;

  /** A row whose largest term is smaller is noise. */
  private static final double NEGLIGIBLE_TERM = 1e-12;

  /** Larger terms, in the base inequality or the scaled cut, leave too few digits to round. */
  private static final double LARGEST_TERM = 1e7;

  /** A cut with no larger coefficient has none but noise. */
  private static final double EMPTY_CUT = 1e-11;

  /** Added to both sides' multipliers when a repair needs room to lower one. */
  private static final double LIFT = 1e-11;

  private final BoundedSystem system;
  private final ImpliedBounds implied;
  private final CutLimits limits;
  private final Complementing bounds;
  private final SideSum down;
  private final SideSum up;
  private final Coefficients coefficients;
  private final boolean[] flags;
  private final int[] touched;
  private final double[] split;
  private final double[] cut;
  private int count;
  private long work;

  public SafeMir(BoundedSystem system, ImpliedBounds implied, CutLimits limits) {
    this.system = system;
    this.implied = implied;
    this.limits = limits;
    bounds = new Complementing(system);
    down = new SideSum(system, implied);
    up = new SideSum(system, implied);
    coefficients = new Coefficients(system, implied, down, up, limits);
    flags = new boolean[system.variables()];
    touched = new int[system.variables() + 1];
    split = new double[system.variables()];
    cut = new double[system.variables()];
  }

  /**
   * The cut, unless it is outside the limits or cannot be made safe. It need not be violated.
   *
   * @param betaHat an estimate, which decides between floor and ceiling
   */
  public Optional<SplitCut> cut(ReducedSupport at, Multipliers multipliers, double betaHat) {
    return cut(at, multipliers, betaHat, 0);
  }

  /** If the free variables cannot be repaired, it tries once more with {@link #LIFT}. */
  private Optional<SplitCut> cut(
      ReducedSupport at, Multipliers multipliers, double betaHat, double lift) {
    bounds.choose(multipliers);
    down.clear(touched, count);
    up.clear(touched, count);
    double beta = addRows(at, multipliers.rows(), betaHat, lift);
    listTouched(at, multipliers);
    beta += round(at, betaHat);
    if (!ReducedSupport.isFractional(beta) || !(Math.abs(beta) < LARGEST_TERM * LARGEST_TERM)) {
      return Optional.empty();
    }
    double floor = Math.floor(beta);
    down.addSplit(beta - floor - 1, floor);
    up.addSplit(beta - floor, floor + 1);
    double scale = scale(at);
    if (scale == 0) {
      return Optional.empty();
    }
    down.scaleBy(scale);
    up.scaleBy(scale);
    if (repair(down, scale) && repair(up, scale)) {
      return finish(at, floor);
    }
    return lift == 0 ? cut(at, multipliers, betaHat, LIFT) : Optional.empty();
  }

  /** Gives each row to the side that its sign allows; returns the rows' share of λb. */
  private double addRows(ReducedSupport at, SparseVector rows, double betaHat, double lift) {
    double beta = 0;
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.index()[k];
      int entry = system.variables() + row;
      boolean upper = bounds.fromUpper(at, entry);
      double mu = -rows.value()[k];
      if (system.kind(entry) == Kind.INTEGER) {
        mu -= system.isFixed(entry) ? Math.rint(mu) : Complementing.integerPart(mu, upper, betaHat);
      }
      if (system.isFree(entry) || Math.abs(mu) * system.rowSize(row) < NEGLIGIBLE_TERM) {
        continue;
      }
      mu = shorten(mu);
      boolean goesUp = !system.isFixed(entry) && upper == (mu < 0);
      double both = lift == 0 ? 0 : shorten((upper ? -lift : lift) / system.rowSize(row));
      up.addRow(row, goesUp ? both + mu : both, flags);
      down.addRow(row, goesUp ? both : both - mu, flags);
      beta -= mu * system.bound(entry, upper);
      work += CutCost.safeRow(system.rows().length(row));
    }
    return beta;
  }

  private static double shorten(double value) {
    long unit = 1L << (52 - MULTIPLIER_BITS);
    return Double.longBitsToDouble((Double.doubleToRawLongBits(value) + unit / 2) & -unit);
  }

  /** Lists the flagged variables in order, and sets the split coefficients that were given. */
  private void listTouched(ReducedSupport at, Multipliers multipliers) {
    for (int k = 0; k < count; k++) {
      split[touched[k]] = 0;
    }
    SparseVector given = multipliers.split();
    for (int k = 0; k < given.size(); k++) {
      int j = at.variable(given.index()[k]);
      if (system.kind(j) == Kind.OFF_GRID) {
        flags[j] = true;
        split[j] = Math.rint(given.value()[k]);
      }
    }
    count = 0;
    SparseMatrix rows = system.rows();
    long terms = 0;
    for (int k = 0; k < up.multipliers.size(); k++) {
      terms += rows.length(up.multipliers.index(k));
    }
    if (32 * terms > flags.length) {
      for (int j = 0; j < flags.length; j++) {
        touched[count] = j;
        count += flags[j] ? 1 : 0;
        flags[j] = false;
      }
    } else {
      for (int k = 0; k < given.size(); k++) {
        take(at.variable(given.index()[k]));
      }
      for (int k = 0; k < up.multipliers.size(); k++) {
        int row = up.multipliers.index(k);
        for (int e = rows.start()[row]; e < rows.start()[row + 1]; e++) {
          take(rows.index()[e]);
        }
      }
      Arrays.sort(touched, 0, count);
    }
    work += CutCost.safeCut(count);
  }

  private void take(int variable) {
    if (flags[variable]) {
      flags[variable] = false;
      touched[count++] = variable;
    }
  }

  /** Rounds λA to the split; returns the variables' share of λb. */
  private double round(ReducedSupport at, double betaHat) {
    double beta = 0;
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      double combined = down.rowSum(j) - up.rowSum(j);
      boolean upper = bounds.fromUpper(at, j);
      boolean free = system.isFree(j);
      if (system.kind(j) == Kind.INTEGER && !system.isFixed(j)) {
        split[j] = free ? Math.rint(combined) : Complementing.integerPart(combined, upper, betaHat);
      }
      beta -= (combined - split[j]) * (free ? at.value(j) : system.bound(j, upper));
    }
    return beta;
  }

  /** The power of two that brings the largest coefficient into [1, 2); 0 if there is no cut. */
  private double scale(ReducedSupport at) {
    double largest = 0;
    double largestSplit = 0;
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      double size = Math.abs(coefficients.ideal(j, split[j], bounds.fromUpper(at, j)));
      largest = size <= largest ? largest : size;
      largestSplit = Math.abs(split[j]) <= largestSplit ? largestSplit : Math.abs(split[j]);
    }
    double padded = largest * (1 + Coefficients.SNAP_CLEARANCE);
    double scale = largest < EMPTY_CUT ? 1 : Math.scalb(1.0, -Math.getExponent(padded));
    boolean sound = largest < LARGEST_TERM && largestSplit * Math.max(1, scale) < LARGEST_TERM;
    return sound ? scale : 0;
  }

  private boolean hasNoBound(int j) {
    return Double.isInfinite(implied.get(j, false)) && Double.isInfinite(implied.get(j, true));
  }

  private boolean repair(SideSum side, double scale) {
    FreeVariableRepair repair = side.newRepair();
    boolean possible = true;
    for (int k = 0; k < count && possible; k++) {
      int j = touched[k];
      if (system.isFree(j) && hasNoBound(j)) {
        cut[j] = side == down ? coefficients.forFree(j, split[j]) : cut[j];
        possible =
            Double.isFinite(cut[j]) && repair.require(j, cut[j] / scale, side.weight(), split[j]);
      }
    }
    Optional<Map<Integer, Fraction>> changes = possible ? repair.solve() : Optional.empty();
    changes.ifPresent(side::correct);
    work += repair.work();
    return changes.isPresent();
  }

  private Optional<SplitCut> finish(ReducedSupport at, double floor) {
    BitSet used = new BitSet();
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      if (!system.isFree(j) || !hasNoBound(j)) {
        cut[j] = coefficients.settle(j, split[j], bounds.fromUpper(at, j), used);
      }
    }
    double first = down.safeRhs();
    double second = up.safeRhs();
    SparseVector terms = gather(cut);
    if (!Double.isFinite(first + second) || terms.size() > limits.maxTerms()) {
      return Optional.empty();
    }
    return Optional.of(
        new SplitCut(
            new Inequality(terms, Math.min(first, second)),
            new Split(gather(split), floor),
            new Proof(down.proof(), up.proof(), implied.list(used))));
  }

  private SparseVector gather(double[] dense) {
    int size = 0;
    for (int k = 0; k < count; k++) {
      size += dense[touched[k]] == 0 ? 0 : 1;
    }
    int[] index = new int[size];
    double[] value = new double[size];
    for (int k = 0, at = 0; at < size; k++) {
      index[at] = touched[k];
      value[at] = dense[touched[k]];
      at += value[at] == 0 ? 0 : 1;
    }
    return new SparseVector(index, value);
  }

  /** The operations counted so far. */
  public long work() {
    return work;
  }
}
