package org.mirsep.plugin.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.scip.host.ObjectiveMap;
import org.mirsep.source.SourceKind;

/** What the separator has done in a solve. Any thread may write and read. */
public final class StatisticsRecorder {
  private final Map<Object, Map<SourceKind, SourceTally>> searches = new LinkedHashMap<>();
  private long calls;
  private long cuts;
  private long constraints;
  private long restarts;
  private double seconds;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private double closureBound = Double.NaN;
  private double boundGained;
  private long solutions;
  private double heuristicSeconds;
  private long raceSolutions;
  private double raceBound = Double.NaN;
  private boolean refusedCuts;
  private @Nullable Supplier<Statistics> copy;
  private DoubleUnaryOperator fromCopy = DoubleUnaryOperator.identity();
  private Reason state = Reason.NO_ROUND;

  /** Notes why the search does not go on, should the solve end now. */
  public synchronized void explain(Reason why) {
    state =
        switch (why) {
          case EASY -> calls == 0 ? why : Reason.SOLVE_ENDED;
          case NO_BUDGET -> calls == 0 ? why : Reason.OUT_OF_TIME;
          default -> why;
        };
  }

  public synchronized void called() {
    calls++;
    state = Reason.SOLVE_ENDED;
  }

  public synchronized void spent(double further) {
    seconds += further;
  }

  /** Notes a bound of the master LP, as a minimised value. */
  public synchronized void reached(double minimised, ObjectiveMap objective) {
    if (minimised > bestValue) {
      bestValue = minimised;
      closureBound = objective.toUser(minimised);
    }
  }

  /** Notes all that the sources have done so far in the search that a token stands for. */
  public synchronized void searched(Object token, Map<SourceKind, SourceTally> sources) {
    searches.put(token, sources);
  }

  /** Notes cuts that SCIP got as rows, whose use it counts, or with a restart. */
  public synchronized void handed(int count, boolean byRestart) {
    cuts += count;
    constraints += byRestart ? count : 0;
    restarts += byRestart ? 1 : 0;
  }

  /** Notes that SCIP's dual bound has risen by so much through the separator. */
  public synchronized void raised(double gain) {
    boundGained += Double.isFinite(gain) ? gain : 0;
  }

  /** Notes cuts that raise the bound, and that SCIP did not get. */
  public synchronized void refused() {
    refusedCuts = true;
  }

  public synchronized void soughtSolutions(double further) {
    heuristicSeconds += further;
  }

  public synchronized void solved() {
    solutions++;
  }

  /** From now on, the search's counts are those of the separator in a copy. */
  public synchronized void racing(Supplier<Statistics> counts, DoubleUnaryOperator boundToUser) {
    copy = counts;
    fromCopy = boundToUser;
    state = Reason.SOLVE_ENDED;
  }

  public synchronized void solvedInRace() {
    raceSolutions++;
  }

  public synchronized void raced(double userBound) {
    raceBound = userBound;
  }

  public synchronized Reason state() {
    return state;
  }

  public synchronized double seconds() {
    return seconds;
  }

  /** Why SCIP has no cut, if it has none. */
  public synchronized Optional<Reason> whyNoCut() {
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

  public synchronized Statistics statistics(long rowsApplied) {
    Statistics other = copy == null ? null : copy.get();
    return new Statistics(
        calls + (other == null ? 0 : other.calls()),
        cuts + (other == null ? 0 : other.cutsFound()),
        rowsApplied + constraints + (other == null ? 0 : other.cutsApplied()),
        seconds + (other == null ? 0 : other.seconds()),
        other == null || cuts > 0 ? whyNoCut().map(why -> why.text) : other.reason(),
        other == null || Double.isNaN(other.closureBound())
            ? closureBound
            : fromCopy.applyAsDouble(other.closureBound()),
        boundGained,
        restarts,
        other == null || state != Reason.SOLVE_ENDED ? state.text : other.stopped(),
        solutions + (other == null ? 0 : other.solutions()),
        heuristicSeconds + (other == null ? 0 : other.heuristicSeconds()),
        raceSolutions,
        raceBound,
        sourcesWith(other == null ? Map.of() : other.sources()));
  }

  private Map<String, SourceTally> sourcesWith(Map<String, SourceTally> ofCopy) {
    Map<String, SourceTally> sums = new LinkedHashMap<>();
    for (SourceKind kind : SourceKind.values()) {
      SourceTally sum = ofCopy.getOrDefault(kind.key(), SourceTally.NONE);
      for (Map<SourceKind, SourceTally> search : searches.values()) {
        sum = sum.plus(search.getOrDefault(kind, SourceTally.NONE));
      }
      if (sum.calls() + sum.cutsKept() > 0) {
        sums.put(kind.key(), sum);
      }
    }
    return sums;
  }
}
