package org.mirsep.plugin.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Inequality;
import org.mirsep.model.Stop;
import org.mirsep.plugin.heuristic.ClosureHeuristic;
import org.mirsep.plugin.policy.CutSelector;
import org.mirsep.plugin.policy.SearchBudget;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.warmstart.HistoryExchange;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Separator.Result;

/**
 * Effort 0: a search that accompanies the whole solve. Each turn runs down the pipeline {@link
 * ProgressTracker}, {@link SearchBudget}, {@link SearchRunner}, {@link CutSelector}, {@link
 * CutTransfer}. Between turns, the {@link ClosureHeuristic} works from the search's point.
 */
public final class InterleavedSeparator implements SeparatorMode {
  private final Host host;
  private final WarmStart memory;
  private final StatisticsRecorder statistics;
  private final ProgressTracker tracker = new ProgressTracker();
  private final SearchRunner runner;
  private final CutTransfer transfer;
  private final BoundTransfer bounds;
  private final ClosureHeuristic heuristic;
  private double nextTurn;
  private boolean rootRoundsEnded;

  /** Whether SCIP has got the cuts of a warm-started search. */
  private boolean gotRememberedCuts;

  /** The cuts with which SCIP is to restart, once it has branched. */
  private @Nullable CutOffer pendingRestart;

  public InterleavedSeparator(Host host, StatisticsRecorder statistics, WarmStart memory) {
    this.host = host;
    this.memory = memory;
    this.statistics = statistics;
    runner = new SearchRunner(host, statistics, memory);
    transfer = new CutTransfer(host, statistics);
    bounds = new BoundTransfer(transfer, "the closure's bound", Reason.GAP_CLOSED);
    heuristic = new ClosureHeuristic(host, statistics);
    statistics.explain(Reason.EASY);
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    if (bounds.call(node) == Result.CUTOFF) {
      runner.pause();
      return Result.CUTOFF;
    }
    tracker.observe(node, early, !rootRoundsEnded);
    SolveProgress.ScipSide scip = tracker.progress().scip();
    runner.update(scip.cutoff());
    // The last call at the root is the last chance to hand over cuts without a restart.
    boolean due = scip.work() >= nextTurn || (!early && scip.atRoot());
    Result result = due && node.isSeparable() ? takeTurn(node) : Result.DID_NOT_RUN;
    if (heuristic.isDue(node, tracker.progress())) {
      node.awaitHeuristic();
    }
    result = result == Result.DID_NOT_RUN ? node.separatePool() : result;
    return early && result != Result.CUTOFF && skipsRound() ? Result.NEW_ROUND : result;
  }

  /** Whether the closure has taken the place of SCIP's general-purpose separators here. */
  private boolean skipsRound() {
    SolveProgress now = tracker.progress();
    rootRoundsEnded |= SearchBudget.haveRoundsStalled(now);
    if (gotRememberedCuts) {
      double tree =
          memory.history().map(HistoryExchange::lastTree).orElse(Double.POSITIVE_INFINITY);
      rootRoundsEnded |= SearchBudget.haveRoundsOutgrown(now, tree);
    }
    return now.scip().atRoot() ? rootRoundsEnded : tracker.hasHandedOver();
  }

  private Result takeTurn(FocusNode node) {
    Stop clock = Stop.never();
    SearchLimits limits = SearchLimits.of(host);
    try {
      if (limits.isBeside()) {
        searchBeside(node, limits);
      } else {
        searchInline(node, limits);
      }
      nextTurn = SearchBudget.nextTurn(tracker.progress(), limits.isEager() || limits.isBeside());
      return runner
          .searchAt(node)
          .map(search -> handOver(node, search, limits))
          .orElse(Result.DID_NOT_RUN);
    } finally {
      statistics.spent(clock.elapsed());
    }
  }

  private void searchInline(FocusNode node, SearchLimits limits) {
    Optional<ClosureSearch> resumable = runner.resumable(node, tracker.progress());
    long steps = resumable.filter(ClosureSearch::isOver).isPresent() ? 0 : stepsDue(limits);
    Stop stop = limits.stop(node, bounds.secondsLeft(node), statistics.seconds());
    if (steps == 0 || !admits(node, stop.allowed())) {
      return;
    }
    ClosureSearch search =
        resumable.orElseGet(() -> runner.renew(node, limits, tracker.progress()));
    for (int left = limits.rounds(); steps > 0; ) {
      ClosureSearch.Slice done = runner.run(search, steps, left, stop);
      tracker.observe(search);
      left -= done.rounds();
      steps = left > 0 && done.canGoOn() ? stepsDue(limits) : 0;
    }
  }

