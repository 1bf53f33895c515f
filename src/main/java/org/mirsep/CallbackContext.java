package org.mirsep;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mirsep.scip.callback.Call;

/**
 * What one call of a {@linkplain Callbacks callback} sees and does. Variables and numbers are those
 * of the model as it was given, whatever presolving has made of it.
 *
 * <p>Every method throws {@link IllegalStateException} after the call or on another thread, and
 * {@link IllegalArgumentException} for a variable that is not in the model.
 *
 * @param <V> what stands for a variable
 */
public final class CallbackContext<V> {
  private static final String ROW = "a callback's row";

  private final Call call;
  private final Handles<V> handles;
  private final boolean takesRows;

  CallbackContext(Call call, Handles<V> handles, boolean takesRows) {
    this.call = call;
    this.handles = handles;
    this.takesRows = takesRows;
  }

  /** Returns a variable's value at the point that this call is about. */
  public double value(V variable) {
    return call.value(position(variable));
  }

  /**
   * Returns the node's depth, which is 0 at the root. It is −1 for a point that belongs to no node:
   * one that a heuristic or a start proposes to the lazy constraints.
   */
  public int depth() {
    return call.checked().depth();
  }

  /** Returns the node's number, or 0 without a node. It is 1 at the root, also after a restart. */
  public long nodeNumber() {
    return call.checked().nodeNumber();
  }

  /** Returns a variable's lower bound at the node, or without one in the whole tree. */
  public double lowerBound(V variable) {
    return call.bound(position(variable), false);
  }

  /** Returns a variable's upper bound at the node, or without one in the whole tree. */
  public double upperBound(V variable) {
    return call.bound(position(variable), true);
  }

  /** Returns the objective value of the best solution so far, if there is one. */
  public OptionalDouble incumbentObjective() {
    return call.checked().incumbentObjective();
  }

  /**
   * Returns a variable's value in the best solution so far.
   *
   * @throws IllegalStateException if there is none
   */
  public double incumbentValue(V variable) {
    return call.incumbentValue(position(variable));
  }

  /**
   * Adds {@code lower ≤ Σ coefficients[k] · variables[k] ≤ upper}, as a lazy constraint or a cut.
   * It must hold for all solutions of the problem, not just for those of the node. A row that the
   * point satisfies is ignored. The arguments are copied.
   *
   * @throws IllegalArgumentException as {@link Model.Builder#addRow} does
   * @throws IllegalStateException in a heuristic
   */
  public void addRow(double lower, List<V> variables, double[] coefficients, double upper) {
    call.checked();
    add(lower, variables, coefficients, upper);
  }

  /**
   * Offers a point, in which the variables that are not listed are 0. After the call, SCIP keeps it
   * if it satisfies the model and the lazy constraints. The arguments are copied.
   *
   * @throws IllegalArgumentException for a repeated variable, or a value that is not finite
   */
  public void offer(List<V> variables, double[] values) {
    call.offer(
        handles.vector(variables, values, call.checked().variables(), "an offered solution"));
  }

  private int position(V variable) {
    return handles.position(variable, call.checked().variables());
  }

  private void add(double lower, List<V> variables, double[] coefficients, double upper) {
    if (!takesRows) {
      throw new IllegalStateException("a heuristic cannot add rows; use withUserCuts");
    }
    call.addRow(
        Arguments.bound(lower, -1, ROW),
        handles.vector(variables, coefficients, call.variables(), ROW),
        Arguments.bound(upper, 1, ROW));
  }

  /** The point of a model with so many variables, as {@link LazyConstraints} gets it. */
  double[] point(int count) {
    return IntStream.range(0, count).mapToDouble(call::value).toArray();
  }

  /** Unlike the context, these take rows from any thread. */
  static LazyConstraints.Rows rowsOf(CallbackContext<Integer> context) {
    return (lower, indices, coefficients, upper) ->
        context.add(lower, Arrays.stream(indices).boxed().toList(), coefficients, upper);
  }
}
