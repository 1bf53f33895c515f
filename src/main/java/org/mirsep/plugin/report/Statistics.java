package org.mirsep.plugin.report;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mirsep.closure.schedule.SourceTally;

/**
 * The counts of the current or last solve. SCIP's table, the JSON, Python and C all get their
 * fields from here, through {@link Fields}. {@code MIRSEP_STATISTICS} has them in this order, so a
 * new one goes last.
 *
 * @param reason why SCIP got no cut, if it got none
 * @param closureBound the best bound of the master LP, in the user's terms; NaN if there is none
 * @param boundGained by how much SCIP's dual bound rose at the handovers, in all
 * @param stopped why the search does not go on
 * @param solutions the best solutions so far that the heuristic has found
 * @param raceSolutions those that SCIP has taken from the racing copy
 * @param raceBound the copy's dual bound, in the user's terms; NaN if there is none
 * @param sources by key, summed over the searches of the solve
 */
public record Statistics(
    long calls,
    long cutsFound,
    long cutsApplied,
    double seconds,
    Optional<String> reason,
    double closureBound,
    double boundGained,
    long restarts,
    String stopped,
    long solutions,
    double heuristicSeconds,
    long raceSolutions,
    double raceBound,
    Map<String, SourceTally> sources) {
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
}
