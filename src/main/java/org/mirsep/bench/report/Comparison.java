package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.plan.Reference;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.report.Verdict.Cost;
import org.mirsep.bench.report.Verdict.Pair;
import org.mirsep.bench.store.RunResult.Ending;
import org.mirsep.bench.util.Numbers;
import org.mirsep.io.text.EnumKeys;

/**
 * Full solves against those of the first configuration, which is plain SCIP. A model and seed
 * counts once all its runs are made, unless they all failed.
 */
public final class Comparison {
  private final Results results;
  private final List<String> names;
  private final Map<String, List<Trial>> models = new LinkedHashMap<>();
  private final List<String> disagreements;

  public Comparison(Results results) {
    this.results = results;
    List<Configuration> configurations = results.experiment().configurations();
    names = configurations.stream().map(Configuration::name).toList();
    for (Row row : results.rows()) {
      List<Trial> trials =
          Trial.of(row, configurations).stream()
              .filter(trial -> trial.all(Measurement::made) && trial.any(Measurement::finished))
              .toList();
      if (!trials.isEmpty()) {
        models.put(row.instance().name(), trials);
      }
    }
    List<Row> checked = results.rows().stream().map(Comparison::withBestSolution).toList();
    disagreements = Checks.failures(new Results(results.experiment(), checked));
  }

  /** One line for each run that contradicts another, or that failed. */
  public List<String> problems() {
    List<String> lines = new ArrayList<>();
    disagreements.forEach(line -> lines.add("results disagree: " + line));
    for (Measurement run : results.runs().filter(Measurement::failed).toList()) {
      lines.add(run.label() + " " + run.status() + ": " + run.process().orElseThrow().message());
    }
    return lines;
  }

  /** Whether the only problems are models or settings that {@code solve} refused. */
  public boolean onlyBadInput() {
    return disagreements.isEmpty()
        && results
            .runs()
            .flatMap(run -> run.process().stream())
            .allMatch(process -> process.finished() || process.ending() == Ending.REFUSED);
  }

  /** The table and the verdicts. */
  public String text() {
    List<String> headings = new ArrayList<>(List.of("model"));
    headings.addAll(names);
    Table table = new Table("Time and final gap, as means over seeds", "", headings);
    models.forEach((name, trials) -> table.add(name, cells(k -> cell(trials, k))));
    List<Trial> all = models.values().stream().flatMap(List::stream).toList();
    table.addTotal("runs solved", cells(k -> figure(solved(all, k) + "/" + all.size())));
    addMeans(table, "mean time", this::meanSeconds, " s");
    addMeans(table, "mean gap", this::meanGap, "%");
    StringBuilder text = new StringBuilder(TextFormats.terminal(table)).append('\n');
    for (int k = 1; k < names.size(); k++) {
      text.append(names.get(k)).append(": ").append(verdict(k).sentence()).append('\n');
    }
    return text.toString();
  }

  /** The figures of each configuration over all models, and its verdict. */
  public Map<String, Object> configurations() {
    List<Trial> all = models.values().stream().flatMap(List::stream).toList();
    return byConfiguration(
        k -> {
          Map<String, Object> fields = fields(all, k, meanSeconds(k), meanGap(k));
          if (k > 0) {
            Verdict verdict = verdict(k);
            fields.put("verdict", EnumKeys.of(verdict.finding()));
            fields.put("acrossModels", verdict.acrossModels());
            fields.put("p", verdict.p());
          }
          return fields;
        });
  }

  /** The figures of each configuration, by model. */
  public Map<String, Object> models() {
    Map<String, Object> byModel = new LinkedHashMap<>();
    models.forEach(
        (name, trials) ->
            byModel.put(
                name, byConfiguration(k -> fields(trials, k, seconds(trials, k), gap(trials, k)))));
    return byModel;
  }

  private Verdict verdict(int column) {
    Verdict verdict =
        Verdict.of(
            models.values().stream()
                .map(trials -> trials.stream().map(trial -> pair(trial, column)).toList())
                .toList());
    return disagreements.isEmpty() ? verdict : verdict.withheld();
  }

  private static Pair pair(Trial trial, int column) {
    return new Pair(cost(trial.runs().get(0)), cost(trial.runs().get(column)));
  }

