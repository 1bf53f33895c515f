package org.mirsep;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Stop;
import org.mirsep.scip.solve.FollowedSolve;
import org.mirsep.scip.solve.LazyHandler;
import org.mirsep.scip.solve.ScipInstance;
import org.mirsep.solve.Solve;

/**
 * Solves models with the embedded SCIP and the separator. Immutable: each {@code with} method
 * returns a changed copy, and any number of threads may solve at once.
 *
 * <pre>{@code
 * SolveResult result = MirSolver.defaults().withTimeLimit(Duration.ofMinutes(1)).solve(model);
 * }</pre>
 */
public final class MirSolver {
  /** SCIP would ignore a start that gives few of the values. */
  private static final Map<String, String> DEFAULTS =
      Map.of("heuristics/completesol/maxunknownrate", "1");

  /** Changed only before a solver gets them. */
  private static final class Options {
    final Map<String, String> parameters = new LinkedHashMap<>(DEFAULTS);
    boolean log;
    double @Nullable [] start;
    @Nullable SolveListener listener;
    @Nullable LazyConstraints lazy;
    @Nullable SearchMemory memory;
  }

  private final Options options;

  private MirSolver(Options options) {
    this.options = options;
  }

  /** Returns a silent solver with SCIP's and the separator's default parameters. */
  public static MirSolver defaults() {
    return new MirSolver(new Options());
  }

  private MirSolver with(Consumer<Options> change) {
    Options copy = new Options();
    copy.parameters.putAll(options.parameters);
    copy.log = options.log;
    copy.start = options.start;
    copy.listener = options.listener;
    copy.lazy = options.lazy;
    copy.memory = options.memory;
    change.accept(copy);
    return new MirSolver(copy);
  }

  /**
   * Sets any SCIP parameter, such as {@code separating/mirsep/effort}, to a number, Boolean,
   * character or string. Name and value are checked by {@code solve}.
   */
  public MirSolver withParameter(String name, Object value) {
    Objects.requireNonNull(name, "name");
    String text = Objects.requireNonNull(value, "value").toString();
    return with(copy -> copy.parameters.put(name, text));
  }

  /** Sets SCIP's {@code limits/time}. */
  public MirSolver withTimeLimit(Duration limit) {
    return withParameter("limits/time", limit.toSeconds() + limit.toNanosPart() / 1e9);
  }

  /**
   * Ends the solve, with the status {@code gaplimit}, once its {@linkplain SolveResult#gap gap} is
   * at most this fraction, such as 0.01.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public MirSolver withGapLimit(double gap) {
    Arguments.require(gap >= 0 && Double.isFinite(gap), "the gap limit", "cannot be " + gap);
    return withParameter("limits/gap", gap);
  }

  /**
   * Sets a solution to start from. One that is infeasible is {@linkplain SolveResult#startRejected
   * rejected}, and the solve goes on.
   *
   * @param values one for each variable of the model, by index, as {@code solve} checks. SCIP tries
   *     to fill in those that are NaN
   */
  public MirSolver withStart(double[] values) {
    double[] start = Objects.requireNonNull(values, "values").clone();
    return with(copy -> copy.start = start);
  }

  /** Sets who is told of the solve's progress. */
  public MirSolver withListener(SolveListener listener) {
    Objects.requireNonNull(listener, "listener");
    return with(copy -> copy.listener = listener);
  }

  /** Sets the constraints that a solution must satisfy beyond those of the model. */
  public MirSolver withLazyConstraints(LazyConstraints constraints) {
    Objects.requireNonNull(constraints, "constraints");
    return with(copy -> copy.lazy = constraints);
  }

  /** Sets a memory, which the separator starts from and adds to. */
  public MirSolver withMemory(SearchMemory memory) {
    Objects.requireNonNull(memory, "memory");
    return with(copy -> copy.memory = memory);
  }

  /** Sets whether SCIP writes its log to standard error. */
  public MirSolver withLog(boolean shown) {
    return with(copy -> copy.log = shown);
  }

  /** Solves a model; see {@link #solve(Model, BooleanSupplier)}. */
  public SolveResult solve(Model model) {
    return solve(model, () -> false);
  }

  /**
   * Solves a model, until {@code cancelled} turns true or this thread is interrupted.
   *
   * @param cancelled polled from another thread, so it must be cheap and thread-safe
   * @throws IllegalArgumentException for an unknown parameter or a bad value, a start that does not
   *     fit, or a model that {@linkplain Model#leftOut lacks} parts of a file that is neither MPS
   *     nor LP
   * @throws IllegalStateException if SCIP cannot be loaded, or it or the separator fails
   */
  public SolveResult solve(Model model, BooleanSupplier cancelled) {
    Objects.requireNonNull(model, "model");
    if (options.start != null) {
      double[] known = Arrays.stream(options.start).map(x -> Double.isNaN(x) ? 0 : x).toArray();
      Arguments.point(model, known, "start");
    }
    Cancellation cancellation = new Cancellation(cancelled);
    Stop stop = cancellation.stopAfter(Double.POSITIVE_INFINITY);
    try {
      LazyConstraints lazy = options.lazy;
      SolveResult result =
          lazy == null
              ? run(model, Double.POSITIVE_INFINITY, scip -> {}, stop)
              : LazySolve.of(
                  model,
                  lazy,
                  (box, oracle, known) ->
                      run(
                          model,
                          box,
                          scip -> LazyHandler.includeIn(scip, model.variableCount(), oracle, known),
                          stop));
      cancellation.rethrow();
      return result;
    } catch (InputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /**
   * The listener hears nothing of a solve within a finite box, whose bounds are not the model's.
   */
  private SolveResult run(Model model, double box, Consumer<ScipInstance> prepare, Stop stop)
      throws InputException {
    try (Solve solve = new Solve(options.log)) {
      ScipInstance scip = solve.scip();
      options.parameters.forEach(scip.parameters()::set);
      if (options.memory != null) {
        solve.plugin().useMemory(options.memory.memory());
      }
      solve.plugin().checkSettings();
      double seconds =
          scip.parameters().countsCpuTime()
              ? Double.POSITIVE_INFINITY
              : scip.parameters().number("limits/time");
      Stop deadline = Stop.after(seconds - stop.elapsed());
      solve.load(model.named());
      int count = model.variableCount();
      if (Double.isFinite(box)) {
        scip.confine(count, box);
      }
      prepare.accept(scip);
      boolean started = options.start != null && scip.addStart(options.start);
      scip.endBy(deadline);
      boolean rejected = started && scip.outcome().solutions() == 0;
      SolveListener listener = Double.isFinite(box) ? null : options.listener;
      Solve.Result result =
          solve.run(
              deadline,
              stop,
              listener == null ? null : now -> listener.progressed(progress(now, count, stop)));
      return new SolveResult(
          result.outcome(),
          result.best().map(best -> Arrays.copyOf(best.values(), count)).orElse(null),
          stop.elapsed(),
          new SeparatorStatistics(result.statistics()),
          rejected,
          result.memoryFailure().orElse(null));
    }
  }

  private static SolveListener.Progress progress(FollowedSolve.Report now, int count, Stop clock) {
    return new SolveListener.Progress(
        clock.elapsed(),
        now.nodes(),
        now.primalBound(),
        now.dualBound(),
        now.solution().map(values -> Arrays.copyOf(values, count)));
  }
}
