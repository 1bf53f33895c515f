package org.mirsep.plugin.search;

import java.util.List;
import java.util.Optional;
import org.mirsep.model.Inequality;
import org.mirsep.model.Stop;
import org.mirsep.plugin.heuristic.ClosureHeuristic;
import org.mirsep.plugin.policy.Budget;
import org.mirsep.plugin.policy.Rounds;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.warmstart.HistoryExchange;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Separator.Result;

/**
 * Effort 0: a search that accompanies the whole solve. Each turn runs down the pipeline {@link
 * ProgressTracker}, {@link Budget}, {@link SearchRunner}, {@link CutExchange}. Between turns, the
 * {@link ClosureHeuristic} works from the search's point.
 */
public final class InterleavedSeparator implements SeparatorMode {
  /** SCIP's work grows by this factor between turns. */
  private static final double TURN_SPACING = 1.25;

  private final Host host;
  private final WarmStart memory;
  private final StatisticsRecorder statistics;
  private final ProgressTracker tracker = new ProgressTracker();
  private final Budget budget = new Budget();
  private final SearchRunner runner;
  private final CutExchange cuts;
  private final BoundTransfer bounds;
  private final ClosureHeuristic heuristic;
  private double nextTurn;

  /** Whether SCIP has got the cuts of a warm-started search. */
  private boolean gotRememberedCuts;

  public InterleavedSeparator(Host host, StatisticsRecorder statistics, WarmStart memory) {
    this.host = host;
    this.memory = memory;
    this.statistics = statistics;
    runner = new SearchRunner(host, statistics, memory);
    CutTransfer transfer = new CutTransfer(host, statistics);
    cuts = new CutExchange(transfer, tracker, statistics);
    bounds = new BoundTransfer(transfer, "the closure's bound", Reason.GAP_CLOSED);
    heuristic = new ClosureHeuristic(host, statistics, budget);
    statistics.explain(Reason.EASY);
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    if (bounds.call(node) == Result.CUTOFF) {
      runner.pause();
      return Result.CUTOFF;
    }
    tracker.observe(node, early);
    SolveProgress.ScipSide scip = tracker.progress().scip();
    runner.update(scip.cutoff());
    // The last call at the root is the last chance to hand over cuts without a restart.
    boolean due = scip.work() >= nextTurn || (!early && scip.atRoot());
    Result result = due && node.isSeparable() ? takeTurn(node) : Result.DID_NOT_RUN;
    if (heuristic.isDue(tracker.progress())) {
      node.awaitHeuristic();
    }
    result = result == Result.DID_NOT_RUN ? node.separatePool() : result;
    return early && result != Result.CUTOFF && skipsRound() ? Result.NEW_ROUND : result;
  }

  private boolean skipsRound() {
    if (gotRememberedCuts) {
      double tree =
          memory.history().map(HistoryExchange::lastTree).orElse(Double.POSITIVE_INFINITY);
      if (Rounds.haveOutgrown(tracker.progress(), tree)) {
        tracker.endRounds();
      }
    }
    return tracker.skipsRound();
  }

  private Result takeTurn(FocusNode node) {
    SearchLimits limits = SearchLimits.of(host);
    Stop stop = limits.stop(node, bounds.secondsLeft(node), statistics.seconds());
    try {
      nextTurn = TURN_SPACING * tracker.progress().scip().work();
      cuts.review(node, limits.settings());
      if (limits.isBeside()) {
        searchBeside(node, limits);
      } else if (hasOpened(node, limits, stop)) {
        searchInline(node, limits, stop);
      }
      return runner
          .searchAt(node)
          .flatMap(ClosureSearch::offers)
          .map(offers -> handOver(node, offers, limits))
          .orElse(Result.DID_NOT_RUN);
    } finally {
      statistics.spent(stop.elapsed());
    }
  }

  /** Unless the trial is due at once, the search begins in one turn and shows in the next. */
  private boolean hasOpened(FocusNode node, SearchLimits limits, Stop stop) {
    if (runner.isOpening()) {
      runner.finishOpening(stop);
      runner.last().ifPresent(tracker::observe);
    }
    SolveProgress now = tracker.progress();
    if (now.search().work() > 0 || isTrialDueAtOnce(limits)) {
      return true;
    }
    if (Budget.mayOpen(now) && admits(node, stop.allowed())) {
      runner.open(runner.renew(node, limits, now), limits.rounds(), stop.allowed());
      nextTurn = Budget.endOfOpening(now);
    }
    return false;
  }

