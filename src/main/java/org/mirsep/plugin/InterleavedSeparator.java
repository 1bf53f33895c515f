package org.mirsep.plugin;

import java.util.List;
import java.util.Optional;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.CutSelector;
import org.mirsep.plugin.policy.SearchBudget;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.Separator.Result;

/**
 * Effort 0: a search that accompanies the whole solve. It takes turns with SCIP, at the root and in
 * the tree, for the share of the time that it has earned; with several threads it runs beside SCIP.
 */
final class InterleavedSeparator implements SeparatorMode {
  /** SCIP's work grows by this factor between turns. */
  private static final double TURN_SPACING = 1.2;

  /** And by this between restarts. */
  private static final double RESTART_SPACING = 2;

  private final Host host;
  private final StatisticsRecorder statistics;
  private final SearchRunner runner;
  private final CutTransfer transfer;
  private final ProgressTracker tracker = new ProgressTracker();
  private double nextTurn;
  private double nextRestart;
  private double rootAtSnapshot;
  private int abandonedRun;

  InterleavedSeparator(Host host, StatisticsRecorder statistics) {
    this.host = host;
    this.statistics = statistics;
    runner = new SearchRunner(host, statistics);
    transfer = new CutTransfer(host, statistics);
    statistics.explain(Reason.EASY);
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    if (node.run() == abandonedRun) {
      return Result.DID_NOT_RUN;
    }
    tracker.observe(node);
    SolveProgress.Scip scip = tracker.progress(Double.NEGATIVE_INFINITY).scip();
    runner.update(scip.cutoff());
    // The last call at the root is the last chance to hand over cuts without a restart.
    boolean lastChance = !early && node.isRoot();
    Result result = Result.DID_NOT_RUN;
    if ((scip.work() >= nextTurn || lastChance) && node.isSeparable()) {
      nextTurn = TURN_SPACING * scip.work();
      result = takeTurn(node);
    }
    return result == Result.DID_NOT_RUN && !node.isRoot() ? node.separatePool() : result;
  }

  private SolveProgress progress(FocusNode node) {
    return tracker.progress(
        runner.searchAt(node).map(Search::bound).orElse(Double.NEGATIVE_INFINITY));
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
      return runner
          .searchAt(node)
          .map(search -> handOver(node, search, limits))
          .orElse(Result.DID_NOT_RUN);
    } finally {
      statistics.spent(clock.elapsed());
    }
  }

  private void searchInline(FocusNode node, SearchLimits limits) {
    double seconds = limits.seconds(node.secondsLeft(1), statistics.seconds());
    long steps = stepsDue(node, limits);
    if (steps == 0 || !admits(node, seconds)) {
      return;
    }
    Stop stop = Stop.after(seconds).or(node::isInterrupted);
    Search search = freshSearch(node).orElseGet(() -> renew(node, limits));
    for (int left = limits.rounds(); steps > 0; ) {
      Search.Slice done = runner.run(search, steps, left, stop);
      tracker.noteSlice(done, search.bound());
      left -= done.rounds();
      steps = left > 0 && done.canGoOn() ? stepsDue(node, limits) : 0;
    }
  }

  private long stepsDue(FocusNode node, SearchLimits limits) {
    if (freshSearch(node).filter(Search::isOver).isPresent()) {
      return 0;
    }
    SolveProgress now = progress(node);
    long slice = SearchBudget.slice(now);
    double granted = limits.grantedSteps(now.scip().work()) - now.search().work();
    if (granted >= 1) {
      return Math.min((long) granted, slice);
    }
    if (!limits.adapts() && now.search().work() == 0) {
      statistics.explain(Reason.NO_BUDGET);
    }
    return limits.adapts() && SearchBudget.hasEarnedSlice(now, limits.isEager()) ? slice : 0;
  }

  private void searchBeside(FocusNode node, SearchLimits limits) {
    Optional<Search> fresh = freshSearch(node);
    if (fresh.isPresent() && (fresh.get().isOver() || runner.isBusy())) {
      return;
    }
    double seconds = limits.seconds(Double.POSITIVE_INFINITY, statistics.seconds());
    if (admits(node, seconds)) {
      Search search = fresh.orElseGet(() -> renew(node, limits));
      runner.runBeside(search, SearchBudget.slice(progress(node)), limits.rounds(), seconds);
    }
  }

  private boolean admits(FocusNode node, double seconds) {
    Optional<Reason> obstacle = SearchLimits.obstacle(node, seconds);
    obstacle.ifPresentOrElse(statistics::explain, statistics::called);
    return obstacle.isEmpty();
  }

  /** The search, unless SCIP's root has moved on and overtaken it. */
  private Optional<Search> freshSearch(FocusNode node) {
    double root = tracker.progress(Double.NEGATIVE_INFINITY).scip().rootBound();
    return runner
        .searchAt(node)
        .filter(search -> search.rounds() == 0 || root <= Math.max(rootAtSnapshot, search.bound()));
  }

  private Search renew(FocusNode node, SearchLimits limits) {
    rootAtSnapshot = tracker.progress(Double.NEGATIVE_INFINITY).scip().rootBound();
    return runner.renew(node, limits);
  }

  private Result handOver(FocusNode node, Search search, SearchLimits limits) {
    ClosureOutcome outcome = search.outcome().orElse(null);
    if (outcome == null) {
      return Result.DID_NOT_RUN;
    }
    double bound = CutTransfer.safeBound(search, outcome);
    SolveProgress now = tracker.progress(bound);
    if (bound >= now.scip().cutoff() && Double.isFinite(bound)) {
      return transfer.closeTree(node, search, outcome);
    }
    List<KeptCut> chosen = limits.choose(outcome);
    long terms = chosen.stream().mapToLong(kept -> kept.cut().inequality().terms().size()).sum();
    if (!CutSelector.pays(now, terms, limits.settings().number(Setting.MINGAIN))) {
      if (now.lead() > 0) {
        statistics.refused();
      }
      return Result.DID_NOT_RUN;
    }
    if (!node.isRoot() && node.mayRestart()) {
      if (now.scip().work() >= nextRestart && transfer.restart(node, search, outcome, chosen)) {
        nextRestart = RESTART_SPACING * now.scip().work();
        abandonedRun = node.run();
        tracker.noteHandover(bound);
      }
      return Result.DID_NOT_RUN;
    }
    tracker.noteHandover(node.isRoot() ? bound : Double.NEGATIVE_INFINITY);
    return transfer.addRows(node, search, outcome, chosen);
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
