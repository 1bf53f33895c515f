package org.mirsep.plugin;

import java.util.Optional;
import org.mirsep.scip.ObjectiveMap;

/** What the separator has done in a solve. Any thread may write and read. */
final class StatisticsRecorder {
  private long calls;
  private long cuts;
  private long constraints;
  private long restarts;
  private long bounds;
  private double seconds;
  private double bestLevel = Double.NEGATIVE_INFINITY;
  private double closureBound = Double.NaN;
  private double boundGained;
  private boolean refusedCuts;
  private Reason state = Reason.NO_ROUND;

  /** Notes why the search does not go on, should the solve end now. */
  synchronized void explain(Reason why) {
    state =
        switch (why) {
          case EASY -> calls == 0 ? why : Reason.SOLVE_ENDED;
          case NO_BUDGET -> calls == 0 ? why : Reason.OUT_OF_TIME;
          default -> why;
        };
  }

  synchronized void called() {
    calls++;
    state = Reason.SOLVE_ENDED;
  }

  synchronized void spent(double further) {
    seconds += further;
  }

  /** Notes a bound of the master LP, as a level. */
  synchronized void reached(double level, ObjectiveMap objective) {
    if (level > bestLevel) {
      bestLevel = level;
      closureBound = objective.toUser(level);
    }
  }

  /** Notes cuts that SCIP got as rows, whose use it counts, or with a restart. */
  synchronized void handed(int count, boolean byRestart) {
    cuts += count;
    constraints += byRestart ? count : 0;
    restarts += byRestart ? 1 : 0;
  }

  /** Notes that SCIP's dual bound has risen by so much through the separator. */
  synchronized void raised(double gain) {
    bounds++;
    boundGained += Double.isFinite(gain) ? gain : 0;
  }

  /** Notes cuts that raise the bound, and that SCIP did not get. */
  synchronized void refused() {
    refusedCuts = true;
  }

  synchronized Reason state() {
    return state;
  }

  synchronized double seconds() {
    return seconds;
  }

  /** Why SCIP has no cut, if it has none. */
  synchronized Optional<Reason> whyNoCut() {
    if (cuts > 0) {
      return Optional.empty();
    }
    return Optional.of(
        switch (state) {
          case ROUND_LIMIT, EXHAUSTED, SHARE_SPENT, SOLVE_ENDED ->
              refusedCuts ? Reason.TOO_DEAR : Reason.NONE_FOUND;
          default -> state;
        });
  }

  synchronized Plugin.Tally tally(long rowsApplied) {
    return new Plugin.Tally(
        calls,
        cuts,
        rowsApplied + constraints,
        seconds,
        whyNoCut().map(why -> why.text),
        closureBound,
        boundGained,
        bounds,
        restarts,
        state.text);
  }
}
