package org.mirsep.bench.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mirsep.bench.store.ResultStore;

/** Every report on an experiment. A table without rows is left out. */
public final class Reports {
  public static final String PAGE = "report.html";

  private final Results results;
  private final List<Table> problems;
  private final List<Table> headlines;
  private final List<Table> byInstance;
  private final List<Table> details;

  public Reports(Results results) {
    this.results = results;
    problems = filled(Stream.of(RunTables.failedChecks(results), RunTables.failures(results)));
    headlines =
        filled(
            Stream.of(
                GapTables.means(results),
                GapTables.againstPublished(results),
                SolveTables.summary(results),
                SolveTables.byDifficulty(results),
                SolveGapTables.summary(results),
                ProofTables.summary(results),
                RunTables.resources(results)));
    byInstance =
        filled(
            Stream.of(
                GapTables.byInstance(results),
                GapTables.bounds(results),
                SolveTables.byInstance(results),
                SolveGapTables.byInstance(results),
                SolveGapTables.bounds(results)));
    List<Table> rest = new ArrayList<>(PaperTables.of(results));
    rest.addAll(
        List.of(
            SpeedTable.of(results),
            RunTables.sources(results),
            ProofTables.byRun(results),
            RunTables.method(results)));
    details = filled(rest.stream());
  }

  public void write(Path folder) throws IOException {
    List<Table> summaries = Stream.concat(problems.stream(), headlines.stream()).toList();
    List<Table> all = Stream.of(summaries, byInstance, details).flatMap(List::stream).toList();
    ResultStore.writeText(folder.resolve("results.csv"), ResultsCsv.of(results));
    ResultStore.writeText(folder.resolve("results.md"), TextFormats.markdown(results.notes(), all));
    ResultStore.writeText(folder.resolve("results.tex"), TextFormats.latex(results.notes(), all));
    ResultStore.writeText(folder.resolve("gap-closed.svg"), SvgPlot.of(Curves.meanGap(results)));
    ResultStore.writeText(
        folder.resolve(PAGE), HtmlReport.of(results, summaries, byInstance, details));
  }

  /** The tables for the terminal. */
  public String summary() {
    Stream<String> tables =
        Stream.concat(byInstance.stream(), headlines.stream()).map(TextFormats::terminal);
    Stream<String> footnote =
        GapTables.unlike(results.rootConfigurations()).stream()
            .filter(any -> results.rows().stream().anyMatch(Results.Row::inPaper))
            .map(text -> text + "\n");
    return Stream.concat(tables, footnote).collect(Collectors.joining("\n"));
  }

  private static List<Table> filled(Stream<Table> tables) {
    return tables.filter(table -> !table.rows().isEmpty()).toList();
  }
}