  /** A solve that meets the user's own goal, such as {@code limits/gap}, has done its job. */
  private static boolean done(Measurement run) {
    return run.solved() || run.status().matches("gaplimit|primallimit|duallimit");
  }

  /** The gap is whole if a bound is missing, as after a failure. */
  private static Cost cost(Measurement run) {
    if (done(run)) {
      return new Cost(run.seconds(), 0);
    }
    return new Cost(
        run.configuration().timeLimit(),
        SolveGapTables.gapBetween(run.number("/primalBound"), run.bound()));
  }

  /** Where no run has an optimum, the best solution of any still limits the bounds of all. */
  private static Row withBestSolution(Row row) {
    Optional<Measurement> best =
        row.runs().stream()
            .filter(run -> Double.isFinite(run.number("/primalBound")))
            .min(
                Comparator.comparingDouble(
                    run -> (run.maximise() ? -1 : 1) * run.number("/primalBound")));
    if (row.reference().optimum() != null || best.isEmpty()) {
      return row;
    }
    Optimum known = new Optimum(best.get().number("/primalBound"), false);
    return row.with(new Reference(known, Double.NaN, Map.of()));
  }

  private static long solved(List<Trial> trials, int column) {
    return Trial.count(trials, column, Comparison::done);
  }

  private static double seconds(List<Trial> trials, int column) {
    return Numbers.shiftedGeometricMean(
        Trial.column(trials, column, run -> cost(run).seconds()), SolveTables.TIME_SHIFT);
  }

  private static double gap(List<Trial> trials, int column) {
    return Numbers.shiftedGeometricMean(
        Trial.column(trials, column, run -> cost(run).gap()), Verdict.GAP_SHIFT);
  }

  private double meanSeconds(int column) {
    return mean(Comparison::done, trials -> seconds(trials, column), SolveTables.TIME_SHIFT);
  }

  private double meanGap(int column) {
    return mean(run -> !done(run), trials -> gap(trials, column), Verdict.GAP_SHIFT);
  }

  /** Over the models that have such a run; the others would only pull a ratio towards 1. */
  private double mean(
      Predicate<Measurement> such, ToDoubleFunction<List<Trial>> figure, double shift) {
    return Numbers.shiftedGeometricMean(
        models.values().stream()
            .filter(trials -> trials.stream().anyMatch(trial -> trial.any(such)))
            .mapToDouble(figure),
        shift);
  }

  private void addMeans(Table table, String name, IntFunction<Double> mean, String unit) {
    double plain = mean.apply(0);
    IntFunction<String> ratio =
        k -> k == 0 || plain == 0 ? "" : " (" + Numbers.fixed(mean.apply(k) / plain, 2) + "x)";
    if (!Double.isNaN(plain)) {
      table.addTotal(
          name, cells(k -> figure(Numbers.fixed(mean.apply(k), 2) + unit + ratio.apply(k))));
    }
  }

  private static Cell cell(List<Trial> trials, int column) {
    long solved = solved(trials, column);
    String time = Numbers.fixed(seconds(trials, column), 2) + " s";
    String gap = "gap " + Numbers.fixed(gap(trials, column), 2) + "%";
    String mixed = solved + "/" + trials.size() + " solved, >" + time + ", " + gap;
    return figure(solved == trials.size() ? time : solved == 0 ? gap : mixed)
        .unlessFailed(trials.stream().map(trial -> trial.runs().get(column)).toList());
  }

  private static Cell figure(String text) {
    return new Cell(text, Double.NaN, Cell.Style.NUMBER);
  }

  private List<Cell> cells(IntFunction<Cell> cell) {
    return IntStream.range(0, names.size()).mapToObj(cell).toList();
  }

  private Map<String, Object> byConfiguration(IntFunction<Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    IntStream.range(0, names.size()).forEach(k -> values.put(names.get(k), value.apply(k)));
    return values;
  }

  private static Map<String, Object> fields(
      List<Trial> trials, int column, double seconds, double gap) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("runs", trials.size());
    fields.put("solved", solved(trials, column));
    fields.put("seconds", seconds);
    fields.put("gap", gap);
    return fields;
  }
}
