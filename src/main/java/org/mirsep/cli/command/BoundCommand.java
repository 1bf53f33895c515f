package org.mirsep.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureResult;
import org.mirsep.ClosureResult.Round;
import org.mirsep.ClosureSettings;
import org.mirsep.CutSelection;
import org.mirsep.MirClosure;
import org.mirsep.Model;
import org.mirsep.Verification;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.util.Numbers;
import org.mirsep.cli.option.Converters;
import org.mirsep.cli.option.CutBudget;
import org.mirsep.cli.option.MemoryFlag;
import org.mirsep.cli.option.RunFiles;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.UsageException;
import org.mirsep.cli.process.Version;
import org.mirsep.io.ModelWriter;
import org.mirsep.model.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep bound}. */
@Command(
    name = "bound",
    description = "Optimise over the MIR closure of a model as it is written.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class BoundCommand implements Callable<Integer> {
  /** That of the slowest format of cuts and models. */
  private static final Duration WRITING_PER_TERM = Duration.ofNanos(300);

  private static final Duration CHECKING_PER_TERM = Duration.ofNanos(2000);
  private static final Duration CERTIFYING_PER_TERM = Duration.ofNanos(5000);
  private static final Duration SELECTING_PER_TERM = Duration.ofNanos(3000);

  /** For each row, variable and non-zero of the model: finding the duals, and writing the model. */
  private static final double DUALS_SECONDS_PER_ENTRY = 1e-6;

  private static final double WRITING_SECONDS_PER_ENTRY = 4e-7;
  private static final double CERTIFYING_SECONDS_PER_ENTRY = 1.2e-6;

  /** That part of the files may pass the time limit by this much. */
  private static final double WRITING_GRACE_SECONDS = 0.5;

  /** The part of the time limit that is kept for {@code --find-solution}. */
  private static final double SOLUTION_SHARE = 0.1;

  @ParentCommand private Console console;

  @Mixin private ModelSearch search;

  @Mixin private MemoryFlag memory;

  @Option(
      names = "--optimum",
      paramLabel = "Z",
      converter = Converters.Finite.class,
      description = "The model's optimum, from which the gap closed is computed.")
  private @Nullable Double optimum;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Option(
      names = "--write-cuts",
      paramLabel = "FILE",
      description = "Write the cuts with their proofs and duals, for 'mirsep verify'.")
  private @Nullable Path cutsPath;

  @Option(
      names = "--write-model",
      paramLabel = "FILE",
      description = "Write the model with the cuts, as .mps or .lp, possibly .gz.")
  private @Nullable Path modelPath;

  @Option(
      names = "--cut-budget",
      paramLabel = "N",
      converter = CutBudget.Converter.class,
      description =
          "Give --write-model the best cuts within N non-zeros, or with 'auto' those that are worth theirs. Default: all cuts.")
  private @Nullable CutBudget budget;

  @Option(
      names = "--write-certificate",
      paramLabel = "FILE",
      description = "Write the proof of the bound in the VIPR format, for 'viprchk'.")
  private @Nullable Path certificatePath;

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description =
          "Put this solution, from any solver, in the cut file and the certificate, which then prove a gap. Default: the last point, if it is integral.")
  private @Nullable Path solutionPath;

  @Option(
      names = "--find-solution",
      description =
          "Seek such a solution near the last point, if that is not integral, in the last tenth of the time.")
  private boolean findSolution;

  private Optional<Verification> certified = Optional.empty();
  private Optional<CutSelection> exported = Optional.empty();

  @Override
  public Integer call() throws IOException {
    BooleanSupplier cancelled = console.interruption().watch();
    search.flags.check();
    checkOutputs();
    Model model = search.read(console, cancelled, certificatePath != null).orElse(null);
    Stop clock = search.clock();
    if (model == null) {
      print(BoundReport.unread(clock.cancelled(), clock.elapsed()));
      return ExitCode.FINISHED;
    }
    if (modelPath != null) {
      model.checkWritable(modelPath);
    }
    memory.describe(model, console.err());
    double[] solution = solutionPath == null ? null : model.readSolution(solutionPath);
    Optimum known = optimum == null ? null : new Optimum(optimum, true);
    ProgressTable progress = new ProgressTable(console.err(), known);
    double reading = clock.elapsed();
    double seeking = findSolution ? SOLUTION_SHARE * search.flags.timeLimit() : 0;
    double choosing = budget == null ? 0 : budget.secondsKept(search.flags.timeLimit());
    double kept = secondsForFiles(model) + choosing + (Double.isFinite(seeking) ? seeking : 0);
    ClosureSettings settings = search.settings(kept).withWritingTime(writingPerTerm());
    ClosureResult result =
        MirClosure.of(model, memory.addTo(settings))
            .optimize(
                round ->
                    progress.accept(
                        new Round(
                            round.number(),
                            reading + round.seconds(),
                            round.bound(),
                            round.cuts())),
                cancelled);
    progress.flush();
    try {
      ClosureResult given = solution == null ? result : result.withSolution(solution);
      // The cast turns an infinite limit into one of centuries.
      Duration limit = Duration.ofNanos((long) (seeking * 1e9));
      write(model, findSolution ? given.withFoundSolution(limit) : given);
    } finally {
      print(BoundReport.of(model, result, known, reading, certified, exported));
    }
    return ExitCode.FINISHED;
  }

  /** By how much the search must end early for the model's own size, whatever its cuts. */
  private double secondsForFiles(Model model) {
    double perEntry =
        (cutsPath == null && certificatePath == null ? 0 : DUALS_SECONDS_PER_ENTRY)
            + (modelPath == null ? 0 : WRITING_SECONDS_PER_ENTRY)
            + (certificatePath == null ? 0 : CERTIFYING_SECONDS_PER_ENTRY);
    double entries = (double) model.rowCount() + model.variableCount() + model.nonZeroCount();
    return Math.max(0, perEntry * entries - WRITING_GRACE_SECONDS);
  }

  private Duration writingPerTerm() {
    return WRITING_PER_TERM
        .multipliedBy((cutsPath == null ? 0L : 1L) + (modelPath == null ? 0L : 1L))
        .plus(cutsPath == null ? Duration.ZERO : CHECKING_PER_TERM)
        .plus(certificatePath == null ? Duration.ZERO : CERTIFYING_PER_TERM)
        .plus(budget == null ? Duration.ZERO : SELECTING_PER_TERM);
  }

  /** Before the work starts. */
  private void checkOutputs() throws IOException {
    if (solutionPath != null && findSolution) {
      throw new UsageException("give one of --solution and --find-solution");
    }
    if ((solutionPath != null || findSolution) && cutsPath == null && certificatePath == null) {
      String flag = findSolution ? "--find-solution" : "--solution";
      throw new UsageException(flag + " needs --write-cuts or --write-certificate");
    }
    RunFiles files = new RunFiles();
    files.reads(RunFiles.MODEL, search.file);
    files.reads(RunFiles.SOLUTION, solutionPath);
    files.writes("cuts", cutsPath);
    files.writes("model with cuts", modelPath);
    files.writes("certificate", certificatePath);
    if (modelPath != null) {
      ModelWriter.checkFormat(modelPath);
    } else if (budget != null) {
      throw new UsageException("--cut-budget needs --write-model");
    }
    memory.open(files);
  }

  /** A failure of one file does not keep the others from being written. */
  private void write(Model model, ClosureResult result) throws IOException {
    try {
      writeProofs(result);
    } finally {
      try {
        if (modelPath != null) {
          exported = Optional.ofNullable(budget).map(given -> given.select(result));
          if (budget != null && budget.nonZeros().isEmpty()) {
            exported.ifPresent(chosen -> explain(chosen, result));
          }
          model.write(modelPath, exported.map(CutSelection::cuts).orElse(result.cuts()));
        }
      } finally {
        memory.save();
      }
    }
  }

  private void explain(CutSelection chosen, ClosureResult result) {
    if (chosen.cuts().isEmpty() && !result.cuts().isEmpty()) {
      console
          .err()
          .println(
              "no cut is written, as they would gain a solver too little beyond its own; a number for --cut-budget writes some");
    }
  }

  private void writeProofs(ClosureResult result) throws IOException {
    try {
      if (cutsPath != null) {
        result.writeCuts(cutsPath);
      }
    } finally {
      if (certificatePath != null) {
        certified = Optional.of(result.certify(certificatePath));
      }
    }
  }

  private void print(BoundReport report) {
    if (json) {
      report.printSources(console.err());
      JsonOutput.print(console.out(), report::writeJson);
    } else {
      console.err().println();
      report.printText(console.out());
      report.printSources(console.out());
    }
    if (optimum != null && report.passesOptimum()) {
      console
          .err()
          .println(
              "warning: the bound is beyond --optimum "
                  + Numbers.plain(optimum)
                  + "; check its sign and constant");
    }
  }
}
