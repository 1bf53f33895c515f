package org.mirsep.plugin;

import java.util.List;
import java.util.Optional;
import org.mirsep.model.Stop;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.Separator.Result;

/**
 * Effort 1: each call at the root searches to the end, and SCIP gets all the tight cuts for good.
 */
final class RootSeparator implements SeparatorMode {
  private final Host host;
  private final SolveMemory memory;
  private final StatisticsRecorder statistics;
  private final CutTransfer transfer;
  private int calledInRun;
  private int fruitlessRun;

  RootSeparator(Host host, StatisticsRecorder statistics, SolveMemory memory) {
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
    double seconds = stop.remaining();
    Optional<Reason> obstacle = SearchLimits.obstacle(node, seconds);
    if (obstacle.isPresent()) {
      statistics.explain(obstacle.get());
      return Result.DID_NOT_RUN;
    }
    statistics.called();
    calledInRun = node.run();
    Plugin.log().debug("mirsep: looking ahead for up to {} s", seconds);
    try (Search search = new Search(node, limits, false, host.library(), memory)) {
      double cutoff = search.objective().toLevel(node.cutoff());
      Search.Slice done = search.advance(Long.MAX_VALUE, limits.rounds(), () -> cutoff, stop);
      statistics.reached(search.bound(), search.objective());
      statistics.explain(done.ending());
      Plugin.log()
          .debug(
              "mirsep: bound {} after {} rounds and {} s",
              search.objective().toUser(search.bound()),
              done.rounds(),
              stop.elapsed());
      List<CutOffer> offers = search.offers();
      Result result = transfer.keepInLp(node, offers.get(offers.size() - 1));
      fruitlessRun = result == Result.DID_NOT_FIND ? node.run() : fruitlessRun;
      return result;
    } finally {
      statistics.spent(stop.elapsed());
    }
  }

  /** A root that was interrupted before the first call goes on in its only child. */
  private boolean isDue(FocusNode node) {
    return node.isRoot()
        ? node.run() != fruitlessRun
        : node.run() != calledInRun && node.isEffectiveRoot();
  }
}
