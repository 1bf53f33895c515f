package org.mirsep;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.callback.Start;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.solve.FollowedSolve;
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
  private static final String STORED_SOLUTIONS = "limits/maxsol";

  /** Changed only before a solver gets them. */
  private static final class Options {
    final Map<String, String> parameters = new LinkedHashMap<>();
    boolean log;
    int solutions = 1;
    @Nullable Callbacks<Integer> callbacks;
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
    copy.solutions = options.solutions;
    copy.callbacks = options.callbacks;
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
   * Sets a solution to start from. One that is infeasible, or cannot be completed, is {@linkplain
   * SolveResult#startRejected rejected}, and the solve goes on.
   *
   * @param values one for each variable of the model, by index, as {@code solve} checks. Those that
   *     are NaN are sought in a short solve, which keeps the others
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

  /**
   * Sets the callbacks, whose variables are the model's indices. They run before those of {@link
   * #withLazyConstraints}, if both are set.
   */
  public MirSolver withCallbacks(Callbacks<Integer> callbacks) {
    Objects.requireNonNull(callbacks, "callbacks");
    return with(copy -> copy.callbacks = callbacks);
  }

  /**
   * Has the {@linkplain SolveResult#solutions result} keep so many of the solutions that the solve
   * meets, in place of one.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public MirSolver withSolutionCount(int count) {
    Arguments.require(count >= 1, "the count of solutions", "cannot be " + count);
    return with(copy -> copy.solutions = count);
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
      Callbacks<Integer> callbacks = callbacks(model.variableCount());
      LazySolve.Attempt attempt =
          (box, known, heard) ->
              run(
                  model,
                  box,
                  stop,
                  host -> {
                    if (callbacks != null) {
                      callbacks.includeIn(
                          host, Handles.indices(model.variableCount()), known, heard);
                    }
                  });
      SolveResult result =
          callbacks != null && callbacks.hasLazyConstraints()
              ? LazySolve.of(model, attempt)
              : attempt.run(Double.POSITIVE_INFINITY, List.of(), rows -> {});
      cancellation.rethrow();
      return result;
    } catch (InputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private @Nullable Callbacks<Integer> callbacks(int count) {
    LazyConstraints lazy = options.lazy;
    if (lazy == null) {
      return options.callbacks;
    }
    return Objects.requireNonNullElse(options.callbacks, Callbacks.<Integer>none())
        .withLazyConstraints(at -> lazy.check(at.point(count), CallbackContext.rowsOf(at)))
        .withUserCuts(at -> lazy.separate(at.point(count), CallbackContext.rowsOf(at)));
  }

  /**
   * The listener hears nothing of a solve within a finite box, whose bounds are not the model's.
   */
  private SolveResult run(Model model, double box, Stop stop, Consumer<Host> prepare)
      throws InputException {
    try (Solve solve = new Solve(options.log)) {
      ScipInstance scip = solve.scip();
      int count = model.variableCount();
      configure(solve);
      double seconds =
          scip.parameters().countsCpuTime()
              ? Double.POSITIVE_INFINITY
              : scip.parameters().number("limits/time");
      Stop deadline = Stop.after(seconds - stop.elapsed());
      solve.load(model.named());
      if (Double.isFinite(box)) {
        scip.confine(count, box);
      }
      prepare.accept(scip.host());
      boolean rejected = options.start != null && !start(scip, options.start, stop);
      SolveListener listener = Double.isFinite(box) ? null : options.listener;
      Solve.Result result =
          solve.run(
              deadline,
              stop,
              listener == null ? null : now -> listener.progressed(progress(now, count, stop)));
      return new SolveResult(
          result.outcome(),
          solutions(scip, count),
          stop.elapsed(),
          new SeparatorStatistics(result.statistics()),
          rejected,
          result.memoryFailure().orElse(null));
    }
  }

  private void configure(Solve solve) {
    Parameters parameters = solve.scip().parameters();
    if (parameters.number(STORED_SOLUTIONS) < options.solutions) {
      parameters.set(STORED_SOLUTIONS, options.solutions);
    }
    options.parameters.forEach(parameters::set);
    if (options.memory != null) {
      solve.plugin().useMemory(options.memory.memory());
    }
    solve.plugin().checkSettings();
  }

  private static boolean start(ScipInstance scip, double[] values, Stop stop) {
    int[] given = IntStream.range(0, values.length).filter(j -> !Double.isNaN(values[j])).toArray();
    double[] numbers = IntStream.of(given).mapToDouble(j -> values[j]).toArray();
    return Start.give(scip.host(), new SparseVector(given, numbers), () -> scip.solve(stop));
  }

  /** SCIP may store a point twice: in the original problem's terms and in the presolved one's. */
  private List<SolveResult.Solution> solutions(ScipInstance scip, int count) {
    return IntStream.range(0, scip.outcome().solutions())
        .mapToObj(scip.solutions()::get)
        .map(
            found ->
                new SolveResult.Solution(found.objective(), Arrays.copyOf(found.values(), count)))
        .distinct()
        .limit(options.solutions)
        .toList();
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
