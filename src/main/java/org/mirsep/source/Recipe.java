package org.mirsep.source;

import org.mirsep.model.sparse.SparseVector;

/**
 * How a cut of a similar model was made, in the numbers of this model's variables and rows. Any
 * values give a valid cut or none.
 *
 * @param split π, with integers on integer variables
 * @param multipliers λ; none if the cut rested on rows that this model lacks
 * @param exact the variables on which λA met π
 * @param upper the other variables that were measured from their upper bound
 */
public record Recipe(SparseVector split, SparseVector multipliers, int[] exact, int[] upper) {
  /** A recipe whose multipliers are to be found anew. */
  public static Recipe ofSplit(SparseVector split) {
    return new Recipe(split, SparseVector.EMPTY, new int[0], new int[0]);
  }
}
