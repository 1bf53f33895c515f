package org.mirsep.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mirsep.model.Mip;
import org.mirsep.model.SparseVector;

/**
 * A model under one reading of its numbers: as its doubles, or as the decimals of its file. Entry
 * {@code j < n} is a variable, and entry {@code n + i} the activity of row i. Immutable.
 */
public final class ExactModel {
  private final Mip mip;
  private final boolean decimal;

  /** By twice the entry, plus one for its upper bound. */
  private final Rational[] boundRemainders;

  private final Map<Integer, Map<Integer, Rational>> rowRemainders = new HashMap<>();
  private final Map<Integer, Rational> costRemainders = new HashMap<>();
  private Rational constant;

  private ExactModel(Mip mip, boolean decimal) {
    this.mip = mip;
    this.decimal = decimal;
    boundRemainders = new Rational[2 * (mip.variableCount() + mip.rowCount())];
    Arrays.fill(boundRemainders, Rational.ZERO);
    constant = Rational.of(mip.objective().constant());
  }

  public static ExactModel ofDoubles(Mip mip) {
    return new ExactModel(mip, false);
  }

  public Mip mip() {
    return mip;
  }

  public boolean isDecimal() {
    return decimal;
  }

  public LinearForm objective() {
    return new LinearForm(SparseVector.ofDense(mip.objective().cost()), costRemainders);
  }

  public Rational constant() {
    return constant;
  }

  public LinearForm row(int row) {
    return new LinearForm(mip.rows().matrix().line(row), rowRemainders.getOrDefault(row, Map.of()));
  }

  /** Empty if the entry has no such bound. */
  public Optional<Rational> bound(int entry, boolean upper) {
    double nearest = nearestBound(entry, upper);
    return Double.isFinite(nearest)
        ? Optional.of(Rational.of(nearest).plus(boundRemainder(entry, upper)))
        : Optional.empty();
  }

  /** By how much an entry's lower bound exceeds its upper; empty if it does not. */
  public Optional<Rational> crossing(int entry) {
    return nearestBound(entry, false) < nearestBound(entry, true)
        ? Optional.empty()
        : bound(entry, false)
            .flatMap(lower -> bound(entry, true).map(lower::minus))
            .filter(excess -> excess.signum() > 0);
  }

  double nearestBound(int entry, boolean upper) {
    int row = entry - mip.variableCount();
    return row < 0
        ? (upper ? mip.variables().upper() : mip.variables().lower())[entry]
        : (upper ? mip.rows().upper() : mip.rows().lower())[row];
  }

  /** What {@link #nearestBound} lacks. */
  Rational boundRemainder(int entry, boolean upper) {
    return boundRemainders[2 * entry + (upper ? 1 : 0)];
  }
}
