package org.mirsep;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mirsep.model.Inequality;
import org.mirsep.scip.callback.Call;
import org.mirsep.scip.callback.CallbackLink;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Variables;

/**
 * A program's part in branch-and-cut: lazy constraints, cuts, heuristics and branching priorities.
 * Immutable: each {@code with} method returns a copy that has one more.
 *
 * <pre>{@code
 * Callbacks<V> callbacks =
 *     Callbacks.<V>none().withLazyConstraints(this::forbidSubtours).withHeuristic(this::round);
 * }</pre>
 *
 * <p>Callbacks run on the thread that called {@code solve}. An exception from one ends the solve
 * and reaches the caller of {@code solve}.
 *
 * @param <V> what stands for a variable: its {@code Integer} index for {@link
 *     MirSolver#withCallbacks}, or a {@code jscip.Variable} for {@code MirSeparator}
 */
public final class Callbacks<V> {
  private record Priority<V>(List<V> variables, int value) {}

  private final List<Consumer<CallbackContext<V>>> lazy;
  private final List<Consumer<CallbackContext<V>>> cuts;
  private final List<Consumer<CallbackContext<V>>> heuristics;
  private final List<Priority<V>> priorities;

  private Callbacks(
      List<Consumer<CallbackContext<V>>> lazy,
      List<Consumer<CallbackContext<V>>> cuts,
      List<Consumer<CallbackContext<V>>> heuristics,
      List<Priority<V>> priorities) {
    this.lazy = lazy;
    this.cuts = cuts;
    this.heuristics = heuristics;
    this.priorities = priorities;
  }

  /** Returns the empty set. */
  public static <V> Callbacks<V> none() {
    return new Callbacks<>(List.of(), List.of(), List.of(), List.of());
  }

  /**
   * Adds constraints that belong to the problem but are not in its model. The callback gets every
   * point that satisfies the model, with integer variables integral within SCIP's tolerance of
   * 1e-6. The point becomes a solution unless it violates a row that the call adds. So if it
   * violates any constraint, add at least one such, also if that was added before.
   */
  public Callbacks<V> withLazyConstraints(Consumer<CallbackContext<V>> check) {
    return new Callbacks<>(plus(lazy, check), cuts, heuristics, priorities);
  }

  /**
   * Adds cuts, which only speed the solve up: SCIP may drop them. The callback gets the solution of
   * each LP at each node. MIR cuts may be derived from its rows, as from the model's.
   */
  public Callbacks<V> withUserCuts(Consumer<CallbackContext<V>> separate) {
    return new Callbacks<>(lazy, plus(cuts, separate), heuristics, priorities);
  }

  /**
   * Adds a heuristic. The callback gets the solution of a node's LP once the rounds of cuts are
   * over, and may {@linkplain CallbackContext#offer offer} solutions.
   */
  public Callbacks<V> withHeuristic(Consumer<CallbackContext<V>> search) {
    return new Callbacks<>(lazy, cuts, plus(heuristics, search), priorities);
  }

  /**
   * Gives variables a priority in place of the default, 0. SCIP branches on a fractional variable
   * of the highest priority.
   */
  public Callbacks<V> withBranchingPriority(List<V> variables, int priority) {
    Priority<V> given = new Priority<>(List.copyOf(variables), priority);
    return new Callbacks<>(lazy, cuts, heuristics, plus(priorities, given));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    Objects.requireNonNull(last, "callback");
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  boolean hasLazyConstraints() {
    return !lazy.isEmpty();
  }

  /**
   * Changes nothing if a priority is refused.
   *
   * @param known lazy constraints to begin with
   * @param heard gets the rows of each call
   */
  void includeIn(
      Host host, Handles<V> handles, List<Inequality> known, Consumer<List<Inequality>> heard) {
    Variables all = Variables.original(host);
    priorities.forEach(group -> handles.positions(group.variables(), all));
    CallbackLink.includeIn(
        host,
        new CallbackLink.Handlers(
            onCalls(lazy, handles, true, heard),
            onCalls(cuts, handles, true, heard),
            onCalls(heuristics, handles, false, heard),
            known));
    for (Priority<V> group : priorities) {
      for (int position : handles.positions(group.variables(), all)) {
        CallbackLink.setBranchingPriority(host, all.addresses()[position], group.value());
      }
    }
  }

  private List<Consumer<Call>> onCalls(
      List<Consumer<CallbackContext<V>>> callbacks,
      Handles<V> handles,
      boolean takesRows,
      Consumer<List<Inequality>> heard) {
    return callbacks.stream()
        .<Consumer<Call>>map(
            callback ->
                call -> {
                  callback.accept(new CallbackContext<>(call, handles, takesRows));
                  heard.accept(call.rows());
                })
        .toList();
  }
}
