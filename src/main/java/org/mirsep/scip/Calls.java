package org.mirsep.scip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Text and return codes on their way to and from SCIP. */
public final class Calls {
  /** The encoding of file names and command lines. */
  private static final Charset PLATFORM =
      Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

  /** SCIP's return codes from 0 downwards. */
  private static final List<String> CAUSES =
      List.of(
          "unspecified error",
          "out of memory",
          "read error",
          "write error",
          "file not found",
          "cannot create file",
          "error in the LP solver",
          "no problem exists",
          "not possible at this stage",
          "invalid data",
          "invalid result",
          "no reader or plugin for this",
          "unknown parameter",
          "parameter of another type",
          "value out of range",
          "name already in use");

  private Calls() {}

  public static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  public static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  public static byte[] platformText(String text) {
    return text.getBytes(PLATFORM);
  }

  public static String platformText(byte[] bytes) {
    return new String(bytes, PLATFORM);
  }

  /** The texts, each closed by a NUL. */
  public static String run(List<String> texts) {
    StringBuilder run = new StringBuilder();
    texts.forEach(text -> run.append(text.replace('\0', '?')).append('\0'));
    return run.toString();
  }

  /** Throws unless the code is OKAY. */
  public static void check(String action, int code) {
    if (code != Native.OKAY) {
      throw new ScipException("SCIP could not " + action + ": " + cause(code));
    }
  }

  /** Makes a call whose error message, if it fails, goes into the exception and is not printed. */
  public static void run(String action, IntSupplier call) {
    int code;
    byte[] errors;
    Native.captureErrors(true);
    try {
      code = call.getAsInt();
    } finally {
      errors = Native.captureErrors(false);
    }
    if (code != Native.OKAY) {
      String message = errors == null ? cause(code) : firstMessage(text(errors), code);
      throw new ScipException("SCIP could not " + action + ": " + message);
    }
  }

  /** A list from the bridge, which is null if there was no room for it. */
  public static <T> T orFail(@Nullable T list) {
    if (list == null) {
      throw new OutOfMemoryError("no native memory for a copy of SCIP's data");
    }
    return list;
  }

  private static String firstMessage(String errors, int code) {
    return errors
        .lines()
        .map(line -> line.replaceAll("\\[[^\\]]*:\\d+\\] ERROR: ", "").strip())
        .filter(line -> !line.isEmpty() && !line.endsWith("in function call"))
        .findFirst()
        .orElse(cause(code));
  }

  private static String cause(int code) {
    return code <= 0 && -code < CAUSES.size() ? CAUSES.get(-code) : "error " + code;
  }
}
