package org.mirsep.cli;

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
final class Failures {
  private static final int MEBIBYTE = 1 << 20;

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof ParameterException usage) {
      return line(err, usage(usage), ExitCode.BAD_INPUT);
    }
    if (failure instanceof UsageException || failure instanceof InputException) {
      return line(err, String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
    }
    LoggerFactory.getLogger(Failures.class).debug("The command failed", failure);
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return line(err, outOfMemory(), ExitCode.INTERNAL_ERROR);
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

  private static String outOfMemory() {
    long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
    return "out of memory with a Java heap of "
        + heap
        + " MiB; allow more, such as with JAVA_TOOL_OPTIONS=-Xmx"
        + 2 * heap
        + "m";
  }

  private static int line(PrintWriter err, String message, int exitCode) {
    err.println("mirsep: " + message.strip().replaceAll("\\s*\\R\\s*", " "));
    return exitCode;
  }
}
