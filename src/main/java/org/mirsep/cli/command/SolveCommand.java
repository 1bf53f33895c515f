package org.mirsep.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mirsep.cli.option.Converters;
import org.mirsep.cli.option.MemoryFlag;
import org.mirsep.cli.option.RunFiles;
import org.mirsep.cli.option.SearchFlags;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.Failures;
import org.mirsep.cli.process.UsageException;
import org.mirsep.cli.process.Version;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Stop;
import org.mirsep.plugin.search.UnprovedCutException;
import org.mirsep.plugin.settings.BadSettingException;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.input.ScipThread;
import org.mirsep.scip.input.SettingsFile;
import org.mirsep.solve.Solve;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep solve}. */
@Command(
    name = "solve",
    description = "Solve a model with SCIP and the separator.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false)
public final class SolveCommand implements Callable<Integer> {
  /** SCIP has this long to end by itself, after the time limit or Ctrl-C. */
  private static final double GRACE_SECONDS = 1;

  private static final String CATCH_CTRL_C = "misc/catchctrlc";

  @ParentCommand private Console console;

  @CommandLine.Parameters(paramLabel = "MODEL", description = "An MPS, LP or other SCIP file.")
  private Path modelFile;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Converters.Seconds.class,
      description = "Wall seconds from the start of reading. Default: none.")
  private double timeLimit = Double.POSITIVE_INFINITY;

  @Option(names = "--root-only", description = "Stop after the root node.")
  private boolean rootOnly;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = SearchFlags.Threads.class,
      description = "With 2 or more, a copy that has the cuts races SCIP. Default: 1.")
  private @Nullable Integer threads;

  @Mixin private MemoryFlag memory;

  @Option(names = "--settings", paramLabel = "FILE.set", description = "A SCIP settings file.")
  private @Nullable Path settingsFile;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = {
        "Set a SCIP parameter, after the settings file.",
        "separating/mirsep/effort=1 seeks the strongest root bound;",
        "separating/mirsep/freq=-1 turns the separator off."
      })
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Option(
      names = "--write-solution",
      paramLabel = "FILE",
      description = "Write the best solution, in SCIP's format.")
  private @Nullable Path solutionFile;

  @Override
  public Integer call() throws IOException {
    RunFiles files = new RunFiles();
    files.reads(RunFiles.MODEL, modelFile);
    files.reads(RunFiles.SETTINGS, settingsFile);
    OutputFile output = solutionFile == null ? null : files.output(RunFiles.SOLUTION, solutionFile);
    Solve solve = new Solve(true);
    try {
      configure(solve, files);
      String version = solve.scip().host().library().version();
      Stop clock = Stop.after(timeLimit);
      Solve.Result result = run(solve, clock).orElseGet(() -> giveUp(solve));
      SolveReport report =
          new SolveReport(
              result.model(), result.outcome(), result.statistics(), clock.elapsed(), version);
      if (json) {
        JsonOutput.print(console.out(), report::writeJson);
      } else {
        report.printText(console.out());
      }
      int exitCode = report(result.memoryFailure(), console.err());
      if (output != null) {
        output.write(stream -> report.writeSolution(result.best(), stream));
      }
      return exitCode;
    } catch (ScipException e) {
      return report(e, console.err());
    } finally {
      // Freeing a large model takes seconds.
      if (!console.ownsProcess()) {
        solve.close();
      }
    }
  }

  /**
   * Reading, loading and some presolvers cannot be stopped. If the process is about to end, it does
   * not wait for one that is overdue, and the result is empty.
   */
  private Optional<Solve.Result> run(Solve solve, Stop clock) throws InputException {
    Stop overdue = clock.or(console.interruption()::requested).laterBy(GRACE_SECONDS);
    return ScipThread.SOLVING.run(
        () -> {
          NamedModel read = solve.load(modelFile);
          console
              .err()
              .println(read.summary() + (read.complete() ? "" : "; " + read.leftOutSummary()));
          return solve.run(clock, Stop.never().or(console.interruption().watch()), null);
        },
        () -> console.ownsProcess() && overdue.requested() && solve.canBeGivenUp());
  }

  private Solve.Result giveUp(Solve solve) {
    boolean interrupted = console.interruption().requested();
    Solve.Result result =
        solve.giveUp(interrupted ? ScipStatus.USERINTERRUPT : ScipStatus.TIMELIMIT);
    String step = result.model() == null ? "reading" : "presolving";
    console.err().println("warning: stopped while " + step + " the model");
    return result;
  }

  /** The exit code for a separator that met a bad parameter or cut; throws any other failure. */
  static int report(ScipException failure, PrintWriter err) {
    Throwable cause = failure.getCause();
    if (cause instanceof UnprovedCutException) {
      err.println("mirsep: " + cause.getMessage());
      return ExitCode.CHECK_FAILED;
    }
    if (cause instanceof BadSettingException) {
      throw new UsageException(String.valueOf(cause.getMessage()));
    }
    throw failure;
  }

  /** The exit code of a solve that has ended well, but whose memory may not have been written. */
  static int report(Optional<IOException> memoryFailure, PrintWriter err) {
    return memoryFailure.map(failure -> Failures.report(failure, err)).orElse(ExitCode.FINISHED);
  }

  /** Applies the values of {@code --set}. */
  static void assign(Parameters parameters, List<String> assignments) {
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new UsageException("--set takes NAME=VALUE, not '" + assignment + "'");
      }
      parameters.set(parts[0].strip(), parts[1]);
    }
  }

  private void configure(Solve solve, RunFiles files) throws InputException {
    Parameters parameters = solve.scip().parameters();
    if (settingsFile != null) {
      SettingsFile.read(settingsFile).applyTo(parameters);
    }
    try {
      if (threads != null) {
        parameters.set("separating/mirsep/threads", threads);
      }
      memory.passTo(parameters);
      assign(parameters, assignments);
      files.writesFor(parameters);
      solve.plugin().checkSettings();
      if (rootOnly) {
        parameters.set("limits/nodes", 1);
      }
      // SCIP's own handler would write to standard output.
      if (parameters.number(CATCH_CTRL_C) != 0) {
        parameters.set(CATCH_CTRL_C, false);
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
