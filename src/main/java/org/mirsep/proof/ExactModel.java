package org.mirsep.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.DecimalModel.Part;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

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

  public static ExactModel ofDecimals(DecimalModel written) {
    Mip mip = written.mip();
    ExactModel model = new ExactModel(mip, true);
    int n = mip.variableCount();
    model.constant =
        model.constant.plus(remainder(written, Part.CONSTANT, 0, mip.objective().constant()));
    for (int slot = 0; slot < model.boundRemainders.length; slot++) {
      int entry = slot / 2;
      boolean upper = slot % 2 == 1;
      Part ofRow = upper ? Part.ROW_UPPER : Part.ROW_LOWER;
      Part part = entry >= n ? ofRow : upper ? Part.UPPER : Part.LOWER;
      model.boundRemainders[slot] =
          remainder(written, part, entry < n ? entry : entry - n, model.nearestBound(entry, upper));
    }
    for (int j = 0; j < n; j++) {
      keep(model.costRemainders, j, remainder(written, Part.COST, j, mip.objective().cost()[j]));
    }
    SparseMatrix matrix = mip.rows().matrix();
    for (int i = 0; i < mip.rowCount(); i++) {
      Map<Integer, Rational> row = new HashMap<>();
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        keep(row, matrix.index()[k], remainder(written, Part.ENTRY, k, matrix.value()[k]));
      }
      written.vanished(i).forEach((j, entry) -> keep(row, j, Rational.of(entry)));
      if (!row.isEmpty()) {
        model.rowRemainders.put(i, row);
      }
    }
    return model;
  }

  private static Rational remainder(DecimalModel written, Part part, int index, double nearest) {
    return written.isExact(part, index)
        ? Rational.ZERO
        : Rational.of(Objects.requireNonNull(written.get(part, index))).minus(Rational.of(nearest));
  }

  private static void keep(Map<Integer, Rational> remainders, int variable, Rational remainder) {
    if (remainder.signum() != 0) {
      remainders.put(variable, remainder);
    }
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

  /** By how much a value of an entry is outside its bounds; zero if it is not. */
  public Rational excess(int entry, Rational value) {
    return bound(entry, false)
        .map(lower -> lower.minus(value))
        .filter(below -> below.signum() > 0)
        .or(() -> bound(entry, true).map(value::minus).filter(above -> above.signum() > 0))
        .orElse(Rational.ZERO);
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
