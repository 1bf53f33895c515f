package org.mirsep.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.mirsep.ClosureSettings;
import org.mirsep.Model;
import org.mirsep.cli.option.SearchFlags;
import org.mirsep.cli.process.Console;
import org.mirsep.model.Stop;
import org.mirsep.scip.load.ScipLibrary;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and the search of a command that runs one, and the clock that both are on. */
final class ModelSearch {
  /** Reading may pass the time limit by this much, so that a tiny limit still yields a result. */
  private static final double READING_GRACE_SECONDS = 1;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "An MPS or LP file, plain, .gz or .bz2, or one in another of SCIP's formats.")
  Path file;

  @Mixin SearchFlags flags;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of every random choice. Default: 0.")
  private long seed;

  private Stop clock = Stop.never();

  /** Starts the clock, and reads and describes the model; empty if it is stopped in that. */
  Optional<Model> read(Console console, BooleanSupplier cancelled, boolean exactly)
      throws IOException {
    // Loading SCIP does not count against the time limit.
    ScipLibrary.load();
    clock = new Stop(System.nanoTime(), flags.timeLimit() + READING_GRACE_SECONDS, cancelled);
    try {
      Model model =
          exactly ? Model.readExactly(file, clock::requested) : Model.read(file, clock::requested);
      console.err().println(model);
      if (!model.leftOut().isEmpty()) {
        console.err().println("warning: left out of the relaxation: " + BoundReport.leftOut(model));
      }
      return Optional.of(model);
    } catch (CancellationException e) {
      console.err().println("warning: stopped while reading the model, so no file is written");
      return Optional.empty();
    }
  }

  Stop clock() {
    return clock;
  }

  /** For the time that is left, less some seconds that are kept for what follows the search. */
  ClosureSettings settings(double kept) {
    return flags.settings(seed, clock.elapsed() + kept);
  }
}
