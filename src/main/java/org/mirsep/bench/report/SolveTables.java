package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Numbers;

/** Full solves. */
final class SolveTables {
  static final double TIME_SHIFT = 1;
  private static final double NODE_SHIFT = 100;

  /** A model is easy if every configuration solves it in less than the first of these. */
  private static final List<Integer> BRACKET_SECONDS = List.of(3, 30, 300);

  private SolveTables() {}

  static Table summary(Results results) {
    Table table =
        new Table(
            "Full solves",
            "Shifted geometric means of seconds (shift 1) and nodes (shift 100), and their ratios"
                + " to the first row. An unsolved run counts with the time limit and the nodes that"
                + " it had. The last three columns keep to the instances and seeds that every"
                + " configuration solved. An optimum agrees if it is the known one, or else that of"
                + " the first solve.",
            List.of(
                "configuration",
                "runs",
                "solved",
                "optima agree",
                "time",
                "time ratio",
                "nodes",
                "node ratio",
                "solved by all",
                "time ratio there",
                "node ratio there"));
    List<Configuration> solves = results.configurations(Configuration.Kind.SOLVE);
    List<Trial> all = Trial.of(results, solves);
    List<Trial> counted = all.stream().filter(trial -> trial.all(Measurement::finished)).toList();
    List<Trial> solved = all.stream().filter(trial -> trial.all(Measurement::solved)).toList();
    for (int k = 0; k < solves.size(); k++) {
      table.add(
          solves.get(k).name(),
          List.of(
              Cell.count(all.size()),
              Cell.count(Trial.count(all, k, Measurement::solved)),
              Cell.count(Trial.count(all, k, run -> run.solved() && agrees(run))),
              Cell.fixed(time(all, k), 2),
              Cell.fixed(time(all, k) / time(all, 0), 3),
              Cell.fixed(nodes(counted, k), 1),
              Cell.fixed(nodes(counted, k) / nodes(counted, 0), 3),
              Cell.count(solved.size()),
              Cell.fixed(time(solved, k) / time(solved, 0), 3),
              Cell.fixed(nodes(solved, k) / nodes(solved, 0), 3)));
    }
    return table;
  }

  static Table byDifficulty(Results results) {
    Table table =
        new Table(
            "Full solves by difficulty",
            "Shifted geometric means of seconds (shift 1), and their ratios to the bracket's first"
                + " row. Each instance and seed is placed by all configurations together: it is"
                + " easy if all solve it in less than 3 s, and it needs N s if some solves it and"
                + " some takes that long or leaves it unsolved at a limit that long.",
            List.of("bracket", "configuration", "runs", "solved", "time", "time ratio"));
    List<Configuration> solves = results.configurations(Configuration.Kind.SOLVE);
    List<Trial> all = Trial.of(results, solves);
    for (Map.Entry<String, Predicate<Trial>> bracket : brackets().entrySet()) {
      List<Trial> trials = all.stream().filter(bracket.getValue()).toList();
      for (int k = 0; k < solves.size() && !trials.isEmpty(); k++) {
        table.add(
            bracket.getKey(),
            List.of(
                Cell.text(solves.get(k).name()),
                Cell.count(trials.size()),
                Cell.count(Trial.count(trials, k, Measurement::solved)),
                Cell.fixed(time(trials, k), 2),
                Cell.fixed(time(trials, k) / time(trials, 0), 3)));
      }
    }
    return table;
  }

  static Table byInstance(Results results) {
    List<Configuration> solves = results.configurations(Configuration.Kind.SOLVE);
    List<String> headings = new ArrayList<>(List.of("instance"));
    solves.forEach(
        each -> headings.addAll(List.of(each.name() + " seconds", each.name() + " nodes")));
    Table table =
        new Table(
            "Full solves by instance",
            "Means over seeds. A time after '>' includes an unsolved run.",
            headings);
    for (Row row : solves.isEmpty() ? List.<Row>of() : results.rows()) {
      List<Cell> cells = new ArrayList<>();
      for (Configuration configuration : solves) {
        List<Measurement> runs = row.runs(configuration);
        double time = row.mean(configuration, SolveTables::time);
        String mark = runs.stream().allMatch(Measurement::solved) ? "" : ">";
        cells.add(
            new Cell(mark + Numbers.fixed(time, 2), time, Cell.Style.NUMBER).unlessFailed(runs));
        cells.add(Cell.count(row.mean(configuration, run -> run.number("/nodes"))));
      }
      table.add(row.instance().name(), cells);
    }
    return table;
  }

  private static boolean agrees(Measurement run) {
    return Checks.wrongBound(run).isEmpty() && Checks.wrongOptimum(run).isEmpty();
  }

  private static Map<String, Predicate<Trial>> brackets() {
    Map<String, Predicate<Trial>> brackets = new LinkedHashMap<>();
    brackets.put("all", trial -> true);
    brackets.put(
        "easy", trial -> trial.all(run -> run.solved() && time(run) < BRACKET_SECONDS.get(0)));
    for (int seconds : BRACKET_SECONDS) {
      brackets.put(
          "needs " + seconds + " s",
          trial -> trial.any(Measurement::solved) && trial.any(run -> time(run) >= seconds));
    }
    brackets.put("solved by none", trial -> !trial.any(Measurement::solved));
    return brackets;
  }

  /** An unsolved run counts with its time limit. */
  static double time(Measurement run) {
    double limit = run.configuration().timeLimit();
    if (run.solved()) {
      return run.seconds();
    }
    return Double.isFinite(limit) ? limit : run.wallSeconds();
  }

  private static double time(List<Trial> trials, int column) {
    return Numbers.shiftedGeometricMean(
        Trial.column(trials, column, SolveTables::time), TIME_SHIFT);
  }

  private static double nodes(List<Trial> trials, int column) {
    return Numbers.shiftedGeometricMean(
        Trial.column(trials, column, run -> run.number("/nodes")), NODE_SHIFT);
  }
}
