package org.mirsep.plugin.search;

import java.util.Optional;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.report.StatisticsTable;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.ObjectiveMap;
import org.mirsep.scip.host.Separator.Result;

/**
 * Effort 1: each call at the root searches to the end, and SCIP gets all the tight cuts for good.
 */
public final class RootSeparator implements SeparatorMode {
  private static final double SECONDS_PER_LINE = 5;

  private final Host host;
  private final WarmStart memory;
  private final StatisticsRecorder statistics;
  private final CutTransfer transfer;
  private int calledInRun;
  private int fruitlessRun;
  private double nextLine;

  public RootSeparator(Host host, StatisticsRecorder statistics, WarmStart memory) {
    this.host = host;
    this.memory = memory;
    this.statistics = statistics;
    transfer = new CutTransfer(host, statistics);
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    if (early || !isDue(node) || !node.isSeparable()) {
      return Result.DID_NOT_RUN;
    }
    SearchLimits limits = SearchLimits.of(host);
    Stop stop = limits.stop(node, node.secondsLeft(), statistics.seconds());
    double seconds = stop.allowed();
    Optional<Reason> obstacle = SearchLimits.obstacle(node, seconds);
    if (obstacle.isPresent()) {
      statistics.explain(obstacle.get());
      return Result.DID_NOT_RUN;
    }
    statistics.called();
    calledInRun = node.run();
    nextLine = SECONDS_PER_LINE;
    Log.logger().debug("mirsep: looking ahead for up to {} s", seconds);
    try (ClosureSearch search = new ClosureSearch(node, limits, false, memory)) {
      double cutoff = search.objective().toMinimised(node.cutoff());
      ClosureSearch.Slice done =
          search.advance(
              Long.MAX_VALUE,
              limits.rounds(),
              () -> cutoff,
              round -> show(round, search, stop),
              stop);
      search.recordIn(statistics);
      statistics.explain(done.ending());
      Log.logger()
          .debug(
              "mirsep: bound {} after {} rounds and {} s",
              search.objective().toUser(search.bound()),
              done.rounds(),
              stop.elapsed());
      Result result = transfer.keepInLp(node, search.offers().orElseThrow().all());
      fruitlessRun = result == Result.DID_NOT_FIND ? node.run() : fruitlessRun;
      return result;
    } finally {
      statistics.spent(stop.elapsed());
    }
  }

  /** SCIP prints nothing during a call, which may take minutes. */
  private void show(ClosureOutcome.Round round, ClosureSearch search, Stop stop) {
    if (stop.elapsed() >= nextLine) {
      nextLine = stop.elapsed() + SECONDS_PER_LINE;
      ObjectiveMap objective = search.objective();
      String bound = StatisticsTable.number(objective.toUser(objective.toMinimised(round.bound())));
      Log.line(host, "round %d, %d cuts, bound %s".formatted(round.number(), round.cuts(), bound));
    }
  }

  /** A root that was interrupted before the first call goes on in its only child. */
  private boolean isDue(FocusNode node) {
    return node.isRoot()
        ? node.run() != fruitlessRun
        : node.run() != calledInRun && node.isEffectiveRoot();
  }
}
