package org.mirsep;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.mirsep.handoff.ScipInput;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Stop;
import org.mirsep.plugin.Plugin;
import org.mirsep.scip.ScipInstance;
import org.mirsep.scip.ScipLibrary;

/**
 * Solves models with the embedded SCIP and the separator. Immutable: each {@code with} method
 * returns a changed copy, and any number of threads may solve at once.
 *
 * <pre>{@code
 * SolveResult result = MirSolver.defaults().withTimeLimit(Duration.ofMinutes(1)).solve(model);
 * }</pre>
 */
public final class MirSolver {
  private final Map<String, String> parameters;
  private final boolean log;

  private MirSolver(Map<String, String> parameters, boolean log) {
    this.parameters = parameters;
    this.log = log;
  }

  /** Returns a silent solver with SCIP's and the separator's default parameters. */
  public static MirSolver defaults() {
    return new MirSolver(Map.of(), false);
  }

  /**
   * Sets any SCIP parameter, such as {@code separating/mirsep/effort}, to a number, Boolean,
   * character or string. Name and value are checked by {@code solve}.
   */
  public MirSolver withParameter(String name, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(
        Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value").toString());
    return new MirSolver(changed, log);
  }

  /** Sets SCIP's {@code limits/time}. */
  public MirSolver withTimeLimit(Duration limit) {
    return withParameter("limits/time", limit.toSeconds() + limit.toNanosPart() / 1e9);
  }

  /** Sets whether SCIP writes its log to standard error. */
  public MirSolver withLog(boolean shown) {
    return new MirSolver(parameters, shown);
  }

  /** Solves a model; see {@link #solve(Model, BooleanSupplier)}. */
  public SolveResult solve(Model model) {
    return solve(model, () -> false);
  }

  /**
   * Solves a model, until {@code cancelled} turns true or this thread is interrupted.
   *
   * @param cancelled polled from another thread, so it must be cheap and thread-safe
   * @throws IllegalArgumentException for an unknown parameter or a bad value, or for a model that
   *     {@linkplain Model#leftOut lacks} parts of a file that is neither MPS nor LP
   * @throws IllegalStateException if SCIP cannot be loaded, or it or the separator fails
   */
  public SolveResult solve(Model model, BooleanSupplier cancelled) {
    Cancellation cancellation = new Cancellation(cancelled);
    Stop stop = cancellation.stopAfter(Double.POSITIVE_INFINITY);
    ScipInstance.Output output = log ? ScipInstance.Output.STDERR : ScipInstance.Output.NONE;
    try (ScipInstance scip = ScipLibrary.load().newInstance(output)) {
      Plugin plugin = Plugin.includeIn(scip.host());
      parameters.forEach(scip.parameters()::set);
      plugin.checkSettings();
      Stop deadline = Stop.after(scip.parameters().number("limits/time"));
      ScipInput.load(scip, model.named());
      scip.endBy(deadline);
      ScipInstance.Outcome outcome = scip.solve(stop);
      cancellation.rethrow();
      double[] best =
          outcome.solutions() > 0 ? Arrays.copyOf(scip.solution(0), model.variableCount()) : null;
      return new SolveResult(
          outcome, best, stop.elapsed(), new SeparatorStatistics(plugin.tally()));
    } catch (InputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
