package org.mirsep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.util.Numbers;
import org.mirsep.closure.Closure;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.io.ModelReader;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.scip.ScipLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep bound}. */
@Command(
    name = "bound",
    description = "Optimise over the MIR closure of a model as it is written.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class BoundCommand implements Callable<Integer> {
  /** Reading may pass the time limit by this much, so that a tiny limit still yields the files. */
  private static final double READING_GRACE_SECONDS = 1;

  /** Writing may pass it by this much, which is a few million terms of dense cuts. */
  private static final double WRITING_GRACE_SECONDS = 1;

  /** That of the slowest format. */
  private static final double WRITING_SECONDS_PER_TERM = 3e-7;

  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "MODEL",
      description = "An MPS or LP file, plain, .gz or .bz2, or one in another of SCIP's formats.")
  private Path modelFile;

  @Mixin private SearchFlags search;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of every random choice. Default: 0.")
  private long seed;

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
      description = "Write the cuts with their proofs, for 'mirsep verify'.")
  private @Nullable Path cutsPath;

  @Option(
      names = "--write-model",
      paramLabel = "FILE",
      description = "Write the model with the cuts, as .mps or .lp, possibly .gz.")
  private @Nullable Path modelPath;

  @Override
  public Integer call() throws IOException {
    BooleanSupplier cancelled = main.interruption().watch();
    SearchPlan options = search.closureOptions(seed);
    Outputs outputs = prepareOutputs();
    Backend backend = ScipLibrary.load().backend();
    Stop stop = new Stop(System.nanoTime(), search.timeLimit(), cancelled);
    NamedModel model;
    try {
      model = read(stop);
    } catch (CancellationException e) {
      main.err().println("warning: stopped while reading the model, so no file is written");
      print(new BoundReport(null, nothing(stop), null, stop.elapsed()));
      return ExitCode.FINISHED;
    }
    Optimum known = optimum == null ? null : new Optimum(optimum, true);
    ProgressTable progress = new ProgressTable(main.err(), known);
    AtomicLong terms = new AtomicLong();
    ClosureOutcome outcome =
        Closure.optimise(
            model.mip(),
            MasterStart.COLD,
            options,
            backend,
            stop.earlierBy(() -> writingMargin(terms.get())),
            progress.andThen(round -> terms.set(round.terms())));
    progress.flush();
    BoundReport report = new BoundReport(model, outcome, known, stop.elapsed());
    try {
      outputs.write(model, outcome.cuts().stream().map(ClosureOutcome.KeptCut::cut).toList());
    } finally {
      print(report);
    }
    return ExitCode.FINISHED;
  }

  /** The seconds by which the search must end early, for the files to be written in time. */
  private double writingMargin(long terms) {
    int files = (cutsPath == null ? 0 : 1) + (modelPath == null ? 0 : 1);
    return Math.max(0, files * WRITING_SECONDS_PER_TERM * terms - WRITING_GRACE_SECONDS);
  }

  private Outputs prepareOutputs() throws IOException {
    List<Path> taken = new ArrayList<>(List.of(modelFile));
    OutputFile cuts = null;
    if (cutsPath != null) {
      cuts = OutputFile.prepare(cutsPath, modelFile);
      taken.add(cutsPath);
    }
    OutputFile model = null;
    if (modelPath != null) {
      model = OutputFile.prepare(modelPath, taken.toArray(Path[]::new));
      ModelWriter.checkFormat(modelPath);
    }
    return new Outputs(cuts, model);
  }

  private NamedModel read(Stop stop) throws IOException {
    double deadline = search.timeLimit() + READING_GRACE_SECONDS;
    NamedModel model =
        ModelReader.read(modelFile, () -> stop.cancelled() || stop.elapsed() > deadline);
    main.err().println(model.summary());
    if (!model.complete()) {
      main.err().println("warning: left out of the relaxation: " + model.leftOutSummary());
    }
    return model;
  }

  private void print(BoundReport report) {
    if (json) {
      report.printSources(main.err());
      JsonOutput.print(main.out(), report::writeJson);
    } else {
      main.err().println();
      report.printText(main.out());
      report.printSources(main.out());
    }
    if (optimum != null && report.passesOptimum()) {
      main.err()
          .println(
              "warning: the bound is beyond --optimum "
                  + Numbers.plain(optimum)
                  + "; check its sign and constant");
    }
  }

  private static ClosureOutcome nothing(Stop stop) {
    Status status = stop.cancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    return new ClosureOutcome(
        status,
        Double.NaN,
        Double.NaN,
        List.of(),
        new double[0],
        Optional.empty(),
        0,
        List.of(),
        Map.of(),
        0,
        0);
  }

  /** The files asked for, checked before the work starts. */
  private record Outputs(@Nullable OutputFile cutFile, @Nullable OutputFile modelFile) {
    /** A failure of one does not keep the other from being written. */
    void write(NamedModel model, List<SplitCut> cuts) throws IOException {
      try {
        if (cutFile != null) {
          CutFile.write(cutFile, model, cuts);
        }
      } finally {
        if (modelFile != null) {
          ModelWriter.write(modelFile, model, cuts.stream().map(SplitCut::inequality).toList());
        }
      }
    }
  }
}
