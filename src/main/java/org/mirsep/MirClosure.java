package org.mirsep;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.PointSeparator;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.result.MemoryUpdates;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.explain.Relation;
import org.mirsep.explain.RelationParser;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.Memory;
import org.mirsep.memory.MemoryUpdate;
import org.mirsep.model.Stop;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/**
 * The MIR closure of a model as it is written: its LP relaxation with all MIR cuts of rank 1, or up
 * to the rank of the settings.
 *
 * <pre>{@code
 * Model model = Model.read(Path.of("p0033.mps"));
 * ClosureResult result = MirClosure.of(model).optimize();
 * }</pre>
 *
 * <p>Immutable: any number of threads may call its methods at once. Interrupting a thread makes its
 * call return early with what it has, and leaves the thread's interrupt flag set.
 */
public final class MirClosure {
  private final Model model;
  private final ClosureSettings settings;
  private final Backend backend;

  private MirClosure(Model model, ClosureSettings settings) {
    this.model = Objects.requireNonNull(model, "model");
    this.settings = Objects.requireNonNull(settings, "settings");
    this.backend = ScipBackend.of(ScipLibrary.load());
  }

  /**
   * Returns the closure of a model, with {@link ClosureSettings#defaults}.
   *
   * @throws IllegalStateException if SCIP cannot be loaded, with what was tried
   */
  public static MirClosure of(Model model) {
    return of(model, ClosureSettings.defaults());
  }

  /**
   * Returns the closure of a model, to be searched with the given settings.
   *
   * @throws IllegalStateException if SCIP cannot be loaded, with what was tried
   */
  public static MirClosure of(Model model, ClosureSettings settings) {
    return new MirClosure(model, settings);
  }

  /** Adds rounds of cuts to the LP relaxation, until none is found or a limit is reached. */
  public ClosureResult optimize() {
    return optimize(round -> {});
  }

  /** Like {@link #optimize()}, and reports each round. */
  public ClosureResult optimize(ClosureListener listener) {
    return optimize(listener, () -> false);
  }

  /**
   * Like {@link #optimize(ClosureListener)}, and ends early on request.
   *
   * @param cancelled polled often and from any thread, such as {@code AtomicBoolean::get}; once it
   *     is true, the run ends with the status {@code INTERRUPTED}. The result's search for duals
   *     polls it too
   */
  public ClosureResult optimize(ClosureListener listener, BooleanSupplier cancelled) {
    Objects.requireNonNull(listener, "listener");
    Cancellation cancellation = new Cancellation(cancelled);
    AtomicLong terms = new AtomicLong();
    Stop stop =
        cancellation
            .stopAfter(settings.seconds())
            .earlierBy(() -> settings.writingMargin(terms.get()));
    Optional<LabelledModel> labelled = labelled();
    ClosureOutcome outcome =
        Closure.optimise(
            model.named().mip(),
            MasterStart.COLD,
            plan(labelled),
            backend,
            stop,
            round -> {
              terms.set(round.terms());
              listener.roundEnded(ClosureResult.round(round));
            });
    labelled.ifPresent(
        known -> memory().learn(new MemoryUpdate(known, MemoryUpdates.of(known, outcome))));
    cancellation.rethrow();
    return new ClosureResult(model, outcome, backend, stop, cancelled);
  }

  /**
   * Decides whether every feasible point satisfies an inequality, within the settings' limits. It
   * optimizes the inequality's terms in place of the objective, and uses no memory.
   *
   * @param inequality such as {@code "x <= 20 y + s"}, by the model's names
   * @throws IllegalArgumentException if it cannot be read, or names an unknown variable
   */
  public Decision prove(String inequality) {
    return prove(inequality, () -> false);
  }

  /** Like {@link #prove(String)}, and ends early once {@code cancelled} is true. */
  public Decision prove(String inequality, BooleanSupplier cancelled) {
    Relation relation = RelationParser.parse(inequality, model.named());
    return new Prover(model, relation, settings, backend, cancelled).decide();
  }

  /** Like {@link #prove(String)} for {@code terms ≥ rhs}, with the terms by variable name. */
  public Decision prove(Map<String, ? extends Number> terms, double rhs) {
    Relation relation =
        new Relation(
            UserInput.vector(terms, model::variableIndex, "the inequality"),
            false,
            Arguments.finite(rhs, "the right-hand side"));
    return new Prover(model, relation, settings, backend, () -> false).decide();
  }

  /** Empty without a memory. */
  private Optional<LabelledModel> labelled() {
    return settings.memory().map(memory -> SearchMemory.labelled(model));
  }

  private Memory memory() {
    return settings.memory().orElseThrow();
  }

  private SearchPlan plan(Optional<LabelledModel> labelled) {
    SearchPlan plan = settings.plan(model);
    return labelled.map(known -> plan.withRecalled(memory().recall(known).recipes())).orElse(plan);
  }

  /** Separates one point; for many points, {@link #newSeparator} is faster and finds more. */
  public List<Cut> separate(double[] point) {
    try (Separator separator = newSeparator()) {
      return separator.separate(point);
    }
  }

  /** Returns a separator for a sequence of points, such as another solver's cut callback sees. */
  public Separator newSeparator() {
    return new Separator(this);
  }

  /**
   * Finds cuts for given points, and remembers the splits that helped for the next point. It holds
   * native memory until it is closed. Thread-safe: calls from several threads take turns.
   */
  public static final class Separator implements AutoCloseable {
    private final Model model;
    private final double seconds;
    private final PointSeparator points;
    private boolean closed;

    private Separator(MirClosure closure) {
      model = closure.model;
      seconds = closure.settings.seconds();
      points =
          new PointSeparator(
              model.named().mip(), closure.plan(closure.labelled()).withRank(1), closure.backend);
    }

    /**
     * Returns rank-1 cuts that the point violates, the most efficacious first. They hold for the
     * whole model, wherever the point came from. An empty list does not prove that there are none.
     *
     * @param point a value for each variable, by index; normally a solution of an LP relaxation
     * @throws IllegalArgumentException if the point has another length, or a value is not finite
     * @throws IllegalStateException if this separator is closed
     */
    public synchronized List<Cut> separate(double[] point) {
      if (closed) {
        throw new IllegalStateException("the separator is closed");
      }
      Stop stop = new Cancellation(() -> false).stopAfter(seconds);
      return points.separate(Arguments.point(model, point, "point"), stop).stream()
          .map(
              found ->
                  new Cut(model, new KeptCut(found.cut(), found.variant().kind(), 0, 1), List.of()))
          .toList();
    }

    /** Frees the native memory. Closing again does nothing. */
    @Override
    public synchronized void close() {
      if (!closed) {
        closed = true;
        points.close();
      }
    }
  }
}
