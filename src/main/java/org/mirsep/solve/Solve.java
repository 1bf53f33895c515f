package org.mirsep.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Stop;
import org.mirsep.plugin.Plugin;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.input.ScipInput;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.FollowedSolve;
import org.mirsep.scip.solve.Incumbent;
import org.mirsep.scip.solve.ScipInstance;

/** A new SCIP with the plugin, which is given its parameters, loaded, and then run once. */
public final class Solve implements AutoCloseable {
  /**
   * How a solve has ended.
   *
   * @param model null if the solve was given up before it was read
   * @param memoryFailure why the memory's file could not be written
   */
  public record Result(
      @Nullable NamedModel model,
      ScipInstance.Outcome outcome,
      Optional<Incumbent> best,
      Statistics statistics,
      Optional<IOException> memoryFailure) {}

  private final ScipInstance scip;
  private final Plugin plugin;
  private final FollowedSolve followed;
  private volatile @Nullable NamedModel model;

  /** With {@code log}, SCIP writes its log to standard error. */
  public Solve(boolean log) {
    ScipInstance.Output output = log ? ScipInstance.Output.STDERR : ScipInstance.Output.NONE;
    scip = ScipInstance.create(ScipLibrary.load(), output);
    plugin = Plugin.includeIn(scip.host());
    followed = new FollowedSolve(scip);
  }

  public ScipInstance scip() {
    return scip;
  }

  public Plugin plugin() {
    return plugin;
  }

  /** Takes a file in any format that SCIP reads. */
  public NamedModel load(Path file) throws InputException {
    NamedModel read = ScipInput.load(scip, file, () -> false);
    model = read;
    return read;
  }

  public void load(NamedModel given) throws InputException {
    ScipInput.load(scip, given);
    model = given;
  }

  /**
   * Solves the loaded model.
   *
   * @param deadline in wall time; it ends the solve as SCIP's time limit does
   * @param stop ends it as an interrupt
   */
  public Result run(Stop deadline, Stop stop, @Nullable Consumer<FollowedSolve.Report> listener) {
    int own = Objects.requireNonNull(model).ownVariableNames().size();
    scip.endBy(deadline);
    ScipInstance.Outcome outcome = scip.revalued(followed.solve(stop, own, listener));
    return result(outcome, scip.incumbent(own));
  }

  /** Whether SCIP still reads or presolves, which it may not break off. For any thread. */
  public boolean canBeGivenUp() {
    return followed.isEarly();
  }

  /** The result for a thread that waits no longer, once the solve {@link #canBeGivenUp}. */
  public Result giveUp(ScipStatus why) {
    Optional<Incumbent> best = followed.earlyBest();
    return result(ScipInstance.Outcome.early(why, best), best);
  }

  private Result result(ScipInstance.Outcome outcome, Optional<Incumbent> best) {
    return new Result(model, outcome, best, plugin.statistics(), plugin.memoryFailure());
  }

  @Override
  public void close() {
    scip.close();
  }
}
