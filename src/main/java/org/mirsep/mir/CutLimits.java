package org.mirsep.mir;

import java.util.stream.IntStream;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Which cuts are worth having.
 *
 * @param maxTerms the most non-zeros in a cut
 * @param maxDynamism the largest ratio of two coefficients; smaller ones are safely dropped or
 *     raised
 */
public record CutLimits(int maxTerms, double maxDynamism) {
  /** Any density, and the widest range that keeps clear of the LP solvers' zero tolerance. */
  public static final CutLimits WIDEST = new CutLimits(Integer.MAX_VALUE, 1e8);

  /** A short cut has so many terms, and those of so many rows of the model. */
  private static final double SHORT_CUT_TERMS = 30;

  private static final double SHORT_CUT_ROWS = 3;

  /**
   * The length of a cut that is short beside some rows of a matrix. Their length is that which a
   * random non-zero of theirs sees.
   */
  public static int shortCut(SparseMatrix matrix, IntStream rows) {
    double sum = 0;
    double squares = 0;
    for (int row : rows.toArray()) {
      double length = matrix.length(row);
      sum += length;
      squares += length * length;
    }
    return (int) (SHORT_CUT_TERMS + SHORT_CUT_ROWS * squares / Math.max(1, sum));
  }
}