  /** The size of the slice that the user has granted or the search has earned, or 0. */
  private long stepsDue(SearchLimits limits) {
    SolveProgress now = tracker.progress();
    long slice = SearchBudget.slice(now);
    double granted = limits.grantedSteps(now.scip().work()) - now.search().work();
    if (granted >= 1) {
      return Math.min((long) granted, slice);
    }
    boolean earned =
        limits.adapts() && SearchBudget.hasEarnedSlice(now, limits.isEager(), memory.hasCuts());
    if (!limits.adapts() && now.search().work() == 0) {
      statistics.explain(Reason.NO_BUDGET);
    } else if (!earned && statistics.state() == Reason.SOLVE_ENDED) {
      statistics.explain(Reason.SHARE_SPENT);
    }
    return earned ? slice : 0;
  }

  private void searchBeside(FocusNode node, SearchLimits limits) {
    runner.searchAt(node).ifPresent(tracker::observe);
    SolveProgress now = tracker.progress();
    Optional<ClosureSearch> resumable = runner.resumable(node, now);
    if (resumable.isPresent() && (resumable.get().isOver() || runner.isBusy())) {
      return;
    }
    double seconds = limits.ownSeconds(statistics.seconds(), false);
    if (admits(node, seconds)) {
      ClosureSearch search = resumable.orElseGet(() -> runner.renew(node, limits, now));
      runner.runBeside(search, limits.rounds(), seconds);
    }
  }

  private boolean admits(FocusNode node, double seconds) {
    Optional<Reason> obstacle = SearchLimits.obstacle(node, seconds);
    obstacle.ifPresentOrElse(statistics::explain, statistics::called);
    return obstacle.isEmpty();
  }

  private Result handOver(FocusNode node, ClosureSearch search, SearchLimits limits) {
    List<CutOffer> offers = search.offers();
    if (offers.isEmpty()) {
      return Result.DID_NOT_RUN;
    }
    SolveProgress now = tracker.progress();
    CutOffer best = offers.get(offers.size() - 1);
    if (Double.isFinite(best.bound())) {
      bounds.hold(best.bound(), () -> search.verify(best.outcome()));
    }
    if (bounds.closesGap(node)) {
      runner.pause();
      return bounds.call(node);
    }
    CutOffer offer =
        CutSelector.choose(now, offers, limits.settings().number(Setting.MINGAIN)).orElse(null);
    if (offer == null) {
      if (best.bound() > now.scip().rootBound()) {
        statistics.refused();
      }
      return Result.DID_NOT_RUN;
    }
    if (!now.scip().atRoot() && node.mayRestart()) {
      if (CutSelector.mayRestart(now)) {
        pendingRestart = offer;
        node.awaitBranching();
      }
      return Result.DID_NOT_RUN;
    }
    Result result = transfer.addRows(node, offer);
    if (result == Result.SEPARATED) {
      rootRoundsEnded |= CutSelector.outpacesRounds(now, offer);
      gotRememberedCuts |= search.isWarmStarted();
      tracker.noteHandover(false);
    }
    return result;
  }

  @Override
  public Result branched(FocusNode node) {
    CutOffer offer = pendingRestart;
    pendingRestart = null;
    if (bounds.branched(node)
        || (offer != null && offer.search().fits(node) && transfer.restart(node, offer))) {
      rootRoundsEnded = true;
      tracker.noteHandover(true);
    }
    return Result.DID_NOT_RUN;
  }

  @Override
  public Result findSolutions(FocusNode node) {
    return runner.last().map(search -> findSolutions(node, search)).orElse(Result.DID_NOT_RUN);
  }

  private Result findSolutions(FocusNode node, ClosureSearch search) {
    SolveProgress now = tracker.progress();
    List<Inequality> cuts = search.fits(node) ? lightCuts(search, now) : List.of();
    return heuristic.run(node, search::point, cuts, now, bounds.secondsLeft(node));
  }

  /** The latest cuts that are at most twice the size of the LP. The copy's dives follow them. */
  private static List<Inequality> lightCuts(ClosureSearch search, SolveProgress now) {
    return search.offers().stream()
        .filter(offer -> offer.terms() <= 2 * now.scip().nonZeros())
        .reduce((earlier, later) -> later)
        .map(CutOffer::inequalities)
        .orElse(List.of());
  }

  @Override
  public void pause() {
    runner.pause();
  }

  @Override
  public void close() {
    runner.close();
  }
}
