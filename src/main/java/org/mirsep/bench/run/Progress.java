package org.mirsep.bench.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.mirsep.bench.store.RunResult;

/** The runs done so far: a bar that is redrawn on a terminal, and else printed as it grows. */
public final class Progress {
  private static final int COLUMNS = 79;

  private final PrintWriter err;
  private final boolean terminal = onTerminal();
  private final ProgressBar bar;

  public Progress(PrintWriter err, int total, int resumed) {
    this.err = err;
    this.bar =
        ProgressBar.builder()
            .setTaskName("runs")
            .setInitialMax(total)
            .startsFrom(resumed, Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setConsumer(new DelegatingProgressBarConsumer(line -> show(line, false), COLUMNS))
            .build();
  }

  void advance(RunResult result) {
    RunResult.Execution process = result.process();
    if (!process.finished()) {
      show(
          result.settings().label() + " " + process.ending().word() + ": " + process.message(),
          true);
    }
    bar.setExtraMessage(result.settings().instance()).step();
  }

  public void finish() {
    bar.close();
    if (terminal) {
      err.println();
    }
  }

  private void show(String line, boolean stays) {
    err.print(
        (terminal ? "\r\033[K" : "") + line.stripTrailing() + (stays || !terminal ? "\n" : ""));
    err.flush();
  }

  private static boolean onTerminal() {
    try {
      Path target = Files.readSymbolicLink(Path.of("/proc/self/fd/2"));
      return target.toString().matches("/dev/(pts|tty).*");
    } catch (IOException e) {
      return false;
    }
  }
}
