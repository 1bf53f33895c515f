package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Numbers;

/** Full solves. */
final class SolveTables {
  private static final double TIME_SHIFT = 1;
  private static final double NODE_SHIFT = 100;

  /** One instance and seed: a run of each configuration, in their order. */
  private record Heat(List<Measurement> runs) {}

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
    List<Heat> all = heats(results, solves);
    List<Heat> counted =
        all.stream().filter(heat -> heat.runs().stream().allMatch(Measurement::finished)).toList();
    List<Heat> solved =
        all.stream().filter(heat -> heat.runs().stream().allMatch(Measurement::solved)).toList();
    for (int k = 0; k < solves.size(); k++) {
      int column = k;
      List<Measurement> done =
          all.stream().map(heat -> heat.runs().get(column)).filter(Measurement::solved).toList();
      table.add(
          solves.get(k).name(),
          List.of(
              Cell.count(all.size()),
              Cell.count(done.size()),
              Cell.count(done.stream().filter(SolveTables::agrees).count()),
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

  private static List<Heat> heats(Results results, List<Configuration> solves) {
    List<Heat> heats = new ArrayList<>();
    for (Row row : results.complete()) {
      for (int k = 0; k < results.experiment().seeds().size(); k++) {
        int seed = k;
        heats.add(new Heat(solves.stream().map(each -> row.runs(each).get(seed)).toList()));
      }
    }
    return heats;
  }

  private static double time(Measurement run) {
    double limit = run.configuration().timeLimit();
    if (run.solved()) {
      return run.seconds();
    }
    return Double.isFinite(limit) ? limit : run.wallSeconds();
  }

  private static double time(List<Heat> heats, int column) {
    return mean(heats, column, SolveTables::time, TIME_SHIFT);
  }

  private static double nodes(List<Heat> heats, int column) {
    return mean(heats, column, run -> run.number("/nodes"), NODE_SHIFT);
  }

  private static double mean(
      List<Heat> heats, int column, ToDoubleFunction<Measurement> figure, double shift) {
    return Numbers.shiftedGeometricMean(
        heats.stream().map(heat -> heat.runs().get(column)).mapToDouble(figure), shift);
  }
}
