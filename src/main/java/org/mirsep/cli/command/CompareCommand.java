package org.mirsep.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.Bench;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.CutFiles;
import org.mirsep.bench.plan.Experiment;
import org.mirsep.bench.plan.Instances;
import org.mirsep.bench.plan.Scheduling;
import org.mirsep.bench.plan.Versions;
import org.mirsep.bench.report.Comparison;
import org.mirsep.bench.run.Launcher;
import org.mirsep.bench.run.Runner;
import org.mirsep.bench.util.Numbers;
import org.mirsep.cli.option.Converters;
import org.mirsep.cli.option.RunFiles;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.UsageException;
import org.mirsep.cli.process.Version;
import org.mirsep.io.text.InputException;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.input.SettingsFile;
import org.mirsep.solve.Solve;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep compare}. */
@Command(
    name = "compare",
    description = "Tell whether the plugin pays on your models.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    footer = {
      "",
      "Solves each model with plain SCIP, with the plugin and with its race, one run",
      "at a time. Ctrl-C prints the table so far."
    })
public final class CompareCommand implements Callable<Integer> {
  private static final double DEFAULT_SECONDS = 60;

  /** SCIP's default {@code limits/time}. */
  private static final double NO_LIMIT = 1e20;

  private static final String FREQUENCY = "separating/mirsep/freq";
  private static final String THREADS = "separating/mirsep/threads";

  @ParentCommand private Console console;

  @CommandLine.Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "A model file, or a folder of them.")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Converters.Seconds.class,
      description = "Wall seconds for each run. Default: your limits/time, or else 60.")
  private double timeLimit = Double.NaN;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      split = ",",
      converter = Converters.NonNegative.class,
      defaultValue = "0,1,2",
      description = "Solve with each of these seeds. Default: 0,1,2.")
  private List<Integer> seeds;

  @Option(
      names = "--settings",
      paramLabel = "FILE.set",
      description = "A SCIP settings file, for all runs.")
  private @Nullable Path settingsFile;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a SCIP parameter in all runs, after the settings file.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the runs and their logs here; the same command then resumes.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (seeds.isEmpty()) {
      throw new UsageException("--seeds names no seed");
    }
    Comparison comparison =
        compare(
            new Experiment(
                Instances.of(models),
                null,
                configurations(),
                seeds.stream().distinct().toList(),
                CutFiles.NONE,
                List.of(),
                Versions.here()));
    List<String> problems = comparison.problems();
    if (json) {
      JsonOutput.print(
          console.out(),
          object -> {
            JsonOutput.statistics(object, "configurations", comparison.configurations());
            JsonOutput.statistics(object, "models", comparison.models());
            object.writeFieldName("problems");
            object.writeArray(problems.toArray(String[]::new), 0, problems.size());
          });
    } else {
      console.out().print(comparison.text());
      console.out().flush();
    }
    problems.forEach(problem -> console.err().println("mirsep: " + problem));
    if (problems.isEmpty()) {
      return ExitCode.FINISHED;
    }
    return comparison.onlyBadInput() ? ExitCode.BAD_INPUT : ExitCode.CHECK_FAILED;
  }

  private Comparison compare(Experiment experiment) throws IOException, InterruptedException {
    Scheduling oneAtATime = new Scheduling(Scheduling.Mode.LOCAL, 1, Double.NaN, true, List.of());
    BooleanSupplier cancelled = console.interruption().watch();
    Path folder = out == null ? Files.createTempDirectory("mirsep-compare") : out;
    try {
      return new Bench(experiment, oneAtATime, folder, console.err())
          .compare(Launcher.likeThisJvm(console.getClass()), cancelled);
    } finally {
      if (out == null) {
        FileUtils.deleteQuietly(folder.toFile());
      }
    }
  }

  /** Tries the user's settings on a SCIP here, so that a bad one costs no run. */
  private List<Configuration> configurations() throws InputException {
    try (Solve solve = new Solve(false)) {
      Parameters parameters = solve.scip().parameters();
      List<String> lines = List.of();
      if (settingsFile != null) {
        SettingsFile file = SettingsFile.read(settingsFile);
        file.applyTo(parameters);
        lines = file.lines();
      }
      SolveCommand.assign(parameters, assignments);
      solve.plugin().checkSettings();
      checkFairness(parameters);
      double seconds = seconds(parameters.number("limits/time"));
      List<Configuration> all = new ArrayList<>();
      all.add(configuration("plain", lines, seconds, 1, "--set=" + FREQUENCY + "=-1"));
      all.add(configuration("plugin", lines, seconds, 1));
      int threads = Math.max(2, (int) parameters.number(THREADS));
      int cores = Runtime.getRuntime().availableProcessors();
      if (threads <= cores) {
        all.add(configuration("race", lines, seconds, threads));
      } else {
        console
            .err()
            .println("note: the race is left out; it needs " + threads + " cores, not " + cores);
      }
      return all;
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private void checkFairness(Parameters parameters) {
    if (parameters.number(FREQUENCY) < 0) {
      throw new UsageException("the settings switch the plugin off, so all runs would be plain");
    }
    if (!parameters.text(RunFiles.MEMORY).isEmpty()) {
      throw new UsageException(
          "with a memory, runs would learn from each other; use 'mirsep bench --series'");
    }
    for (String assignment : assignments) {
      if (Runner.SOLVE_SEEDS.contains(assignment.split("=", 2)[0].strip())) {
        throw new UsageException("--set " + assignment + " would undo the seeds; use --seeds");
      }
    }
  }

  private double seconds(double scipsLimit) {
    double unlessGiven = scipsLimit < NO_LIMIT ? scipsLimit : DEFAULT_SECONDS;
    if (Double.isInfinite(timeLimit)) {
      throw new UsageException("--time-limit must be finite, as an unsolved run counts with it");
    }
    return Double.isNaN(timeLimit) ? unlessGiven : Math.min(timeLimit, scipsLimit);
  }

  private Configuration configuration(
      String name, List<String> lines, double seconds, int threads, String... more) {
    List<String> arguments = new ArrayList<>(List.of("--time-limit=" + Numbers.plain(seconds)));
    assignments.forEach(assignment -> arguments.add("--set=" + assignment));
    arguments.add("--set=" + THREADS + "=" + threads);
    arguments.addAll(List.of(more));
    return new Configuration(name, Configuration.Kind.SOLVE, arguments, lines, seconds, threads);
  }
}
