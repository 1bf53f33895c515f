package org.mirsep.plugin.search;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.Budget;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;

/**
 * Keeps a search going through a solve: on SCIP's thread in slices, or beside it. Only SCIP's
 * thread calls it.
 */
final class SearchRunner implements AutoCloseable {
  /** Beside SCIP, a slice is this part of the work so far; its cuts show only once it ends. */
  private static final double SLICE_PART = 0.1;

  private static final long LEAST_SLICE = 10_000_000;

  private final Host host;
  private final WarmStart memory;
  private final StatisticsRecorder statistics;
  private final SideThread side = new SideThread();
  private @Nullable ClosureSearch search;
  private double rootAtSnapshot;
  private boolean anyLength;
  private boolean opening;
  private volatile double cutoff = Double.POSITIVE_INFINITY;

  SearchRunner(Host host, StatisticsRecorder statistics, WarmStart memory) {
    this.host = host;
    this.memory = memory;
    this.statistics = statistics;
  }

  /**
   * Takes the minimised value past which searching is in vain, and throws a failure from beside
   * SCIP.
   */
  void update(double newCutoff) {
    cutoff = newCutoff;
    side.rethrow();
  }

  Optional<ClosureSearch> last() {
    return Optional.ofNullable(opening ? null : search);
  }

  /** The search, if it is still about SCIP's problem. */
  Optional<ClosureSearch> searchAt(FocusNode node) {
    return last().filter(last -> last.fits(node));
  }

  boolean isBusy() {
    return side.isBusy();
  }

  /**
   * That search, unless a new one would do better: because SCIP's root has moved on and overtaken
   * it, or because short cuts have nothing more to give.
   */
  Optional<ClosureSearch> resumable(FocusNode node, SolveProgress now) {
    return searchAt(node)
        .filter(last -> last.rounds() == 0 || !isOvertaken(last, now))
        .filter(last -> !needsLongerCuts(last, now));
  }

  private boolean isOvertaken(ClosureSearch last, SolveProgress now) {
    double bound = Math.max(rootAtSnapshot, last.bound());
    return last.isOver() ? now.scip().rootBound() > bound : now.overtakes(bound);
  }

  private static boolean needsLongerCuts(ClosureSearch last, SolveProgress now) {
    boolean fruitless =
        last.rounds() > 0 && last.gain() <= 0 && (double) last.steps() >= Budget.trial(now);
    return last.keepsCutsShort() && (last.isOver() || fruitless);
  }

  /** Starts anew from the node's LP, with the splits of the last search. */
  ClosureSearch renew(FocusNode node, SearchLimits limits, SolveProgress now) {
    pause();
    ClosureSearch last = search;
    anyLength |= last != null && needsLongerCuts(last, now);
    rootAtSnapshot = now.scip().rootBound();
    ClosureSearch fresh = new ClosureSearch(node, limits, !anyLength, memory);
    search = fresh;
    if (last != null) {
      try (last) {
        fresh.learnFrom(last);
      }
    }
    return fresh;
  }

  /** Advances the search while SCIP waits. */
  ClosureSearch.Slice run(ClosureSearch current, long steps, int rounds, Stop stop) {
    pause();
    return advance(current, steps, rounds, () -> cutoff, stop);
  }

  /**
   * Has a new search take its first steps beside SCIP, which so does not wait for a new JVM to load
   * and compile the engine. Nothing of it shows before {@link #finishOpening}, so a solve repeats.
   */
  void open(ClosureSearch fresh, int rounds, double seconds) {
    double fixed = cutoff;
    opening = true;
    beside(Stop.after(seconds), stop -> advance(fresh, Budget.OPENING, rounds, () -> fixed, stop));
  }

  boolean isOpening() {
    return opening;
  }

  /** Waits for the rest of those steps. */
  void finishOpening(Stop stop) {
    side.await(stop);
    opening = false;
    side.finish();
  }

  /** Sets the search to work beside SCIP, until it is over or SCIP stops. */
  void runBeside(ClosureSearch current, int rounds, double seconds) {
    beside(
        Stop.after(seconds).or(() -> !host.isSolving()),
        stop -> {
          try {
            ClosureSearch.Slice done;
            int left = rounds;
            do {
              long steps = LEAST_SLICE + (long) (SLICE_PART * (double) current.steps());
              done = advance(current, steps, left, () -> cutoff, stop);
              left -= done.rounds();
            } while (left > 0 && done.canGoOn());
            return done;
          } finally {
            statistics.spent(stop.elapsed());
          }
        });
  }

  private void beside(Stop end, Function<Stop, ClosureSearch.Slice> work) {
    side.start(
        end,
        stop -> {
          try {
            if (work.apply(stop).ending() == Reason.INTERRUPTED) {
              statistics.explain(Reason.SOLVE_ENDED);
            }
          } catch (RuntimeException | Error e) {
            statistics.explain(ClosureSearch.isOutOfMemory(e) ? Reason.HEAP : Reason.FAILED);
            throw e;
          }
        });
  }

  private ClosureSearch.Slice advance(
      ClosureSearch current, long steps, int rounds, DoubleSupplier enough, Stop stop) {
    ClosureSearch.Slice done = current.advance(steps, rounds, enough, round -> {}, stop);
    current.recordIn(statistics);
    statistics.explain(done.ending());
    Log.logger()
        .debug(
            "mirsep: bound {} after {} rounds and {} steps",
            current.objective().toUser(current.bound()),
            current.rounds(),
            current.steps());
    return done;
  }

  /**
   * Ends the work beside SCIP, and throws its failure. An opening is dropped, as how far it has got
   * depends on the clock.
   */
  void pause() {
    if (opening) {
      close();
    }
    side.finish();
  }

  @Override
  public void close() {
    side.halt();
    ClosureSearch last = search;
    search = null;
    opening = false;
    if (last != null) {
      last.close();
    }
  }
}
