package org.mirsep.plugin.race;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.search.BoundTransfer;
import org.mirsep.plugin.search.CutTransfer;
import org.mirsep.plugin.search.InterleavedSeparator;
import org.mirsep.plugin.search.ProgressTracker;
import org.mirsep.plugin.search.SearchLimits;
import org.mirsep.plugin.search.SeparatorMode;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Separator.Result;

/**
 * Effort 0 with a spare thread: SCIP gets no cuts, and a {@link Racer} that has them solves beside
 * it. Whichever proves the optimum first ends the solve. Where there can be no race, an {@link
 * InterleavedSeparator} takes over.
 */
public final class RacingSeparator implements SeparatorMode {
  /** A copy and its thread cost about a tenth of this. */
  private static final double WAIT_SECONDS = 0.2;

  private final Host host;
  private final WarmStart memory;
  private final StatisticsRecorder statistics;
  private final Function<Host, CopySeparator> include;
  private final BoundTransfer bounds;
  private final ProgressTracker tracker = new ProgressTracker();
  private @Nullable Racer racer;
  private @Nullable SeparatorMode substitute;
  private boolean begun;

  public RacingSeparator(
      Host host,
      StatisticsRecorder statistics,
      WarmStart memory,
      Function<Host, CopySeparator> include) {
    this.include = include;
    this.host = host;
    this.memory = memory;
    this.statistics = statistics;
    bounds =
        new BoundTransfer(new CutTransfer(host, statistics), "the copy's bound", Reason.RACE_WON);
    statistics.explain(Reason.EASY);
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    if (!begun) {
      begin(node);
    }
    if (substitute != null) {
      return substitute.call(node, early);
    }
    if (racer != null && racer.isOutdated(node)) {
      statistics.explain(Reason.COPY_OUTDATED);
      close();
    } else if (racer != null) {
      hear(node, racer);
    }
    Result result = bounds.call(node);
    if (result == Result.CUTOFF || !early || !node.isRoot()) {
      return result;
    }
    tracker.observe(node, true);
    return tracker.skipsRound() ? Result.NEW_ROUND : result;
  }

  private void begin(FocusNode node) {
    SearchLimits limits = SearchLimits.of(host);
    if (!node.isSeparable() || (!limits.isEager() && node.seconds() < WAIT_SECONDS)) {
      return;
    }
    begun = true;
    double seconds = limits.ownSeconds(statistics.seconds(), false);
    Optional<Reason> obstacle = SearchLimits.obstacle(node, seconds);
    racer = obstacle.isEmpty() ? Racer.of(node, memory, include).orElse(null) : null;
    if (racer == null) {
      Log.line(
          host,
          "no race, as " + obstacle.map(why -> why.text).orElse("the problem cannot be copied"));
      substitute = new InterleavedSeparator(host, statistics, memory);
    } else {
      Log.line(host, "a copy with the closure's cuts races on another thread");
      statistics.racing(racer::statistics, racer::toUser);
    }
  }

  private void hear(FocusNode node, Racer current) {
    // A bound comes after the solution that goes with it, so it is read first.
    Reason ending = current.ending().orElse(null);
    double bound = current.bound();
    bounds.hold(bound, () -> {});
    if (bound > Double.NEGATIVE_INFINITY) {
      statistics.raced(node.objectiveMap().toUser(bound));
    }
    if (current.swapSolutions(node)) {
      statistics.solvedInRace();
      Log.solution(host, node, "from the copy");
    }
    if (ending == null && current.megabytes() > node.megabytesLeft()) {
      ending = Reason.MEMORY;
    }
    if (ending == null) {
      current.resume(host);
    } else {
      current.pause();
      if (current.provesOptimal(node)) {
        bounds.holdOptimality();
      }
      statistics.explain(ending);
      // Freeing takes time, which a solve that is about to end need not wait for.
      if (!bounds.closesGap(node)) {
        close();
      }
    }
  }

  @Override
  public Result branched(FocusNode node) {
    if (substitute != null) {
      return substitute.branched(node);
    }
    bounds.branched(node);
    return Result.DID_NOT_RUN;
  }

  @Override
  public Result findSolutions(FocusNode node) {
    return substitute == null ? Result.DID_NOT_RUN : substitute.findSolutions(node);
  }

  /** The copy races on through SCIP's restarts. */
  @Override
  public void endRun() {
    if (substitute != null) {
      substitute.endRun();
    }
  }

  @Override
  public void pause() {
    if (substitute != null) {
      substitute.pause();
    }
    if (racer != null) {
      racer.pause();
    }
  }

  @Override
  public void close() {
    Racer ended = racer;
    racer = null;
    if (ended != null) {
      ended.close();
    }
    if (substitute != null) {
      substitute.close();
    }
  }
}
