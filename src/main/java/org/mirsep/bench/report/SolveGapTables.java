package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Numbers;

/** How far full solves got, which tells them apart where the time limit ends them. */
final class SolveGapTables {
  /** In percent: a gap with no solution on one side of it. */
  private static final double WHOLE = 100;

  private SolveGapTables() {}

  static Table summary(Results results) {
    Table table =
        new Table(
            "Gaps of full solves",
            "Means over instances and seeds, and their differences or ratios to the first row. The"
                + " gap closed is 100 (dual bound - LP) / (best - LP), with the best known value;"
                + " a missing bound closes none. The primal gap is 100 |primal - best| /"
                + " max(|primal|, |best|): 100 without a solution or with another sign, and 0 for"
                + " a better one. The primal-dual integral is SCIP's, in percent times seconds.",
            List.of(
                "configuration",
                "runs with a gap",
                "% gap closed",
                "points more",
                "% primal gap",
                "points worse",
                "primal-dual integral",
                "integral ratio"));
    List<Configuration> solves = results.configurations(Configuration.Kind.SOLVE);
    List<Trial> all = Trial.of(results, solves);
    List<Trial> withGap = known(all, Measurement::gapClosed);
    List<Trial> withBest = known(all, SolveGapTables::primalGap);
    for (int k = 0; k < solves.size(); k++) {
      double closed = mean(withGap, k, Measurement::gapClosed);
      double primal = mean(withBest, k, SolveGapTables::primalGap);
      double integral = mean(all, k, SolveGapTables::integral);
      table.add(
          solves.get(k).name(),
          List.of(
              Cell.count(withGap.size()),
              Cell.percent(closed),
              Cell.percent(closed - mean(withGap, 0, Measurement::gapClosed)),
              Cell.percent(primal),
              Cell.percent(primal - mean(withBest, 0, SolveGapTables::primalGap)),
              Cell.fixed(integral, 1),
              Cell.fixed(integral / mean(all, 0, SolveGapTables::integral), 3)));
    }
    return table;
  }

  /** Leaves out the instances that every run solved. */
  static Table byInstance(Results results) {
    List<Configuration> solves = results.configurations(Configuration.Kind.SOLVE);
    List<String> headings = new ArrayList<>(List.of("instance"));
    solves.forEach(each -> headings.add(each.name() + " % closed"));
    solves.forEach(each -> headings.add(each.name() + " % primal"));
    Table table =
        new Table(
            "Gaps of full solves by instance",
            "The gap closed by the final dual bound, and the primal gap, as means over seeds."
                + " Instances that every run solved are left out.",
            headings);
    for (Row row : results.rows()) {
      if (!runs(row, solves).stream().allMatch(Measurement::solved)) {
        List<Cell> cells = new ArrayList<>();
        for (Configuration each : solves) {
          cells.add(
              Cell.percent(row.mean(each, Measurement::gapClosed)).unlessFailed(row.runs(each)));
        }
        solves.forEach(each -> cells.add(Cell.percent(row.mean(each, SolveGapTables::primalGap))));
        table.add(row.instance().name(), cells);
      }
    }
    return table;
  }

  /** Needs no known optimum, which the models that nothing solves often lack. */
  static Table bounds(Results results) {
    Table table =
        new Table(
            "Bounds of unsolved instances",
            "The final bounds of each full solve, in the model's own sense, on the instances that"
                + " some run left unsolved.",
            List.of("instance", "configuration", "seed", "status", "dual bound", "primal bound"));
    for (Row row : results.rows()) {
      List<Measurement> runs = runs(row, results.configurations(Configuration.Kind.SOLVE));
      if (runs.stream().anyMatch(run -> run.made() && !run.solved())) {
        for (Measurement run : runs) {
          table.add(
              row.instance().name(),
              List.of(
                  Cell.text(run.configuration().name()),
                  Cell.count(run.settings().seed()),
                  Cell.text(run.status()),
                  Cell.objective(run.bound()),
                  Cell.objective(run.number("/primalBound"))));
        }
      }
    }
    return table;
  }

  private static List<Measurement> runs(Row row, List<Configuration> configurations) {
    return configurations.stream().flatMap(each -> row.runs(each).stream()).toList();
  }

  /** Berthold's, in percent; NaN unless the run is a full solve and a best value is known. */
  static double primalGap(Measurement run) {
    Optimum best = run.reference().optimum();
    if (best == null || !run.made() || run.configuration().kind() != Configuration.Kind.SOLVE) {
      return Double.NaN;
    }
    double found = run.number("/primalBound");
    boolean reached = !Double.isNaN(found) && !best.isPassedBy(found, run.maximise());
    return reached ? 0 : gapBetween(found, best.value());
  }

  /** In percent of the larger; whole if the two differ in sign, or one is unknown. */
  static double gapBetween(double one, double other) {
    double share = Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
    return one == other ? 0 : share < 1 ? WHOLE * share : WHOLE;
  }

  /** A failed run had the whole gap open all the time. */
  private static double integral(Measurement run) {
    return run.failed() ? WHOLE * SolveTables.time(run) : run.number("/primalDualIntegral");
  }

  private static List<Trial> known(List<Trial> trials, ToDoubleFunction<Measurement> figure) {
    return trials.stream()
        .filter(trial -> trial.all(run -> !Double.isNaN(figure.applyAsDouble(run))))
        .toList();
  }

  private static double mean(List<Trial> trials, int column, ToDoubleFunction<Measurement> figure) {
    return Numbers.mean(Trial.column(trials, column, figure));
  }
}
