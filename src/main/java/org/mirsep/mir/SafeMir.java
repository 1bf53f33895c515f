package org.mirsep.mir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.mirsep.cost.CutCost;
import org.mirsep.mir.Corrections.FreeTerm;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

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

  /** With a β̂ this near 0 or 1 beside a big M, the cut is what is left when large terms cancel. */
  private static final double LOPSIDED = 1e-3;

  /** More than the relative error of multipliers. */
  private static final double MULTIPLIER_NOISE = 0x1p-36;

  private final BoundedSystem system;
  private final double resolution;
  private final ImpliedBounds implied;
  private final CutLimits limits;
  private final Complementing bounds;
  private final SideSum down;
  private final SideSum up;
  private final Coefficients coefficients;
  private final Corrections corrections = new Corrections();
  private final boolean[] flags;
  private final boolean[] fromUpper;
  private final int[] touched;
  private final double[] split;
  private final double[] cut;
  private int count;
  private long work;

  public SafeMir(BoundedSystem system, ImpliedBounds implied, CutLimits limits) {
    this.system = system;
    this.implied = implied;
    this.limits = limits;
    resolution = system.bigM().resolution();
    bounds = new Complementing(system);
    down = new SideSum(system);
    up = new SideSum(system);
    coefficients = new Coefficients(system, down, up, limits);
    flags = new boolean[system.variables()];
    fromUpper = new boolean[system.variables()];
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
    double ofRows = addRows(at, multipliers.rows(), betaHat, lift);
    listTouched(at, multipliers);
    round(at, betaHat);
    double beta = ofRows + ofVariables(at);
    double nearest = Math.rint(beta);
    boolean lopsided = resolution < 1 && Math.abs(beta - nearest) < LOPSIDED;
    double extra = 0;
    if (lopsided && measureFromFace(at, nearest, beta < nearest)) {
      beta = ofRows + ofVariables(at);
      extra = 2 * Math.abs(beta - nearest) + MULTIPLIER_NOISE;
    }
    if (!at.hasFraction(beta) || !(Math.abs(beta) < LARGEST_TERM * LARGEST_TERM)) {
      return Optional.empty();
    }
    double floor = Math.floor(beta);
    down.addSplit(beta - floor - 1 - (floor == nearest ? extra : 0), floor);
    up.addSplit(beta - floor + (floor == nearest ? 0 : extra), floor + 1);
    double scale = scale(lopsided ? resolution : 1);
    if (scale == 0) {
      return Optional.empty();
    }
    down.scaleBy(scale);
    up.scaleBy(scale);
    if (lopsided) {
      down.keepDigits(floor);
      up.keepDigits(floor + 1);
    }
    UsableBounds usable = new UsableBounds(at, implied);
    if (repair(usable, scale)) {
      return finish(usable, floor);
    }
    return lift == 0
        ? cut(at, multipliers, betaHat, LIFT * (lopsided ? resolution : 1))
        : Optional.empty();
  }

  /** Gives each row to the side that its sign allows; returns the rows' share of λb. */
  private double addRows(ReducedSupport at, SparseVector rows, double betaHat, double lift) {
    double share = Math.min(betaHat, 1 - betaHat) / LOPSIDED;
    double negligible = NEGLIGIBLE_TERM * Math.max(resolution, Math.min(1, share));
    double beta = 0;
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.index()[k];
      int entry = system.variables() + row;
      boolean upper = bounds.fromUpper(at, entry);
      double mu = -rows.value()[k];
      if (system.kind(entry) == Kind.INTEGER) {
        mu -= system.isFixed(entry) ? Math.rint(mu) : Complementing.integerPart(mu, upper, betaHat);
      }
      if (at.isFree(entry) || Math.abs(mu) * system.rowSize(row) < negligible) {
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

  /** Chooses each variable's bound, and rounds λA to the split. */
  private void round(ReducedSupport at, double betaHat) {
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      fromUpper[j] = bounds.fromUpper(at, j);
      if (system.kind(j) == Kind.INTEGER && !system.isFixed(j)) {
        double combined = down.rowSum(j) - up.rowSum(j);
        split[j] =
            at.isFree(j)
                ? Math.rint(combined)
                : Complementing.integerPart(combined, fromUpper[j], betaHat);
      }
    }
  }

  /** The variables' share of λb. */
  private double ofVariables(ReducedSupport at) {
    double beta = 0;
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      double rest = down.rowSum(j) - up.rowSum(j) - split[j];
      beta -= rest * (at.isFree(j) ? at.value(j) : system.bound(j, fromUpper[j]));
    }
    return beta;
  }

  /**
   * Whether a side of the split holds only with all its variables at a bound, as y ≤ 0 does; they
   * are then measured from those bounds. More weight on such a side costs nothing, and keeps the
   * error of λM out of the cut.
   */
  private boolean measureFromFace(ReducedSupport at, double side, boolean isUp) {
    double extreme = 0;
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      boolean upper = split[j] > 0 == isUp;
      if (split[j] != 0) {
        extreme += at.hasBound(j, upper) ? split[j] * system.bound(j, upper) : Double.NaN;
      }
    }
    for (int k = 0; k < count && extreme == side; k++) {
      int j = touched[k];
      fromUpper[j] = split[j] == 0 ? fromUpper[j] : split[j] > 0 == isUp;
    }
    return extreme == side;
  }

  /**
   * The power of two that brings the largest coefficient into [1, 2); 0 if there is no cut.
   *
   * @param fineness the factor by which the cut may be smaller than an ordinary one
   */
  private double scale(double fineness) {
    double largest = 0;
    double largestSplit = 0;
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      double size = Math.abs(coefficients.ideal(j, split[j], fromUpper[j]));
      largest = size <= largest ? largest : size;
      largestSplit = Math.abs(split[j]) <= largestSplit ? largestSplit : Math.abs(split[j]);
    }
    double padded = largest * (1 + Coefficients.SNAP_CLEARANCE);
    boolean empty = largest < EMPTY_CUT * Math.max(fineness, LOPSIDED);
    double scale = empty ? 1 : Math.scalb(1.0, -Math.getExponent(padded));
    double largestTerm = Math.max(largest, largestSplit * Math.max(1, scale * fineness));
    return largestTerm < LARGEST_TERM ? scale : 0;
  }

  /** Chooses the coefficients of the variables without a bound, and makes both sides meet them. */
  private boolean repair(UsableBounds usable, double scale) {
    List<FreeTerm> free = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      if (usable.hasNone(j)) {
        cut[j] = coefficients.forFree(j, split[j]);
        free.add(new FreeTerm(j, cut[j] / scale, split[j]));
      }
    }
    return free.isEmpty()
        || (corrections.apply(usable.at(), down, free) && corrections.apply(usable.at(), up, free));
  }

  private Optional<SplitCut> finish(UsableBounds usable, double floor) {
    BitSet used = new BitSet();
    for (int k = 0; k < count; k++) {
      int j = touched[k];
      if (!usable.hasNone(j)) {
        cut[j] = coefficients.settle(j, split[j], fromUpper[j], usable, used);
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
    return work + corrections.work();
  }
}
