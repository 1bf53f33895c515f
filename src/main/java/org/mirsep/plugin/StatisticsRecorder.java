package org.mirsep.plugin;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
  private long solutions;
  private double heuristicSeconds;
  private long raceSolutions;
  private double raceBound = Double.NaN;
  private boolean refusedCuts;
  private @Nullable Supplier<Plugin.Tally> copy;
  private DoubleUnaryOperator fromCopy = DoubleUnaryOperator.identity();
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

  synchronized void soughtSolutions(double further) {
    heuristicSeconds += further;
  }

  synchronized void solved() {
    solutions++;
  }

  /** From now on, the search's counts are those of the separator in a copy. */
  synchronized void racing(Supplier<Plugin.Tally> counts, DoubleUnaryOperator boundToUser) {
    copy = counts;
    fromCopy = boundToUser;
    state = Reason.SOLVE_ENDED;
  }

  synchronized void solvedInRace() {
    raceSolutions++;
  }

  synchronized void raced(double userBound) {
    raceBound = userBound;
  }

  synchronized Reason state() {
    return state;
  }

  synchronized double seconds() {
    return seconds;
  }

  /** Why SCIP has no cut, if it has none. */
  synchronized Optional<Reason> whyNoCut() {
    if (cuts > 0 || copy != null) {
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
    Plugin.Tally own = ownTally(rowsApplied);
    if (copy == null) {
      return own;
    }
    Plugin.Tally other = copy.get();
    boolean explained = state != Reason.SOLVE_ENDED;
    return new Plugin.Tally(
        calls + other.calls(),
        cuts + other.cutsFound(),
        own.cutsApplied() + other.cutsApplied(),
        seconds + other.seconds(),
        cuts > 0 ? Optional.empty() : other.reason(),
        Double.isNaN(other.closureBound())
            ? closureBound
            : fromCopy.applyAsDouble(other.closureBound()),
        boundGained,
        bounds,
        restarts,
        explained ? state.text : other.stopped(),
        new Plugin.Extras(
            solutions + other.extras().solutions(),
            heuristicSeconds + other.extras().heuristicSeconds(),
            raceSolutions,
            raceBound));
  }

  private Plugin.Tally ownTally(long rowsApplied) {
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
        state.text,
        new Plugin.Extras(solutions, heuristicSeconds, raceSolutions, raceBound));
  }
}
