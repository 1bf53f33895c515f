package org.mirsep.bench.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.mirsep.ClosureSettings;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.report.Curves.GapPlot;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Json;
import org.mirsep.bench.util.Resources;

/** {@code report.html}: one page that loads nothing, with ECharts inside. */
final class HtmlReport {
  /** The version is that of the dependency in {@code pom.xml}. */
  static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private HtmlReport() {}

  /** The page has the summaries, then the charts, then the tables by instance and the details. */
  static String of(
      Results results, List<Table> summaries, List<Table> byInstance, List<Table> details)
      throws IOException {
    Map<String, Object> values = new HashMap<>();
    values.put("instances", results.rows().size());
    values.put("configurations", results.experiment().configurations().size());
    values.put("seeds", results.experiment().seeds().size());
    values.put("notes", results.notes());
    values.put("summaries", html(summaries));
    values.put("byInstance", html(byInstance));
    values.put("details", html(details));
    values.put("style", Resources.text("report.css"));
    values.put("script", Resources.text("report.js"));
    values.put("echarts", Resources.text(ECHARTS));
    // Without a raw '<', no name can end the script element that holds the data.
    values.put("data", Json.MAPPER.writeValueAsString(charts(results)).replace("<", "\\u003c"));
    return Templates.fill("report.html.mustache", values);
  }

  private static Map<String, Object> charts(Results results) {
    List<GapPlot> gaps = new ArrayList<>(List.of(Curves.meanGap(results)));
    results
        .withGap()
        .forEach(row -> gaps.add(Curves.gap(results, List.of(row), row.instance().name())));
    gaps.removeIf(plot -> plot.curves().isEmpty());
    Map<String, Object> sources = new LinkedHashMap<>();
    for (Configuration configuration : results.configurations(Configuration.Kind.BOUND)) {
      sources.put(configuration.name(), RunTables.sourceTotals(results, configuration));
    }
    Map<String, Object> charts = new LinkedHashMap<>();
    charts.put("colours", Templates.COLOURS);
    charts.put("gaps", gaps);
    charts.put("rootProfile", Curves.rootProfile(results));
    charts.put("solveProfile", Curves.solveProfile(results));
    charts.put("sources", sources);
    charts.put("sourceColours", sourceColours());
    return charts;
  }

  /** By name, so that a source has its colour whichever others were at work. */
  private static Map<String, String> sourceColours() {
    List<String> colours = Templates.COLOURS;
    Map<String, String> byName = new LinkedHashMap<>();
    for (String source : ClosureSettings.sourceNames()) {
      byName.put(source, colours.get(byName.size() % colours.size()));
    }
    byName.put(RunTables.MASTER, colours.get(colours.size() - 1));
    return byName;
  }

  private static List<Map<String, String>> html(List<Table> tables) {
    return tables.stream()
        .map(table -> Map.of("title", table.title(), "note", table.note(), "table", html(table)))
        .toList();
  }

  private static String html(Table table) {
    List<?> headings =
        IntStream.range(0, table.headings().size())
            .mapToObj(
                k ->
                    Map.of(
                        "text",
                        table.headings().get(k),
                        "style",
                        table.isText(k) ? "text" : "number"))
            .toList();
    return Templates.fill(
        "table.html.mustache",
        Map.of(
            "title",
            table.title(),
            "headings",
            headings,
            "rows",
            rows(table.rows()),
            "totals",
            rows(table.totals())));
  }

  private static List<?> rows(List<List<Cell>> rows) {
    return rows.stream()
        .map(row -> Map.of("cells", row.stream().map(HtmlReport::cell).toList()))
        .toList();
  }

  private static Map<String, String> cell(Cell cell) {
    return Map.of(
        "text", cell.text(),
        "style", cell.style().name().toLowerCase(Locale.ROOT),
        "value", Double.isFinite(cell.value()) ? Double.toString(cell.value()) : "");
  }
}
