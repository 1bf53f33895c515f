package org.mirsep.bench.report;

import java.util.List;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.store.RunResult.Execution;
import org.mirsep.bench.util.Numbers;

/** What {@code mirsep verify} made of the runs' cut files. */
final class ProofTables {
  private ProofTables() {}

  static Table summary(Results results) {
    Table table =
        new Table(
            "Exact verification",
            "Each run's cut file through mirsep verify. A proved bound agrees if it is within a"
                + " relative 1e-6 of the run's. Times are those of whole processes, and the ratio"
                + " is that of verify's to its run's.",
            List.of(
                "configuration",
                "files",
                "accepted",
                "cuts accepted",
                "highest rank",
                "bounds proved",
                "bounds agree",
                "longest seconds",
                "largest time ratio",
                "slower than their run"));
    for (Configuration configuration : results.experiment().configurations()) {
      List<Measurement> runs = checked(results.made(configuration));
      List<Measurement> accepted =
          runs.stream().filter(run -> run.verification().orElseThrow().finished()).toList();
      if (!runs.isEmpty()) {
        table.add(
            configuration.name(),
            List.of(
                Cell.count(runs.size()),
                Cell.count(accepted.size()),
                Cell.count(accepted.stream().mapToDouble(run -> run.number("/cuts")).sum()),
                Cell.count(Numbers.largest(runs.stream().mapToDouble(Measurement::provedRank))),
                Cell.count(runs.stream().filter(run -> !Double.isNaN(run.provedBound())).count()),
                Cell.count(runs.stream().filter(ProofTables::agrees).count()),
                Cell.fixed(Numbers.largest(runs.stream().mapToDouble(ProofTables::seconds)), 2),
                Cell.fixed(Numbers.largest(runs.stream().mapToDouble(ProofTables::timeRatio)), 2),
                Cell.count(runs.stream().filter(run -> timeRatio(run) > 1).count())));
      }
    }
    return table;
  }

  static Table byRun(Results results) {
    Table table =
        new Table(
            "Proved bounds",
            "The bound that mirsep verify derives in exact arithmetic, beside the run's own.",
            List.of("run", "bound", "proved", "agrees", "rank", "verify seconds", "run seconds"));
    for (Measurement run : checked(results.runs().toList())) {
      table.add(
          run.label(),
          List.of(
              Cell.objective(run.bound()),
              Cell.objective(run.provedBound()),
              Cell.text(agrees(run) ? "yes" : "no"),
              Cell.count(run.provedRank()),
              Cell.fixed(seconds(run), 2),
              Cell.fixed(run.wallSeconds(), 2)));
    }
    return table;
  }

  /** Of the run's {@code mirsep verify}; NaN if there was none. */
  static double seconds(Measurement run) {
    return run.verification().map(Execution::wallSeconds).orElse(Double.NaN);
  }

  private static List<Measurement> checked(List<Measurement> runs) {
    return runs.stream().filter(run -> run.verification().isPresent()).toList();
  }

  private static double timeRatio(Measurement run) {
    return seconds(run) / run.wallSeconds();
  }

  private static boolean agrees(Measurement run) {
    return Double.isInfinite(run.bound())
        ? Double.isInfinite(run.provedBound())
        : Math.abs(run.provedBound() - run.bound()) <= Optimum.tolerance(run.bound());
  }
}
