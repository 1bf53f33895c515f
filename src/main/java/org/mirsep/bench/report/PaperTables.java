package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;

/** Tables 1 and 2 of the paper, for each configuration of {@code mirsep bound}. */
final class PaperTables {
  private static final String CONTINUOUS = "/model/continuous";

  private PaperTables() {}

  static List<Table> of(Results results) {
    return results.configurations(Configuration.Kind.BOUND).stream()
        .flatMap(each -> Stream.of(table(results, each, true), table(results, each, false)))
        .toList();
  }

  private static Table table(Results results, Configuration configuration, boolean pure) {
    List<Row> rows =
        results.rows().stream().filter(row -> (row.number(CONTINUOUS) == 0) == pure).toList();
    List<Published> columns =
        rows.stream().anyMatch(Row::inPaper) ? List.of(Published.values()) : List.of();
    List<String> headings =
        new ArrayList<>(pure ? List.of("instance", "|I|") : List.of("instance", "|I|", "|J|"));
    headings.addAll(List.of("# iter", "# cuts", "% gap closed", "time"));
    columns.forEach(
        each -> headings.addAll(List.of("% gap " + each.label(), "time " + each.label())));
    Table table =
        new Table(
            (pure ? "Pure integer programs: " : "Mixed-integer programs: ")
                + GapTables.name(configuration, !columns.isEmpty()),
            (pure
                    ? "|I| counts the variables. "
                    : "|I| and |J| count the integer and continuous variables. ")
                + "Cuts are those kept at the end, and times are seconds. "
                + (columns.isEmpty() ? "" : GapTables.legend(List.of(configuration))),
            headings);
    for (Row row : rows) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.count(row.number("/model/integers"))));
      if (!pure) {
        cells.add(Cell.count(row.number(CONTINUOUS)));
      }
      cells.add(Cell.count(row.mean(configuration, run -> run.number("/rounds"))));
      cells.add(Cell.count(row.mean(configuration, run -> run.number("/cuts"))));
      cells.add(
          Cell.percent(row.mean(configuration, Measurement::gapClosed))
              .unlessFailed(row.runs(configuration)));
      cells.add(Cell.fixed(row.mean(configuration, Measurement::seconds), 1));
      for (Published column : columns) {
        Published.Figure figure = row.reference().published().get(column);
        cells.add(Cell.percent(row.published(column)));
        cells.add(Cell.count(figure == null ? Double.NaN : figure.seconds()));
      }
      table.add(row.instance().name(), cells);
    }
    return table;
  }
}
