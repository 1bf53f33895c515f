package org.mirsep.plugin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** The separator's table in SCIP's statistics, laid out like SCIP's own. */
final class StatisticsTable {
  private static final MathContext DIGITS = new MathContext(9);

  private StatisticsTable() {}

  static List<String> lines(Plugin.Tally tally) {
    Plugin.Extras extras = tally.extras();
    return List.of(
        "MIR Closure        :",
        line("time", String.format(Locale.ROOT, "%.2f", tally.seconds())),
        line("calls", tally.calls()),
        line("closure bound", number(tally.closureBound())),
        line("bound gained", number(tally.boundGained())),
        line("cuts found", tally.cutsFound()),
        line("cuts applied", tally.cutsApplied()),
        line("restarts", tally.restarts()),
        line("heuristic time", String.format(Locale.ROOT, "%.2f", extras.heuristicSeconds())),
        line("solutions", extras.solutions()),
        line("race solutions", extras.raceSolutions()),
        line("race bound", number(extras.raceBound())),
        line("stopped as", tally.stopped()));
  }

  private static String line(String name, Object value) {
    return String.format(Locale.ROOT, "  %-17s: %10s", name, value);
  }

  /** A bound as the log shows it. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "infinity" : "-infinity";
    }
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}
