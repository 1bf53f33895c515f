package org.mirsep.scip;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * The parameters of one SCIP instance. An unknown name or a bad value gives an {@link
 * IllegalArgumentException} that names the parameter.
 */
public final class Parameters {
  /** SCIP's types, in its order. */
  public enum Kind {
    BOOL("true or false"),
    INT("an integer"),
    LONGINT("an integer"),
    REAL("a number"),
    CHAR("one character"),
    STRING("text");

    private final String expected;

    Kind(String expected) {
      this.expected = expected;
    }
  }

  /** A parameter to add. A string's default is {@code text}; any other's is {@code value}. */
  public record Definition(
      String name,
      String description,
      Kind type,
      double value,
      double least,
      double most,
      String text) {}

  private static final int CPU_CLOCK = 1;

  private final long api;
  private final LongSupplier scip;

  /** A separator reads some parameters at every node, and none changes its type or goes away. */
  private final Map<String, Kind> types = new ConcurrentHashMap<>();

  public Parameters(long api, LongSupplier scip) {
    this.api = api;
    this.scip = scip;
  }

  public boolean has(String name) {
    return types.containsKey(name) || typeCode(name) >= 0;
  }

  /** The value of a numeric parameter; a Boolean one gives 0 or 1. */
  public double number(String name) {
    return Native.numberParameter(api, scip.getAsLong(), Calls.text(name), type(name).ordinal());
  }

  public String text(String name) {
    return Calls.text(Native.textParameter(api, scip.getAsLong(), Calls.text(name)));
  }

  /** Sets a parameter of any type from the value's text, written as in a settings file. */
  public void set(String name, Object value) {
    Kind type = type(name);
    String text = value.toString().strip().replaceFirst("^\"(.*)\"$", "$1");
    try {
      long whole = whole(type, text);
      double real = type == Kind.REAL ? real(text) : 0;
      Calls.run(
          "set " + name + " to " + text,
          () ->
              Native.setParameter(
                  api,
                  scip.getAsLong(),
                  Calls.text(name),
                  type.ordinal(),
                  whole,
                  real,
                  Calls.text(text)));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          name + " must be " + type.expected + ", not '" + text + "'", e);
    } catch (ScipException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Whether SCIP's clock counts the CPU time of the whole process, and not wall time. */
  public boolean countsCpuTime() {
    return number("timing/clocktype") == CPU_CLOCK;
  }

  /** Gives a parameter its default value, if SCIP has one of that name. */
  public void reset(String name) {
    if (has(name)) {
      Calls.check("reset " + name, Native.resetParam(api, scip.getAsLong(), Calls.text(name)));
    }
  }

  /** By {@code misc/usesymmetry} up to SCIP 10, and by {@code symmetries/enabled} since. */
  public void switchOffSymmetry() {
    for (String name : List.of("misc/usesymmetry", "symmetries/enabled")) {
      if (has(name)) {
        set(name, 0);
      }
    }
  }

  /** Reads a settings file that is plain ASCII or UTF-8. */
  public void read(Path file) {
    byte[] path = Calls.platformText(file.toString());
    Calls.run("read the settings", () -> Native.readParams(api, scip.getAsLong(), path));
  }

  public void add(Definition parameter) {
    Calls.check(
        "add " + parameter.name(),
        Native.addParameter(
            api,
            scip.getAsLong(),
            Calls.text(parameter.name()),
            Calls.text(parameter.description()),
            parameter.type().ordinal(),
            parameter.value(),
            parameter.least(),
            parameter.most(),
            Calls.text(parameter.text())));
  }

  private int typeCode(String name) {
    return Native.parameterType(api, scip.getAsLong(), Calls.text(name));
  }

  private Kind type(String name) {
    Kind known = types.get(name);
    if (known == null) {
      int code = typeCode(name);
      if (code < 0) {
        throw new IllegalArgumentException("SCIP has no parameter '" + name + "'");
      }
      known = Kind.values()[code];
      types.put(name, known);
    }
    return known;
  }

  private static long whole(Kind type, String text) {
    if (type == Kind.CHAR && text.length() != 1) {
      throw new NumberFormatException(text);
    }
    return switch (type) {
      case BOOL ->
          switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> 1;
            case "false", "0" -> 0;
            default -> throw new NumberFormatException(text);
          };
      case INT -> Integer.parseInt(text);
      case LONGINT -> Long.parseLong(text);
      default -> 0;
    };
  }

  private static double real(String text) {
    double value = Double.parseDouble(text);
    if (Double.isNaN(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }
}
