package org.mirsep.plugin.report;

import java.util.Locale;
import java.util.Optional;

/**
 * The counts of the current or last solve.
 *
 * @param reason why SCIP got no cut, if it got none
 * @param closureBound the best bound of the master LP, in the user's terms; NaN if there is none
 * @param boundGained by how much SCIP's dual bound rose at the handovers, in all
 * @param bounds the handovers at which it rose
 * @param stopped why the search does not go on
 */
public record Statistics(
    long calls,
    long cutsFound,
    long cutsApplied,
    double seconds,
    Optional<String> reason,
    double closureBound,
    double boundGained,
    long bounds,
    long restarts,
    String stopped,
    Extras extras) {
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d calls, %d cuts found, %d applied, %.2f s%s",
        calls,
        cutsFound,
        cutsApplied,
        seconds,
        reason.map(why -> " (" + why + ")").orElse(""));
  }

  /**
   * What the heuristic and the race have added.
   *
   * @param solutions the best solutions so far that the heuristic has found
   * @param raceSolutions those that SCIP has taken from the copy
   * @param raceBound the copy's dual bound, in the user's terms; NaN if there is none
   */
  public record Extras(
      long solutions, double heuristicSeconds, long raceSolutions, double raceBound) {}
}
