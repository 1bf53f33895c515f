package org.mirsep.plugin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The separator's tables in SCIP's statistics, laid out like SCIP's own. */
public final class StatisticsTable {
  private static final MathContext DIGITS = new MathContext(9);
  private static final String LABEL = "%-19s:";
  private static final String CELL = " %10s";

  /** The labels that are not just a field's name in words. */
  private static final Map<String, String> LABELS =
      Map.of(
          "seconds", "time",
          "heuristicSeconds", "heuristic time",
          "reason", "no cuts as",
          "stopped", "stopped as");

  private StatisticsTable() {}

  public static List<String> lines(Statistics statistics) {
    List<String> lines = new ArrayList<>(List.of(LABEL.formatted("MIR Closure")));
    Fields.of(statistics)
        .forEach(
            (name, value) -> {
              if (value != null && !(value instanceof Map)) {
                String label = LABELS.getOrDefault(name, words(name));
                lines.add(LABEL.formatted("  " + label) + CELL.formatted(text(name, value)));
              }
            });
    lines.addAll(sources(statistics.sources(), "MIR Sources", LABEL, "  "));
    return lines;
  }

  /** A heading and a row for each source, for the commands; nothing if there is no source. */
  public static List<String> sources(Map<String, ? extends Record> sources) {
    return sources(sources, "source", "%-10s", "");
  }

  private static List<String> sources(
      Map<String, ? extends Record> sources, String title, String label, String indent) {
    List<String> lines = new ArrayList<>();
    sources.forEach(
        (key, source) -> {
          Map<String, @Nullable Object> fields = Fields.of(source);
          if (lines.isEmpty()) {
            lines.add(label.formatted(title) + cells(fields, (name, value) -> words(name)));
          }
          lines.add(label.formatted(indent + key) + cells(fields, StatisticsTable::text));
        });
    return lines;
  }

  private static String cells(
      Map<String, @Nullable Object> fields, BiFunction<String, @Nullable Object, String> content) {
    StringBuilder row = new StringBuilder();
    fields.forEach((name, value) -> row.append(CELL.formatted(content.apply(name, value))));
    return row.toString();
  }

  private static String words(String name) {
    return name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  private static String text(String name, @Nullable Object value) {
    if (value instanceof Double real) {
      boolean time = words(name).endsWith("seconds");
      return time ? String.format(Locale.ROOT, "%.2f", real) : number(real);
    }
    return String.valueOf(value);
  }

  /** A bound as the log shows it. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "infinity" : "-infinity";
    }
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}
