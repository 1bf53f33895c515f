package org.mirsep.bench.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.CutFiles;
import org.mirsep.bench.plan.Experiment;
import org.mirsep.bench.plan.Instances;
import org.mirsep.bench.plan.Plan;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.plan.Scheduling;
import org.mirsep.bench.plan.Versions;
import org.mirsep.bench.store.Environment;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.store.RunResult;
import org.mirsep.bench.store.RunResult.Ending;
import org.mirsep.bench.store.RunResult.Execution;
import org.mirsep.bench.util.Json;

/** An output folder with chosen results, for tests of the reports. Every LP bound is 0. */
public final class Stored {
  static final Scheduling NO_RUNS =
      new Scheduling(Scheduling.Mode.REPORT, 0, Double.NaN, false, List.of());

  final Plan plan;
  public final ResultStore store;

  /** Each instance has the optimum 100, so that a bound is also its gap closed. */
  public Stored(Path folder, List<String> instances, Configuration... configurations)
      throws IOException {
    StringBuilder solu = new StringBuilder();
    for (String instance : instances) {
      Files.writeString(folder.resolve(instance + ".lp"), instance);
      solu.append("=opt= ").append(instance).append(" 100\n");
    }
    Experiment experiment =
        new Experiment(
            Instances.select(folder, null),
            Files.writeString(folder.resolve("all.solu"), solu),
            List.of(configurations),
            List.of(0),
            CutFiles.NONE,
            List.of(10.0, 600.0),
            new Versions("1", "10"));
    plan = Plan.of(experiment, NO_RUNS);
    store = new ResultStore(folder.resolve("out"));
  }

  public static Configuration configuration(String name, Kind kind) {
    return new Configuration(name, kind, List.of(), List.of(), 60, 1);
  }

  /** A run of 60 seconds, with its trace as pairs of seconds and bound. */
  void bound(String instance, String configuration, double... trace) throws IOException {
    StringBuilder steps = new StringBuilder("[0.01, 0]");
    for (int k = 0; k < trace.length; k += 2) {
      steps.append(", [").append(trace[k]).append(", ").append(trace[k + 1]).append(']');
    }
    String output =
        """
        {"status": "time-limit", "sense": "min", "lpBound": 0, "bound": %s, "seconds": 60.5,
         "rounds": 7, "cuts": 5, "masterSeconds": 15, "model": {"integers": 3, "continuous": 0},
         "sources": {"gomory": {"seconds": 45, "cutsFound": 9, "cuts": 5}}, "trace": [%s]}
        """;
    put(instance, configuration, Ending.FINISHED, output.formatted(trace[trace.length - 1], steps));
  }

  void solve(
      String instance, String configuration, String status, double value, double seconds, int nodes)
      throws IOException {
    String output =
        """
        {"status": "%s", "sense": "min", "primalBound": %s, "dualBound": %s, "seconds": %s,
         "nodes": %s}
        """;
    double dual = status.equals("optimal") ? value : 0;
    put(
        instance,
        configuration,
        Ending.FINISHED,
        output.formatted(status, value, dual, seconds, nodes));
  }

  /** A solve that its time limit ended. */
  void unsolved(String instance, String configuration, String primal, String dual, double integral)
      throws IOException {
    String output =
        """
        {"status": "timelimit", "sense": "min", "primalBound": %s, "dualBound": %s, "seconds": 60,
         "primalDualIntegral": %s}
        """;
    put(instance, configuration, Ending.FINISHED, output.formatted(primal, dual, integral));
  }

  void relaxation(String instance) throws IOException {
    put(instance, "(relaxation)", Ending.FINISHED, "{\"lpBound\": 0, \"bound\": 0}");
  }

  /** Adds a verification to a stored run. */
  void verified(String instance, String configuration, double seconds, String verdict)
      throws IOException {
    RunResult run = store.read(settings(instance, configuration)).orElseThrow();
    store.write(
        new RunResult(
            run.format(),
            run.settings(),
            run.environment(),
            run.started(),
            run.process(),
            run.output(),
            new Execution(Ending.FINISHED, 0, "", seconds, null),
            Json.MAPPER.readTree(verdict)));
  }

  /** Stores the result of a run once more, as that of another release. */
  void copyTo(String release, String instance, String configuration) throws IOException {
    RunResult run = store.read(settings(instance, configuration)).orElseThrow();
    RunSettings other = run.settings().with(List.of(), new Versions(release, "10"));
    store.write(
        new RunResult(
            run.format(), other, run.environment(), "", run.process(), run.output(), null, null));
  }

  void put(String instance, String configuration, Ending ending, String output) throws IOException {
    JsonNode json = Json.MAPPER.readTree(output);
    Execution process = new Execution(ending, 0, "", 61, 200.0);
    store.write(
        new RunResult(
            RunResult.FORMAT,
            settings(instance, configuration),
            Environment.here(),
            "",
            process,
            json,
            null,
            null));
  }

  public RunSettings settings(String instance, String configuration) {
    return Stream.concat(plan.cells().stream(), plan.relaxations().stream())
        .map(cell -> cell.run().settings())
        .filter(
            each -> each.instance().equals(instance) && each.configuration().equals(configuration))
        .findFirst()
        .orElseThrow();
  }

  public Results results() throws IOException {
    return Results.load(plan, store);
  }

  /** Writes the reports, and returns the path of one. */
  Path report(String name) throws IOException {
    new Reports(results()).write(store.folder());
    return store.folder().resolve(name);
  }
}
