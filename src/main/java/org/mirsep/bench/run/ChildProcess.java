package org.mirsep.bench.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.mirsep.bench.store.RunResult.Ending;
import org.mirsep.bench.store.RunResult.Execution;
import org.mirsep.bench.util.Numbers;
import org.mirsep.bench.util.ProcFiles;
import org.mirsep.model.Stop;

/** Runs one {@code mirsep} process to its end, or kills it. */
final class ChildProcess {
  /** Exit codes above this one stand for death by a signal. */
  private static final int SIGNALLED = 128;

  /**
   * A signal to the whole process group can reach a child first. This pause lets it reach the
   * supervisor, so that a stopped experiment does not record a crash.
   */
  private static final long SIGNAL_SPREAD_MILLIS = 500;

  private static final int LONGEST_MESSAGE = 300;

  private ChildProcess() {}

  /**
   * Appends standard error to the log, and replaces {@code output} with standard output.
   *
   * @throws InterruptedException after killing the child, if this thread is interrupted
   */
  static Execution execute(List<String> command, Path output, Path log, double killAfter)
      throws IOException, InterruptedException {
    long logged = Files.exists(log) ? Files.size(log) : 0;
    Stop clock = Stop.never();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor((long) (killAfter * 1000), TimeUnit.MILLISECONDS)) {
        OptionalDouble peak = ProcFiles.peakMebibytes(process.pid());
        int exitCode = process.destroyForcibly().waitFor();
        String message = "killed after " + Numbers.plain(killAfter) + " s";
        return execution(Ending.HUNG, exitCode, message, clock.elapsed(), peak);
      }
    } finally {
      process.destroyForcibly();
    }
    double seconds = clock.elapsed();
    if (process.exitValue() > SIGNALLED) {
      Thread.sleep(SIGNAL_SPREAD_MILLIS);
    }
    return ended(process.exitValue(), seconds, linesFrom(output, 0), linesFrom(log, logged));
  }

  private static Execution ended(int exitCode, double seconds, List<String> out, List<String> log) {
    OptionalDouble peak =
        log.stream()
            .filter(line -> line.startsWith(Supervision.PEAK_MEMORY))
            .mapToDouble(
                line -> Double.parseDouble(line.substring(Supervision.PEAK_MEMORY.length())))
            .max();
    String complaint = last(log.stream().filter(line -> line.startsWith("mirsep: ")).toList());
    String words = complaint.isEmpty() ? last(out) : complaint;
    return switch (exitCode) {
      case 0 -> execution(Ending.FINISHED, exitCode, "", seconds, peak);
      case 1 -> execution(Ending.REJECTED, exitCode, words, seconds, peak);
      case 2 -> execution(Ending.REFUSED, exitCode, words, seconds, peak);
      default -> {
        String cause = exitCode > SIGNALLED ? "signal " + (exitCode - SIGNALLED) : words;
        yield execution(Ending.CRASHED, exitCode, cause, seconds, peak);
      }
    };
  }

  private static Execution execution(
      Ending ending, int exitCode, String message, double seconds, OptionalDouble peak) {
    return new Execution(
        ending,
        exitCode,
        message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
        seconds,
        peak.isPresent() ? Double.valueOf(peak.getAsDouble()) : null);
  }

  private static String last(List<String> lines) {
    return lines.isEmpty() ? "" : lines.get(lines.size() - 1).replaceFirst("^mirsep: ", "");
  }

  private static List<String> linesFrom(Path file, long offset) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text =
        new String(bytes, (int) offset, bytes.length - (int) offset, StandardCharsets.UTF_8);
    return text.lines().filter(line -> !line.isBlank()).toList();
  }
}
