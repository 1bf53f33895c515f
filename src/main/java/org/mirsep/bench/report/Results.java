package org.mirsep.bench.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.Experiment;
import org.mirsep.bench.plan.Instance;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.plan.Plan;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.plan.Reference;
import org.mirsep.bench.plan.Versions;
import org.mirsep.bench.store.Environment;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.store.RunResult;
import org.mirsep.bench.util.Numbers;

/** The stored results of a plan, by instance. */
public record Results(Experiment experiment, List<Row> rows) {
  /** One instance with its runs, in the plan's order. */
  record Row(Instance instance, Reference reference, List<Measurement> runs) {
    /** One run for each seed. */
    List<Measurement> runs(Configuration configuration) {
      return runs.stream().filter(run -> run.configuration().equals(configuration)).toList();
    }

    Row with(Reference known) {
      return new Row(
          instance,
          known,
          runs.stream().map(run -> new Measurement(run.cell(), known, run.result())).toList());
    }

    /** The mean over seeds. */
    double mean(Configuration configuration, ToDoubleFunction<Measurement> figure) {
      return Numbers.mean(runs(configuration).stream().mapToDouble(figure));
    }

    /** A figure of the model, from any run that reports it. */
    double number(String pointer) {
      return Numbers.largest(runs.stream().mapToDouble(run -> run.number(pointer)));
    }

    double published(Published column) {
      return reference.publishedGap(column);
    }

    boolean complete() {
      return runs.stream().allMatch(Measurement::made);
    }

    /** Whether the instance counts towards a mean gap closed. */
    boolean hasGap() {
      return runs.stream().noneMatch(run -> Double.isNaN(run.gapClosed()));
    }

    boolean inPaper() {
      return !reference.published().isEmpty();
    }

    boolean fullyPublished() {
      return reference.published().size() == Published.values().length;
    }
  }

  public static Results load(Plan plan, ResultStore store) throws IOException {
    Map<Instance, List<Measurement>> runs = new LinkedHashMap<>();
    for (Plan.Cell cell : plan.relaxations()) {
      Measurement lp = measure(cell, plan, store);
      runs.put(cell.instance(), new ArrayList<>(lp.made() ? List.of(lp) : List.of()));
    }
    for (Plan.Cell cell : plan.cells()) {
      runs.computeIfAbsent(cell.instance(), instance -> new ArrayList<>())
          .add(measure(cell, plan, store));
    }
    return new Results(plan.experiment(), runs.values().stream().map(Results::row).toList());
  }

  private static Measurement measure(Plan.Cell cell, Plan plan, ResultStore store)
      throws IOException {
    RunResult result = store.read(cell.run().settings()).orElse(null);
    return new Measurement(cell, plan.reference(cell.instance()), result);
  }

  /** Completes the reference from the runs: a measured LP bound, and a full solve's optimum. */
  private static Row row(List<Measurement> runs) {
    Reference given = runs.get(0).reference();
    double lpBound =
        runs.stream()
            .filter(run -> run.configuration().kind() == Kind.BOUND)
            .mapToDouble(run -> run.number("/lpBound"))
            .filter(Double::isFinite)
            .findFirst()
            .orElse(given.lpBound());
    Optimum optimum = given.optimum();
    for (Measurement run : runs) {
      boolean solved = run.configuration().kind() == Kind.SOLVE && run.status().equals("optimal");
      if (optimum == null && solved) {
        optimum = new Optimum(run.number("/primalBound"), true);
      }
    }
    return new Row(runs.get(0).cell().instance(), given, runs)
        .with(new Reference(optimum, lpBound, given.published()));
  }

  /** The instances whose reports have a use for the LP bound, and get it from no other run. */
  public List<Instance> needingRelaxation() {
    return rows.stream()
        .filter(row -> Double.isNaN(row.reference().lpBound()))
        .filter(row -> row.reference().optimum() != null || !configurations(Kind.ROOT).isEmpty())
        .filter(
            row ->
                row.runs().stream()
                    .allMatch(run -> run.made() || run.configuration().kind() != Kind.BOUND))
        .map(Row::instance)
        .toList();
  }

  List<Configuration> configurations(Kind... kinds) {
    return experiment.configurations().stream()
        .filter(each -> List.of(kinds).contains(each.kind()))
        .toList();
  }

  /** The configurations that are judged by the gap that they close. */
  List<Configuration> rootConfigurations() {
    return configurations(Kind.BOUND, Kind.ROOT);
  }

  List<Row> withGap() {
    return rows.stream().filter(Row::hasGap).toList();
  }

  List<Row> complete() {
    return rows.stream().filter(Row::complete).toList();
  }

  public Stream<Measurement> runs() {
    return rows.stream().flatMap(row -> row.runs().stream());
  }

  List<Measurement> made(Configuration configuration) {
    return runs().filter(run -> run.made() && run.configuration().equals(configuration)).toList();
  }

  /** Those of the runs, whether made or not. */
  List<Versions> releases() {
    return runs().map(run -> run.settings().versions()).distinct().toList();
  }

  /** The distinct values of a part of the runs' environments. */
  List<String> environments(Function<Environment, String> part) {
    return runs()
        .map(Measurement::result)
        .filter(Objects::nonNull)
        .map(RunResult::environment)
        .map(part)
        .distinct()
        .toList();
  }

  /** What a reader must know before trusting the means. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    long pending = runs().filter(run -> !run.made()).count();
    if (pending > 0) {
      notes.add(
          "Runs without a result yet: "
              + pending
              + ". The same command makes or collects them; until then their instances are in no"
              + " mean.");
    }
    long failed = runs().filter(Measurement::failed).count();
    if (failed > 0) {
      notes.add(
          "Failed runs: "
              + failed
              + ". Each counts as closing no gap or as unsolved; see logs/, and --retry-failed.");
    }
    long unknown = rows.stream().filter(row -> row.reference().optimum() == null).count();
    if (unknown > 0) {
      notes.add(
          "Instances without a known optimum, and so without a gap closed: "
              + unknown
              + ". Give optima with --solu.");
    }
    int withoutLp = needingRelaxation().size();
    if (withoutLp > 0) {
      notes.add("Instances without an LP bound, and so without a gap closed: " + withoutLp + ".");
    }
    for (Versions release : releases()) {
      if (!release.equals(experiment.versions())) {
        notes.add(
            "Results marked ("
                + release.mark(experiment.versions())
                + ") are from that release of mirsep, and only --report-only shows them.");
      }
    }
    notes.addAll(mixedOrigins());
    return notes;
  }

  /** The notes on runs that were not made alike. */
  public List<String> mixedOrigins() {
    List<String> notes = new ArrayList<>();
    if (environments(Environment::build).size() > releases().size()) {
      notes.add(
          "The runs come from different builds of mirsep; a new --out folder measures one alone.");
    }
    if (environments(Environment::cpu).size() > 1) {
      notes.add("The runs come from different processors, so their times do not compare.");
    }
    return notes;
  }
}
