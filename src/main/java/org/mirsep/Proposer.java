package org.mirsep;

import java.util.List;
import java.util.Map;

/**
 * Proposes splits or multipliers for the points of a search, for {@link
 * ClosureSettings#withSplits(Proposer)} and {@link ClosureSettings#withMultipliers(Proposer)}. It
 * is called on the thread that runs the search. What it throws ends that, and reaches the caller.
 */
@FunctionalInterface
public interface Proposer {
  /**
   * Returns vectors to try, each by the names of variables or of rows.
   *
   * @param point by variable index: a solution of the LP, or a mean of recent ones
   */
  List<? extends Map<String, ? extends Number>> propose(double[] point);
}
