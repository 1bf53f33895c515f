package org.mirsep.cli.option;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The kinds of number that options take. Picocli puts the option's name before each complaint. */
public final class Converters {
  private Converters() {}

  /** A time limit: zero or more seconds, or {@code inf}. */
  public static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String expected = "a number of seconds, 0 or more, or 'inf'";
      double value = text.equalsIgnoreCase("inf") ? Double.POSITIVE_INFINITY : real(text, expected);
      if (value < 0) {
        throw refusal(text, expected);
      }
      return value;
    }

    /** The inverse of {@link #convert}. */
    static String text(double seconds) {
      return Double.isInfinite(seconds)
          ? "inf"
          : BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
  }

  public static final class Finite implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return real(text, "a finite number");
    }
  }

  public static final class NonNegative implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 0, Integer.MAX_VALUE);
    }
  }

  public static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 1, Integer.MAX_VALUE);
    }
  }

  /** The JVM cannot name a file whose letters the locale lacks. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(text, "a path in this locale; try a UTF-8 one, such as LC_ALL=C.UTF-8");
    }
  }

  static int whole(String text, int least, int most) {
    String expected = "a whole number from " + least + " to " + most;
    try {
      int value = Integer.parseInt(text);
      if (value < least || value > most) {
        throw refusal(text, expected);
      }
      return value;
    } catch (NumberFormatException e) {
      throw refusal(text, expected);
    }
  }

  /** Plain decimals only: {@link Double#parseDouble} would read {@code 1d}, a day, as 1. */
  private static double real(String text, String expected) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (Double.isInfinite(value)) {
        throw refusal(text, expected);
      }
      return value;
    } catch (NumberFormatException e) {
      throw refusal(text, expected);
    }
  }

  static TypeConversionException refusal(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
