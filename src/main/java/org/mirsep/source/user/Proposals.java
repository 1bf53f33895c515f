package org.mirsep.source.user;

import java.util.List;
import java.util.function.Function;
import org.mirsep.model.sparse.SparseVector;

/**
 * What a user would try at a point. Any values give a valid cut or none. The functions are called
 * on the thread that runs the search, and what they throw ends it.
 *
 * @param splits vectors π, with integers on integer variables
 * @param multipliers vectors λ on the rows
 */
public record Proposals(
    Function<double[], List<SparseVector>> splits,
    Function<double[], List<SparseVector>> multipliers) {
  public static final Proposals NONE = new Proposals(point -> List.of(), point -> List.of());

  /**
   * The same for a model with other rows.
   *
   * @param place each row's new number, or −1 if it is gone
   */
  public Proposals onRows(int[] place) {
    return multipliers.equals(NONE.multipliers)
        ? this
        : new Proposals(
            splits,
            point ->
                multipliers.apply(point).stream()
                    .map(rows -> rows.restrict(place, place.length))
                    .toList());
  }
}
