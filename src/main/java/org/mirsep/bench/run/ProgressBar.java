package org.mirsep.bench.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.store.RunResult;
import org.mirsep.model.Stop;

/** The runs done so far: one redrawn line on a terminal, else a line for each run. */
public final class ProgressBar {
  private static final int WIDTH = 24;
  private static final int LONGEST_LABEL = 28;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal = onTerminal();
  private final Stop clock = Stop.never();
  private final int total;
  private final int resumed;
  private int done;

  public ProgressBar(PrintWriter err, int total, int resumed) {
    this.err = err;
    this.total = total;
    this.resumed = resumed;
    this.done = resumed;
    show("");
  }

  synchronized void advance(RunResult result) {
    done++;
    RunSettings settings = result.settings();
    if (!result.process().finished()) {
      String failure = result.process().ending().word() + ": " + result.process().message();
      err.println((terminal ? CLEAR_LINE : "") + settings.label() + " " + failure);
    }
    String name = settings.instance();
    show(terminal ? name.substring(0, Math.min(name.length(), LONGEST_LABEL)) : settings.label());
  }

  public synchronized void finish() {
    if (terminal) {
      err.println();
    }
  }

  private void show(String label) {
    int filled = WIDTH * done / total;
    String left =
        done == resumed || done == total
            ? ""
            : ", " + duration(clock.elapsed() / (done - resumed) * (total - done)) + " left";
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %d/%d%s  %s",
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            done,
            total,
            left,
            label);
    err.print(terminal ? CLEAR_LINE + line : line.stripTrailing() + System.lineSeparator());
    err.flush();
  }

  /** Linux tells where standard error itself leads; elsewhere a console has to stand for that. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  private static boolean onTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts|tty).*");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
