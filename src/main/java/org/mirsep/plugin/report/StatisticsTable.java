package org.mirsep.plugin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** The separator's table in SCIP's statistics, laid out like SCIP's own. */
public final class StatisticsTable {
  private static final MathContext DIGITS = new MathContext(9);

  private StatisticsTable() {}

  public static List<String> lines(Statistics statistics) {
    Statistics.Extras extras = statistics.extras();
    return List.of(
        "MIR Closure        :",
        line("time", String.format(Locale.ROOT, "%.2f", statistics.seconds())),
        line("calls", statistics.calls()),
        line("closure bound", number(statistics.closureBound())),
        line("bound gained", number(statistics.boundGained())),
        line("cuts found", statistics.cutsFound()),
        line("cuts applied", statistics.cutsApplied()),
        line("restarts", statistics.restarts()),
        line("heuristic time", String.format(Locale.ROOT, "%.2f", extras.heuristicSeconds())),
        line("solutions", extras.solutions()),
        line("race solutions", extras.raceSolutions()),
        line("race bound", number(extras.raceBound())),
        line("stopped as", statistics.stopped()));
  }

  private static String line(String name, Object value) {
    return String.format(Locale.ROOT, "  %-17s: %10s", name, value);
  }

  /** A bound as the log shows it. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "infinity" : "-infinity";
    }
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}
