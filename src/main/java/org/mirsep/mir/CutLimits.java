package org.mirsep.mir;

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
}
