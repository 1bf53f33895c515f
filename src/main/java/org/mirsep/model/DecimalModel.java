package org.mirsep.model;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a {@link Mip} as they were written. Most are the shortest decimal that rounds to
 * their double, so only the others are stored. A number that the file gave in several pieces is
 * their exact sum, and may then be further from its double than half a unit in the last place.
 */
public final class DecimalModel {
  /** Whole numbers below this are their own shortest decimals. */
  private static final double PLAIN_INTEGERS = 1e15;

  /** The kinds of numbers. Each is indexed as its array in the {@link Mip}, the constant by 0. */
  public enum Part {
    CONSTANT,
    COST,
    LOWER,
    UPPER,
    ROW_LOWER,
    ROW_UPPER,
    ENTRY
  }

  private final Mip mip;
  private final Map<Part, Map<Integer, BigDecimal>> exceptions;
  private final Map<Integer, Map<Integer, BigDecimal>> vanished;

  /**
   * The maps are shared, so nobody changes them.
   *
   * @param exceptions by index, the finite numbers that are not their double's shortest decimal
   * @param vanished by row and variable, the entries that are zero as doubles only
   */
  public DecimalModel(
      Mip mip,
      Map<Part, Map<Integer, BigDecimal>> exceptions,
      Map<Integer, Map<Integer, BigDecimal>> vanished) {
    this.mip = mip;
    this.exceptions = exceptions;
    this.vanished = vanished;
  }

  /** Takes every number for its shortest decimal, as a Java literal would be written. */
  public static DecimalModel of(Mip mip) {
    return new DecimalModel(mip, Map.of(), Map.of());
  }

  /** The decimal with the fewest digits that rounds to a finite double. */
  public static BigDecimal shortest(double value) {
    return isPlainInteger(value)
        ? BigDecimal.valueOf((long) value)
        : new BigDecimal(NumberOutput.toString(value, true));
  }

  /** Whether a finite double equals its shortest decimal, as 0.25 does and 0.1 does not. */
  public static boolean equalsShortest(double value) {
    // A multiple of 2^-k that is not one of 2^(1-k) has the digits of 5^k or more: 18 from k = 25.
    double scaled = value * 0x1p24;
    return isPlainInteger(value)
        || (scaled == Math.rint(scaled) && shortest(value).compareTo(new BigDecimal(value)) == 0);
  }

  public Mip mip() {
    return mip;
  }

  /** A number as written; null for a bound or side that is missing. */
  public @Nullable BigDecimal get(Part part, int index) {
    double value = asDouble(part, index);
    BigDecimal written = exception(part, index);
    return written == null && Double.isFinite(value) ? shortest(value) : written;
  }

  /** Whether a number as written equals its double. One that is missing does. */
  public boolean isExact(Part part, int index) {
    double value = asDouble(part, index);
    BigDecimal written = exception(part, index);
    return written == null
        ? Double.isInfinite(value) || equalsShortest(value)
        : written.compareTo(new BigDecimal(value)) == 0;
  }

  /** By variable, a row's entries that the matrix lacks, as they are zero as doubles. */
  public Map<Integer, BigDecimal> vanished(int row) {
    return vanished.getOrDefault(row, Map.of());
  }

  private @Nullable BigDecimal exception(Part part, int index) {
    Map<Integer, BigDecimal> byIndex = exceptions.get(part);
    return byIndex == null ? null : byIndex.get(index);
  }

  private double asDouble(Part part, int index) {
    return switch (part) {
      case CONSTANT -> mip.objective().constant();
      case COST -> mip.objective().cost()[index];
      case LOWER -> mip.variables().lower()[index];
      case UPPER -> mip.variables().upper()[index];
      case ROW_LOWER -> mip.rows().lower()[index];
      case ROW_UPPER -> mip.rows().upper()[index];
      case ENTRY -> mip.rows().matrix().value()[index];
    };
  }

  private static boolean isPlainInteger(double value) {
    return Math.abs(value) < PLAIN_INTEGERS && value == Math.rint(value);
  }
}
