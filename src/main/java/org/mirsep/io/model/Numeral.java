package org.mirsep.io.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.DecimalModel;

/**
 * A number of a model file, or a sum of such.
 *
 * @param written its exact value; null if it is infinite or the reading keeps no decimals
 */
public record Numeral(double value, @Nullable BigDecimal written) {
  public static final Numeral ZERO = new Numeral(0, BigDecimal.ZERO);
  public static final Numeral ONE = new Numeral(1, BigDecimal.ONE);
  public static final Numeral INFINITY = new Numeral(Double.POSITIVE_INFINITY, null);
  public static final Numeral MINUS_INFINITY = INFINITY.negate();

  public Numeral plus(Numeral other) {

    BigDecimal sum = written == null || other.written == null ? null : written.add(other.written);
    return new Numeral(value + other.value, sum);
  }

  public Numeral minus(Numeral other) {
    return plus(other.negate());
  }

  public Numeral negate() {
    return new Numeral(-value, written == null ? null : written.negate());
  }

  public Numeral negateIf(boolean negative) {
    return negative ? negate() : this;
  }

  public boolean isNegative() {
    return value < 0 || (written != null && written.signum() < 0);
  }

  /** The exact value, unless the double's shortest decimal has it too. */
  @Nullable BigDecimal exception() {
    if (written == null || !Double.isFinite(value)) {
      return null;
    }
    return written.compareTo(DecimalModel.shortest(value)) != 0 ? written : null;
  }
}
