package org.mirsep.cli.process;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.mirsep.io.text.InputException;
import org.mirsep.scip.ScipException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one line on standard error and an exit code. */
public final class Failures {
  private static final int MEBIBYTE = 1 << 20;

  /** The system property that the launcher sets. */
  private static final String LAUNCHED = "mirsep.launched";

  private Failures() {}

  public static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof ParameterException usage) {
      return line(err, usage(usage), ExitCode.BAD_INPUT);
    }
    if (failure instanceof UsageException || failure instanceof InputException) {
      return line(err, String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
    }
    LoggerFactory.getLogger(Failures.class).debug("The command failed", failure);
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        return line(err, outOfMemory(error), ExitCode.INTERNAL_ERROR);
      }
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
      return line(err, "cannot read or write a file: " + cause, ExitCode.BAD_INPUT);
    }
    if (failure instanceof ScipException) {
      return line(err, String.valueOf(failure.getMessage()), ExitCode.INTERNAL_ERROR);
    }
    return line(
        err,
        "internal error: " + failure + " (MIRSEP_LOG=debug shows where)",
        ExitCode.INTERNAL_ERROR);
  }

  private static String usage(ParameterException failure) {
    List<String> similar =
        failure instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    return failure.getMessage()
        + (similar.isEmpty() ? "" : "; did you mean " + String.join(" or ", similar) + "?")
        + " (see '"
        + command
        + " --help')";
  }

  /** The advice names a setting that overrides the present one, and only if the heap was full. */
  private static String outOfMemory(OutOfMemoryError error) {
    String cause = error.getMessage();
    if (cause != null && !cause.startsWith("Java heap") && !cause.startsWith("GC overhead")) {
      return "out of memory: " + cause;
    }
    long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
    String setting = Boolean.getBoolean(LAUNCHED) ? "MIRSEP_JAVA_OPTS=" : "java ";
    return "out of memory with a Java heap of "
        + heap
        + " MiB; allow more, such as with "
        + setting
        + "-Xmx"
        + 2 * heap
        + "m";
  }

  private static int line(PrintWriter err, String message, int exitCode) {
    err.println("mirsep: " + message.strip().replaceAll("\\s*\\R\\s*", " "));
    return exitCode;
  }
}
