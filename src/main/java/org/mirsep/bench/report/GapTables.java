package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Numbers;

/** The gap closed, of the configurations and of the published methods side by side. */
final class GapTables {
  private static final String UNLIKE_MARK = " *";
  static final String UNLIKE =
      "* Not comparable with the published figures, which are of rank-1 cuts alone";

  /** In points of the gap: the coarsest of the published columns has one decimal. */
  private static final double LEVEL = 0.1;

  /** What the tables round to 100.00. */
  private static final double WHOLE_GAP = 99.995;

  private record Column(String name, ToDoubleFunction<Row> gap) {
    double mean(List<Row> rows) {
      return Numbers.mean(rows.stream().mapToDouble(gap));
    }
  }

  private GapTables() {}

  static Table means(Results results) {
    List<Configuration> configurations = results.rootConfigurations();
    List<Double> times = checkpoints(results);
    List<String> headings = new ArrayList<>(List.of("configuration", "instances", "% gap closed"));
    times.forEach(time -> headings.add("at " + Numbers.plain(time) + " s"));
    headings.addAll(List.of("mean seconds", "whole gap closed"));
    Table table =
        new Table(
            "Mean gap closed",
            "100 (bound - LP) / (optimum - LP), averaged over seeds and over the instances whose"
                + " gap is known and not zero. A run without a bound closes none. Earlier times are"
                + " read from the traces. The last column counts the instances at 100.00.",
            headings);
    List<Row> rows = results.withGap();
    for (Configuration configuration : rows.isEmpty() ? List.<Configuration>of() : configurations) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.count(rows.size())));
      cells.add(Cell.percent(mean(rows, configuration, Measurement::gapClosed)));
      for (double time : times) {
        boolean within = time <= configuration.timeLimit();
        cells.add(
            Cell.percent(
                within ? mean(rows, configuration, run -> run.tracedGapAt(time)) : Double.NaN));
      }
      cells.add(
          Cell.fixed(
              mean(rows, configuration, run -> run.finished() ? run.seconds() : run.wallSeconds()),
              1));
      cells.add(
          Cell.count(
              rows.stream()
                  .filter(row -> row.mean(configuration, Measurement::gapClosed) >= WHOLE_GAP)
                  .count()));
      table.add(configuration.name(), cells);
    }
    return table;
  }

  static Table againstPublished(Results results) {
    List<Row> rows = results.withGap().stream().filter(Row::inPaper).toList();
    List<Row> common = rows.stream().filter(Row::fullyPublished).toList();
    List<String> headings = new ArrayList<>(List.of("method", "instances", "% gap closed"));
    Stream.of(Published.values()).forEach(column -> headings.add("level with " + column.label()));
    if (common.size() < rows.size()) {
      headings.add("% on the " + common.size() + " with all figures");
    }
    Table table =
        new Table(
            "Against the published figures",
            "On the paper's instances. A method is level on an instance if it is within "
                + LEVEL
                + " of the published figure, or above it. A missing figure is in no mean and no count. "
                + legend(results.rootConfigurations()),
            headings);
    if (!rows.isEmpty()) {
      measured(results, true).forEach(column -> table.add(column.name(), levels(column, rows)));
      published().forEach(column -> table.addTotal(column.name(), levels(column, rows)));
      Column best =
          new Column(
              "best published, by instance",
              row -> Numbers.largest(Stream.of(Published.values()).mapToDouble(row::published)));
      table.addTotal(best.name(), levels(best, rows));
    }
    return table;
  }

  /** Holds no times, so runs that repeat exactly give the same table anywhere. */
  static Table byInstance(Results results) {
    List<Configuration> configurations = results.rootConfigurations();
    boolean inPaper = results.rows().stream().anyMatch(Row::inPaper);
    List<Column> columns = new ArrayList<>(measured(results, inPaper));
    columns.addAll(inPaper ? published() : List.of());
    Table table =
        new Table(
            "Gap closed by instance",
            "Percent, averaged over seeds; the best of each row is marked. "
                + (inPaper ? legend(configurations) : ""),
            Stream.concat(Stream.of("instance"), columns.stream().map(Column::name)).toList());
    for (Row row : configurations.isEmpty() ? List.<Row>of() : results.rows()) {
      List<Cell> cells =
          markBest(
              columns.stream().map(each -> Cell.percent(each.gap().applyAsDouble(row))).toList());
      for (int k = 0; k < configurations.size(); k++) {
        cells.set(k, cells.get(k).unlessFailed(row.runs(configurations.get(k))));
      }
      table.add(row.instance().name(), cells);
    }
    List<Row> all = results.withGap();
    Map<List<Row>, String> groups = new LinkedHashMap<>();
    groups.put(all, "mean of %s");
    groups.putIfAbsent(all.stream().filter(Row::inPaper).toList(), "mean of the paper's %s");
    groups.putIfAbsent(
        all.stream().filter(Row::fullyPublished).toList(), "mean of the %s with all figures");
    groups.remove(List.<Row>of());
    groups.forEach(
        (rows, name) ->
            table.addTotal(
                name.replace("%s", String.valueOf(rows.size())),
                columns.stream().map(column -> Cell.percent(column.mean(rows))).toList()));
    return table;
  }

  /** For the instances that have no gap closed to show. */
  static Table bounds(Results results) {
    List<Configuration> configurations = results.rootConfigurations();
    Table table =
        new Table(
            "Bounds of instances without a known gap",
            "In the model's own sense, averaged over seeds.",
            Stream.concat(
                    Stream.of("instance", "LP"), configurations.stream().map(Configuration::name))
                .toList());
    for (Row row : results.complete()) {
      if (!row.hasGap() && !configurations.isEmpty()) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.objective(row.reference().lpBound())));
        for (Configuration configuration : configurations) {
          double bound = row.mean(configuration, Measurement::bound);
          String status = row.runs(configuration).get(0).status();
          cells.add(
              Double.isFinite(bound)
                  ? Cell.objective(bound)
                  : new Cell(status, Double.NaN, Cell.Style.NUMBER)
                      .unlessFailed(row.runs(configuration)));
        }
        table.add(row.instance().name(), cells);
      }
    }
    return table;
  }

  /** The checkpoints that lie inside the time limit of some traced configuration, in order. */
  static List<Double> checkpoints(Results results) {
    List<Configuration> traced = results.configurations(Configuration.Kind.BOUND);
    return results.experiment().checkpoints().stream()
        .filter(
            time ->
                traced.stream()
                    .anyMatch(each -> Double.isFinite(each.timeLimit()) && time < each.timeLimit()))
        .sorted()
        .distinct()
        .toList();
  }

  static double mean(
      List<Row> rows, Configuration configuration, ToDoubleFunction<Measurement> figure) {
    return Numbers.mean(rows.stream().mapToDouble(row -> row.mean(configuration, figure)));
  }

  /** Explains the published columns, and which of the configurations beside them do more. */
  static String legend(List<Configuration> configurations) {
    List<String> sentences = new ArrayList<>();
    for (Published each : Published.values()) {
      sentences.add(each.label() + " is " + each.description() + ".");
    }
    unlike(configurations).ifPresent(sentences::add);
    return String.join(" ", sentences);
  }

  /** Explains the marks of {@link #name}; empty if there are none. */
  static Optional<String> unlike(List<Configuration> configurations) {
    return configurations.stream()
        .flatMap(each -> each.beyondRankOne().map(more -> each.name() + " has " + more).stream())
        .reduce((first, second) -> first + "; " + second)
        .map(list -> UNLIKE + ": " + list + ".");
  }

  /** With a mark if it stands beside published figures, and does more than they do. */
  static String name(Configuration configuration, boolean besidePublished) {
    boolean unlike = besidePublished && configuration.beyondRankOne().isPresent();
    return configuration.name() + (unlike ? UNLIKE_MARK : "");
  }

  private static List<Column> measured(Results results, boolean besidePublished) {
    return results.rootConfigurations().stream()
        .map(
            each ->
                new Column(
                    name(each, besidePublished), row -> row.mean(each, Measurement::gapClosed)))
        .toList();
  }

  private static List<Column> published() {
    return Stream.of(Published.values())
        .map(each -> new Column(each.heading(), row -> row.published(each)))
        .toList();
  }

  private static List<Cell> levels(Column column, List<Row> rows) {
    List<Row> known =
        rows.stream().filter(row -> !Double.isNaN(column.gap().applyAsDouble(row))).toList();
    List<Cell> cells =
        new ArrayList<>(List.of(Cell.count(known.size()), Cell.percent(column.mean(known))));
    for (Published figure : Published.values()) {
      cells.add(
          Cell.count(
              rows.stream()
                  .filter(row -> column.gap().applyAsDouble(row) >= row.published(figure) - LEVEL)
                  .count()));
    }
    List<Row> common = rows.stream().filter(Row::fullyPublished).toList();
    if (common.size() < rows.size()) {
      cells.add(Cell.percent(column.mean(common)));
    }
    return cells;
  }

  private static List<Cell> markBest(List<Cell> cells) {
    double best = Numbers.largest(cells.stream().mapToDouble(Cell::value));
    boolean contest =
        cells.stream().filter(cell -> Double.isFinite(cell.value())).count() > 1 && best > LEVEL;
    List<Cell> marked = new ArrayList<>();
    cells.forEach(
        cell ->
            marked.add(
                contest && cell.text().equals(Cell.percent(best).text()) ? cell.best() : cell));
    return marked;
  }
}
