package org.mirsep.io.model;

import java.util.List;
import org.mirsep.model.sparse.SparseVector;

/**
 * The parts of a model that its linear relaxation lacks, on the relaxation's variables.
 *
 * @param ownVariables how many variables the file has; a further one stands for the objective's
 *     quadratic part
 * @param constant of the objective, without the bound that replaces its quadratic part
 * @param products the objective's quadratic part
 */
public record Remainder(
    int ownVariables,
    double constant,
    List<Product> products,
    List<Row> rows,
    List<OrderedSet> sets,
    List<SemiContinuous> semiContinuous) {
  /** {@code value · first · second}. */
  public record Product(int first, int second, double value) {}

  /** That a binary variable is 1, or else that it is 0. */
  public record Condition(int variable, boolean one) {}

  /** When a solver should enforce a row, in the order of a file's sections. */
  public enum Role {
    ORDINARY,
    USER_CUT,
    LAZY
  }

  /**
   * {@code lower ≤ terms + products ≤ upper}.
   *
   * @param conditions each of which makes the row apply; with none, it always does
   */
  public record Row(
      String name,
      Role role,
      SparseVector terms,
      List<Product> products,
      double lower,
      double upper,
      List<Condition> conditions) {}

  /** At most {@code type} of the members are not zero, and those are neighbours. */
  public record OrderedSet(String name, int type, List<Integer> members) {}

  /** A variable that is zero or within its bounds. */
  public record SemiContinuous(int variable, double lower, double upper) {}
}
