package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.store.Environment;
import org.mirsep.bench.store.RunResult.Execution;
import org.mirsep.bench.util.Numbers;

/** Tables on the runs themselves: how they were made, what they used and which went wrong. */
final class RunTables {
  /** A source's sums over the runs of a configuration. */
  record SourceTotal(double seconds, double found, double kept) {
    SourceTotal plus(SourceTotal other) {
      return new SourceTotal(seconds + other.seconds, found + other.found, kept + other.kept);
    }
  }

  static final String MASTER = "master LP";

  private RunTables() {}

  /** By source, in the order of the output, then the master LP. Idle sources are left out. */
  static Map<String, SourceTotal> sourceTotals(Results results, Configuration configuration) {
    Map<String, SourceTotal> totals = new LinkedHashMap<>();
    for (Measurement run : results.made(configuration)) {
      for (var source : run.output().path("sources").properties()) {
        SourceTotal total =
            new SourceTotal(
                source.getValue().path("seconds").asDouble(),
                source.getValue().path("cutsFound").asDouble(),
                source.getValue().path("cuts").asDouble());
        totals.merge(source.getKey(), total, SourceTotal::plus);
      }
      double master = run.output().path("masterSeconds").asDouble();
      totals.merge(MASTER, new SourceTotal(master, 0, 0), SourceTotal::plus);
    }
    totals.values().removeIf(total -> total.seconds() == 0 && total.found() == 0);
    return totals;
  }

  static Table sources(Results results) {
    Table table =
        new Table(
            "Time and cuts by source",
            "Sums over all runs. Kept cuts are those of the final bound.",
            List.of("configuration", "source", "seconds", "% of time", "cuts found", "cuts kept"));
    for (Configuration configuration : results.configurations(Configuration.Kind.BOUND)) {
      Map<String, SourceTotal> totals = sourceTotals(results, configuration);
      double seconds = totals.values().stream().mapToDouble(SourceTotal::seconds).sum();
      totals.forEach(
          (source, total) ->
              table.add(
                  configuration.name(),
                  List.of(
                      Cell.text(source),
                      Cell.fixed(total.seconds(), 1),
                      Cell.fixed(100 * total.seconds() / seconds, 1),
                      Cell.count(total.found()),
                      Cell.count(total.kept()))));
    }
    return table;
  }

  static Table resources(Results results) {
    Table table =
        new Table(
            "Memory and time limits",
            "The largest of any run. Overshoot is the time beyond the limit, in seconds: as the"
                + " command counts it, and for the whole process with the JVM's start and the"
                + " writing of files. SCIP's first LP is that of the presolved model; a run that"
                + " solved the model without one counts too.",
            List.of(
                "configuration",
                "runs made",
                "failed",
                "had a first LP",
                "peak MiB",
                "overshoot",
                "process overshoot"));
    for (Configuration configuration : results.experiment().configurations()) {
      List<Measurement> runs = results.made(configuration);
      double limit = configuration.timeLimit();
      table.add(
          configuration.name(),
          List.of(
              Cell.count(runs.size()),
              Cell.count(runs.stream().filter(Measurement::failed).count()),
              Cell.count(runs.stream().filter(Measurement::hadFirstLp).count()),
              Cell.count(largest(runs, Measurement::peakMebibytes)),
              Cell.fixed(largest(runs, run -> Math.max(0, run.seconds() - limit)), 2),
              Cell.fixed(largest(runs, run -> Math.max(0, run.wallSeconds() - limit)), 2)));
    }
    return table;
  }

  static Table failures(Results results) {
    Table table =
        new Table(
            "Failed runs",
            "Their logs are in logs/.",
            List.of("run", "ending", "exit code", "message"));
    for (Measurement run : results.runs().filter(Measurement::failed).toList()) {
      Execution process = run.process().orElseThrow();
      table.add(
          run.label(),
          List.of(
              Cell.failure(run.status()),
              Cell.count(process.exitCode()),
              Cell.text(process.message())));
    }
    return table;
  }

  static Table failedChecks(Results results) {
    Table table =
        new Table("Failed checks", "Each of these fails the command.", List.of("finding"));
    Checks.failures(results).forEach(finding -> table.add(finding, List.of()));
    return table;
  }

  static Table method(Results results) {
    List<String> releases =
        results.releases().stream()
            .map(each -> "mirsep " + each.mirsep() + ", SCIP " + each.scip() + ". ")
            .toList();
    String note =
        "Each run is a process of its own. Seeds: "
            + String.join(", ", results.experiment().seeds().stream().map(String::valueOf).toList())
            + ". "
            + String.join("", releases)
            + String.join(" ", results.environments(RunTables::machine));
    Table table = new Table("Method", note, List.of("configuration", "command"));
    for (Configuration configuration : results.experiment().configurations()) {
      List<String> words =
          new ArrayList<>(
              List.of(
                  configuration.kind() == Configuration.Kind.BOUND
                      ? "mirsep bound"
                      : "mirsep solve"));
      words.addAll(configuration.arguments());
      if (!configuration.scipSettings().isEmpty()) {
        words.add("with the settings file: " + String.join("; ", configuration.scipSettings()));
      }
      table.add(configuration.name(), List.of(Cell.text(String.join(" ", words))));
    }
    return table;
  }

  private static String machine(Environment where) {
    return where.cpu()
        + ", "
        + Numbers.fixed(where.memoryMebibytes() / 1024.0, 0)
        + " GiB, "
        + where.os()
        + ", "
        + where.java()
        + ".";
  }

  private static double largest(List<Measurement> runs, ToDoubleFunction<Measurement> figure) {
    return Numbers.largest(runs.stream().mapToDouble(figure));
  }
}