  /** The wait is there to spare easy solves, and a memory with cuts shows that this is none. */
  private boolean isTrialDueAtOnce(SearchLimits limits) {
    return limits.isEager() || memory.hasCuts();
  }

  private void searchInline(FocusNode node, SearchLimits limits, Stop stop) {
    Optional<ClosureSearch> resumable = runner.resumable(node, tracker.progress());
    long steps = resumable.filter(ClosureSearch::isOver).isPresent() ? 0 : stepsDue(limits);
    if (steps == 0 || !admits(node, stop.allowed())) {
      return;
    }
    ClosureSearch search =
        resumable.orElseGet(() -> runner.renew(node, limits, tracker.progress()));
    for (int left = limits.rounds(); steps > 0; ) {
      SolveProgress before = tracker.progress();
      ClosureSearch.Slice done = runner.run(search, steps, left, stop);
      tracker.observe(search);
      if (stepsGranted(before, limits) < 1) {
        budget.noteSlice(before, tracker.progress().search().work() - before.search().work());
      }
      left -= done.rounds();
      steps = left > 0 && done.canGoOn() ? stepsDue(limits) : 0;
    }
  }

  /** What the search has left whatever it gains: by the parameters, or of a trial that is due. */
  private double stepsGranted(SolveProgress now, SearchLimits limits) {
    double trial = limits.adapts() && isTrialDueAtOnce(limits) ? Budget.trial(now) : 0;
    return Math.max(trial, limits.grantedSteps(now.scip().work())) - now.search().work();
  }

  /** The size of the slice that is granted or that the budget allows, or 0. */
  private long stepsDue(SearchLimits limits) {
    SolveProgress now = tracker.progress();
    double granted = stepsGranted(now, limits);
    if (granted >= 1) {
      return Math.min((long) granted, Budget.slice(now));
    }
    boolean allowed = limits.adapts() && budget.allowsSlice(now);
    if (!limits.adapts() && now.search().work() == 0) {
      statistics.explain(Reason.NO_BUDGET);
    } else if (!allowed && statistics.state() == Reason.SOLVE_ENDED) {
      statistics.explain(Reason.SHARE_SPENT);
    }
    return allowed ? Budget.slice(now) : 0;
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

  private Result handOver(FocusNode node, Offers offers, SearchLimits limits) {
    CutOffer all = offers.all();
    if (Double.isFinite(all.bound())) {
      bounds.hold(all.bound(), () -> all.search().verify(all.outcome()));
    }
    if (bounds.closesGap(node)) {
      runner.pause();
      return bounds.call(node);
    }
    Result result = cuts.offer(node, offers, limits.settings(), untilScipsLimit(node));
    gotRememberedCuts |= result == Result.SEPARATED && all.search().isWarmStarted();
    return result;
  }

  private Stop untilScipsLimit(FocusNode node) {
    return node.stopAfter(Double.POSITIVE_INFINITY, bounds.secondsLeft(node));
  }

  @Override
  public Result branched(FocusNode node) {
    cuts.branched(node, bounds.branched(node));
    return Result.DID_NOT_RUN;
  }

  @Override
  public Result findSolutions(FocusNode node) {
    return runner.last().map(search -> findSolutions(node, search)).orElse(Result.DID_NOT_RUN);
  }

  /** The copies get cuts of at most twice the size of the LP, which their dives then follow. */
  private Result findSolutions(FocusNode node, ClosureSearch search) {
    SolveProgress now = tracker.progress();
    Stop stop = untilScipsLimit(node);
    List<Inequality> light =
        search
            .offers()
            .filter(offers -> search.fits(node))
            .flatMap(offers -> offers.within(2 * now.scip().nonZeros(), stop))
            .map(CutOffer::inequalities)
            .orElse(List.of());
    return heuristic.run(node, search::point, light, now, stop);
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
