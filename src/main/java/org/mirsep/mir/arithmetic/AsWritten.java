package org.mirsep.mir.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.Fraction;
import org.mirsep.model.HugeBounds;

/**
 * How far a model's double may be from the decimal that its file has. Cuts hold for both readings.
 * A double that equals a decimal of at most 15 digits is taken to have been written as that.
 */
public final class AsWritten {
  private AsWritten() {}

  public static boolean isExact(double value) {
    double size = Math.abs(value);
    double units = size < 1e7 ? 256 * size : size;
    return size <= 1e15 && units == Math.rint(units);
  }

  /** At least twice the difference. */
  public static double doubt(double value) {
    return isExact(value) ? 0 : Directed.ROUNDING * Math.abs(value) + Directed.TINY;
  }

  /**
   * What a row's side may be off by beyond its own rounding. A file gives one side of a range as
   * the other plus a width.
   */
  public static double rangeDoubt(BoundedSystem system, int row) {
    int entry = system.variables() + row;
    return rangeDoubt(system.lower(entry), system.upper(entry), system.rowSize(row));
  }

  public static double rangeDoubt(double lower, double upper, double rowSize) {
    double width = upper - lower;
    boolean range = width > 0 && !HugeBounds.isHuge(width / Math.max(1, rowSize));
    return range && !(isExact(lower) && isExact(upper))
        ? 2 * Directed.ROUNDING * (Math.abs(lower) + Math.abs(upper))
        : 0;
  }

  /** The shortest decimal that reads as the double. */
  public static Fraction shortest(double value) {
    BigDecimal decimal = DecimalModel.shortest(value);
    decimal = decimal.setScale(Math.max(0, decimal.scale()));
    Fraction power = new Fraction(BigInteger.TEN.pow(decimal.scale()), BigInteger.ONE);
    return new Fraction(decimal.unscaledValue(), BigInteger.ONE).dividedBy(power);
  }
}
