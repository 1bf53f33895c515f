package org.mirsep;

import java.util.List;
import java.util.Objects;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.host.Variables;

/** How a host's users name a variable. */
@FunctionalInterface
interface Handles<V> {
  /**
   * Finds a variable among SCIP's original ones.
   *
   * @throws IllegalArgumentException if it is not one of the user's
   */
  int find(V variable, Variables all);

  /** By index, for a model whose variables are SCIP's first. */
  static Handles<Integer> indices(int count) {
    return (index, all) -> {
      if (index < 0 || index >= count) {
        throw new IllegalArgumentException("the model has no variable " + index);
      }
      return index;
    };
  }

  default int position(V variable, Variables all) {
    return find(Objects.requireNonNull(variable, "variable"), all);
  }

  default int[] positions(List<V> variables, Variables all) {
    return variables.stream().mapToInt(variable -> position(variable, all)).toArray();
  }

  /** A checked copy of one finite number for each of some distinct variables. */
  default SparseVector vector(List<V> variables, double[] numbers, Variables all, String owner) {
    SparseVector copy = new SparseVector(positions(variables, all), numbers.clone());
    Arguments.terms(copy.index(), copy.value(), all.count(), owner);
    return copy;
  }
}
