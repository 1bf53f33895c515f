package org.mirsep.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.Bench;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.CutFiles;
import org.mirsep.bench.plan.Experiment;
import org.mirsep.bench.plan.Instance;
import org.mirsep.bench.plan.Instances;
import org.mirsep.bench.plan.Scheduling;
import org.mirsep.bench.plan.Scheduling.Mode;
import org.mirsep.bench.plan.Versions;
import org.mirsep.bench.run.Launcher;
import org.mirsep.cli.option.Configurations;
import org.mirsep.cli.option.Converters;
import org.mirsep.cli.option.SearchFlags;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.UsageException;
import org.mirsep.cli.process.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep bench}. */
@Command(
    name = "bench",
    description = "Run configurations on a folder of models, and write tables and plots.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Configurations:",
      "  default, paper     mirsep bound with that strategy",
      "  no-SOURCE          the same without a source; 'ablations' is all of these",
      "  scip-cuts          SCIP's default separators on the model as written",
      "  cgmip, lagromory   that separator of SCIP's alone",
      "  scip-root          SCIP's whole default root; 'peers' is these four",
      "  scip-solve         a full SCIP solve",
      "After any of SCIP's, +mirsep adds the plugin and +mirsep1 sets its effort to 1.",
      "Options of one configuration follow colons: default:threads=2:name=two,",
      "default:rank=inf, scip-solve+mirsep:threads=2:rank=2,",
      "scip-root:time-limit=5:presolving/maxrestarts=0.",
      "",
      "Running the same command again resumes."
    })
public final class BenchCommand implements Callable<Integer> {
  @ParentCommand private Console console;

  @Parameters(paramLabel = "DIR", description = "The folder of the models.")
  private Path models;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for results and reports. Required.")
  private Path out;

  @Option(
      names = "--config",
      paramLabel = "NAME",
      split = ",",
      description = "The configurations; see below. Default: that of --strategy.")
  private List<String> configurations = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "FILE",
      description = "A .test list of the instances to run, or 'paper' for the paper's 62.")
  private @Nullable Path list;

  @Option(
      names = "--solu",
      paramLabel = "FILE",
      description = "A MIPLIB .solu file of optima. Those of MIPLIB 3 are built in.")
  private @Nullable Path solu;

  @Option(
      names = {"--seeds", "--seed"},
      paramLabel = "N",
      split = ",",
      converter = Converters.NonNegative.class,
      defaultValue = "0",
      description = "Run everything with each of these seeds. Default: 0.")
  private List<Integer> seeds;

  @Mixin private SearchFlags search;

  @Option(
      names = "--series",
      description =
          "Run the models in order, each with the memory of those before it, except in"
              + " configurations with :memory=off.")
  private boolean series;

  @Option(
      names = "--verify",
      description = "Check the cuts of each bound run with 'mirsep verify'.")
  private boolean verify;

  @Option(names = "--keep-cuts", description = "Like --verify, and keep the cut files.")
  private boolean keepCuts;

  @Option(
      names = "--at",
      paramLabel = "S",
      split = ",",
      converter = Converters.Seconds.class,
      defaultValue = "1,10,60,600",
      description = "Also report the gap closed at these times. Default: 1,10,60,600.")
  private List<Double> checkpoints;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Runs at a time. Default: 1; on Slurm, no limit.")
  private int jobs;

  @Option(
      names = "--kill-after",
      paramLabel = "S",
      converter = Converters.Seconds.class,
      description =
          "Count a run as hung after S seconds. Default: 1.1 times its time limit plus 20, or 3600"
              + " if it has none.")
  private double killAfter = Double.NaN;

  @Option(names = "--retry-failed", description = "Repeat the runs that are stored as failed.")
  private boolean retryFailed;

  @Option(
      names = "--report-only",
      description = "Make no runs; report on those that are stored, by any release.")
  private boolean reportOnly;

  @Option(
      names = "--slurm",
      description = "Submit the runs as a Slurm job array, wait, and collect them.")
  private boolean slurm;

  @Option(
      names = "--no-wait",
      description = "With --slurm: return at once; the same command collects later.")
  private boolean noWait;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "With --slurm: an option for sbatch, such as --sbatch=--mem=2G.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Scheduling scheduling = new Scheduling(mode(), jobs, killAfter, retryFailed, sbatchOptions);
    Bench bench = new Bench(experiment(), scheduling, out, console.err());
    Bench.Outcome outcome =
        bench.run(Launcher.likeThisJvm(console.getClass()), console.interruption().watch());
    console.out().print(outcome.summary());
    console.out().flush();
    outcome
        .failedChecks()
        .forEach(check -> console.err().println("mirsep: check failed: " + check));
    return outcome.failedChecks().isEmpty() ? ExitCode.FINISHED : ExitCode.CHECK_FAILED;
  }

  private Experiment experiment() throws IOException {
    if (seeds.isEmpty()) {
      throw new UsageException("--seeds names no seed");
    }
    CutFiles checked = verify ? CutFiles.VERIFY : CutFiles.NONE;
    List<Configuration> parsed = Configurations.parse(configurations, search, series);
    List<Instance> instances = Instances.select(models, located(list));
    boolean counting = list == null && parsed.stream().anyMatch(Configuration::isSeries);
    return new Experiment(
        counting ? Instances.inCountingOrder(instances) : instances,
        located(solu),
        parsed,
        seeds.stream().distinct().toList(),
        keepCuts ? CutFiles.KEEP : checked,
        checkpoints,
        Versions.here());
  }

  /** A file that is not where its path says may be among the models. */
  private @Nullable Path located(@Nullable Path file) {
    boolean amongModels = file != null && !Files.exists(file) && Files.exists(models.resolve(file));
    return amongModels ? models.resolve(file) : file;
  }

  private Mode mode() {
    if (!slurm && (noWait || !sbatchOptions.isEmpty())) {
      throw new UsageException("--no-wait and --sbatch need --slurm");
    }
    if (reportOnly && retryFailed) {
      throw new UsageException("--retry-failed makes runs, which --report-only forbids");
    }
    if (series && (slurm || jobs > 1)) {
      throw new UsageException("--series makes one run at a time, so without --jobs and --slurm");
    }
    if (reportOnly) {
      return Mode.REPORT;
    }
    if (slurm) {
      return noWait ? Mode.SLURM_SUBMIT : Mode.SLURM_WAIT;
    }
    return Mode.LOCAL;
  }
}
