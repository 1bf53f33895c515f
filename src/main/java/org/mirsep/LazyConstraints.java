package org.mirsep;

/**
 * Constraints that belong to a problem but are too many to list in its {@link Model}, such as those
 * that forbid subtours. {@link MirSolver} asks for them as it meets points. This is the short form,
 * on arrays, of the lazy constraints and user cuts of {@link Callbacks}.
 *
 * <p>Both methods are called on the thread that called {@code solve}. Every row that they add must
 * hold for all solutions of the problem; one that the point does not violate is ignored. An
 * exception that they throw ends the solve and reaches the caller of {@code solve}.
 *
 * <p>The model alone may be unbounded. The problem then counts as unbounded if points as far out as
 * 10<sup>12</sup> draw no row that bounds it.
 */
@FunctionalInterface
public interface LazyConstraints {
  /** Takes rows, for as long as the call lasts to which it was given. */
  interface Rows {
    /**
     * Adds {@code lower ≤ Σ coefficients[k] · x[indices[k]] ≤ upper}. The arrays are copied.
     *
     * @throws IllegalArgumentException as {@link Model.Builder#addRow} does
     * @throws IllegalStateException if the call has ended
     */
    void add(double lower, int[] indices, double[] coefficients, double upper);
  }

  /**
   * Judges a point that satisfies the model. It becomes a solution unless it violates an added row.
   * So if it violates any constraint, add at least one such, also if that was added before.
   *
   * @param point by variable index; integer variables are integral within SCIP's tolerance of 1e-6
   */
  void check(double[] point, Rows rows);

  /**
   * May add rows that the solution of a node's LP violates, which only speeds the solve up. By
   * default it adds none.
   *
   * @param point by variable index, and normally fractional
   */
  default void separate(double[] point, Rows rows) {}
}
