package org.mirsep.mir.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The inequalities in which one integer variable bounds the others, as y does in x₁ + x₂ ≤ My. It
 * is the row's only integer variable, or the only variable with its sign.
 */
public final class VariableBounds {
  /** By variable: its entries in those rows. */
  final SparseMatrix columns;

  /** All rows of the model, on the variables that have such an entry. */
  final SparseMatrix rows;

  public VariableBounds(BoundedSystem system) {
    SparseMatrix all = system.rows();
    int[] bounds = IntStream.range(0, all.lines()).filter(i -> isBound(system, i)).toArray();
    columns = across(all, bounds);
    int[] bounded = IntStream.range(0, all.width()).filter(j -> columns.length(j) > 0).toArray();
    rows = across(system.columns(), bounded);
  }

  /** The transpose of a matrix in which all other lines are empty. */
  private static SparseMatrix across(SparseMatrix matrix, int[] lines) {
    SparseMatrix part = matrix.select(lines).transpose();
    Arrays.setAll(part.index(), k -> lines[part.index()[k]]);
    return new SparseMatrix(matrix.lines(), part.start(), part.index(), part.value());
  }

  private static boolean isBound(BoundedSystem system, int row) {
    SparseMatrix all = system.rows();
    int entry = system.variables() + row;
    if (all.length(row) < 2 || system.isFixed(entry) || system.isFree(entry)) {
      return false;
    }
    int[] terms = new int[2];
    int[] integers = new int[2];
    for (int k = all.start()[row]; k < all.start()[row + 1]; k++) {
      int sign = all.value()[k] > 0 ? 0 : 1;
      terms[sign]++;
      integers[sign] += system.kind(all.index()[k]) == Kind.CONTINUOUS ? 0 : 1;
    }
    return integers[0] + integers[1] == 1
        || (terms[0] == 1 && integers[0] == 1)
        || (terms[1] == 1 && integers[1] == 1);
  }
}
