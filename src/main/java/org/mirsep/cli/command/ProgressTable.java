package org.mirsep.cli.command;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureResult.Round;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.util.Numbers;

/** The live table of a run. Lines come ever more rarely, however fast the rounds are. */
public final class ProgressTable implements Consumer<Round> {
  private static final int LINES_PER_HEADING = 20;

  /** The pause between two lines is this share of the time so far, within the limits below. */
  private static final double PAUSE_SHARE = 0.25;

  private static final double SHORTEST_PAUSE = 0.1;
  private static final double LONGEST_PAUSE = 5;

  private final PrintWriter err;
  private final @Nullable Optimum optimum;
  private double lpBound = Double.NaN;
  private double nextSeconds;
  private int lines;
  private @Nullable Round withheld;

  public ProgressTable(PrintWriter err, @Nullable Optimum optimum) {
    this.err = err;
    this.optimum = optimum;
  }

  @Override
  public void accept(Round round) {
    if (round.number() == 0) {
      lpBound = round.bound();
    }
    withheld = round;
    if (round.number() <= 1 || round.seconds() >= nextSeconds) {
      flush();
    }
  }

  /** Prints the latest round, unless it has been printed. */
  public void flush() {
    Round round = withheld;
    if (round == null) {
      return;
    }
    if (lines++ % LINES_PER_HEADING == 0) {
      line("round", "time", "bound", "gap closed", "cuts");
    }
    double gap = optimum == null ? Double.NaN : optimum.gapClosed(lpBound, round.bound());
    line(
        Integer.toString(round.number()),
        Numbers.fixed(round.seconds(), 2) + "s",
        Numbers.plain(round.bound()),
        Numbers.fixed(gap, 2) + (Double.isNaN(gap) ? "" : "%"),
        Integer.toString(round.cuts()));
    double pause = Math.min(LONGEST_PAUSE, Math.max(SHORTEST_PAUSE, PAUSE_SHARE * round.seconds()));
    nextSeconds = round.seconds() + pause;
    withheld = null;
  }

  private void line(String round, String time, String bound, String gap, String cuts) {
    err.println(
        String.format(Locale.ROOT, "%7s |%9s |%17s |%11s |%6s", round, time, bound, gap, cuts));
  }
}
