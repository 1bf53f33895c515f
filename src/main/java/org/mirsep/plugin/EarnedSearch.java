package org.mirsep.plugin;

import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.plugin.Account.Idle;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.Separator.Result;

/**
 * Effort 0: a search that accompanies the whole solve. It takes turns with SCIP, at the root and in
 * the tree, for the share of the time that it has earned; with several threads it runs beside SCIP.
 */
final class EarnedSearch implements Effort {
  /**
   * SCIP's seconds before the first turn, which also pays for loading and compiling the engine. The
   * smallest models wait less, as a short search does most for them.
   */
  private static final double LATEST_FIRST_TURN = 1;

  private static final double FIRST_TURN_PER_NON_ZERO = 5e-4;
  private static final double EARLIEST_FIRST_TURN = 0.15;

  /** The search has this share of SCIP's time until it has had the rounds to show its worth. */
  private static final double TRIAL_SHARE = 0.2;

  private static final double TRIAL_ROUNDS = 10;

  /** In fewer steps, a search gets little further than its first LP. */
  private static final double LEAST_SLICE = 5e6;

  private static final double LEAST_SLICE_PER_NON_ZERO = 4000;

  /** Work that the user has granted is used once it makes this part of such a slice. */
  private static final double GRANTED_PART = 0.1;

  /** A slice is this part of the work so far, so that a long solve has few. */
  private static final double SLICE_PART = 0.25;

  /** SCIP's time grows by this factor between turns. */
  private static final double TURN_SPACING = 1.2;

  private static final double ROOT_SPACING = 1.5;

  /** A search starts anew once SCIP's root has passed it by this part of its recent gain. */
  private static final double OVERTAKEN = 0.1;

  private final Host host;
  private final Account account;
  private final Handover handover;
  private final WorkMeter meter = new WorkMeter();
  private final GainCurve scipGains = new GainCurve();
  private final GainCurve searchGains = new GainCurve();
  private final SideThread side = new SideThread();
  private Policy policy;
  private RootRounds rootRounds = new RootRounds();
  private double inherited;
  private double bestSearched = Double.NEGATIVE_INFINITY;
  private @Nullable Search search;
  private int searchRun;
  private double searchRoot;
  private int run;
  private double first = Double.NaN;
  private double root;
  private double tree;
  private double treeGain;
  private int rounds;
  private double nextTurn;

  EarnedSearch(Host host, Account account, long nonZeros) {
    this.host = host;
    this.account = account;
    policy = Policy.of(host);
    handover = new Handover(account);
    if (!policy.isEager()) {
      double wait = policy.isBeside() ? 0 : FIRST_TURN_PER_NON_ZERO * (double) nonZeros;
      nextTurn = Math.min(LATEST_FIRST_TURN, EARLIEST_FIRST_TURN + wait);
    }
    account.explain(Idle.EASY);
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    observe(node);
    side.rethrow();
    Search current = search;
    boolean live = current != null && searchRun == run;
    if (current != null && live && policy.isBeside() && current.bound() > tree) {
      tree = handover.passBound(node, current, standing(node));
    }
    boolean skip = early && rootRounds.skips(meter.scip(), standing(node));
    // The last call at the root is the last chance to hand over cuts without a restart.
    boolean lastChance = live && !early && node.isRoot();
    boolean due = (meter.scip() >= nextTurn || lastChance) && node.isSeparable();
    Result result = due ? timedTurn(node) : Result.DID_NOT_RUN;
    return skip && result != Result.CUTOFF ? Result.NEW_ROUND : result;
  }

  private Result timedTurn(FocusNode node) {
    boolean patient = node.isRoot() && search != null && !policy.isBeside();
    nextTurn = Math.max(nextTurn, (patient ? ROOT_SPACING : TURN_SPACING) * meter.scip());
    Stop clock = Stop.never();
    try {
      return turn(node);
    } finally {
      account.spent(clock.elapsed());
    }
  }

  /** Credits SCIP with what it has added to the best bound that it had. */
  private void observe(FocusNode node) {
    boolean atRoot = node.isRoot();
    meter.readScip(node.counts(), atRoot, node.seconds(), node.timeLimit());
    double bound = node.dualBound();
    if (node.run() != run) {
      run = node.run();
      rootRounds = new RootRounds();
      inherited = bound;
      root = bound;
      tree = bound;
    }
    root = atRoot ? node.lpBound() : root;
    scipGains.add(meter.scip(), bound - tree);
    // A restart keeps the old tree's bound, which the search must beat as well.
    treeGain = atRoot ? Math.max(0, inherited - root) : treeGain + Math.max(0, bound - tree);
    tree = bound;
    first = Double.isFinite(first) ? first : root;
  }

  private Standing standing(FocusNode node) {
    Search current = search;
    double bound = current == null || searchRun != run ? Double.NEGATIVE_INFINITY : current.bound();
    return new Standing(first, root, tree, treeGain, bound, node.cutoff());
  }

  private Result turn(FocusNode node) {
    policy = Policy.of(host);
    int threads = policy.settings().search().threads();
    double seconds = policy.seconds(node.secondsLeft(threads), account.seconds());
    boolean works = account.admits(node, seconds) && (policy.isBeside() || stepsDue(node) > 0);
    Plugin.log()
        .debug(
            "mirsep: TURN clock {} counted {} {} root {}",
            node.seconds(),
            meter.scipSteps() / 1e9,
            node.counts(),
            node.isRoot());
    if (works) {
      if (policy.isBeside()) {
        workBeside(node);
      } else {
        side.halt();
        work(node, Stop.after(seconds).or(node::isInterrupted));
      }
    }
    Search current = search;
    if (current == null || searchRun != run) {
      return Result.DID_NOT_RUN;
    }
    Standing now = standing(node);
    Result result = handover.passCuts(node, current, policy, now, meter.scip() + meter.search());
    if (result == Result.SEPARATED) {
      rootRounds.noteDelivery(now);
    }
    tree = handover.passBound(node, current, now);
    return works || result != Result.DID_NOT_FIND ? result : Result.DID_NOT_RUN;
  }

  /** The size of the slice that the search has earned, or 0. */
  private long stepsDue(FocusNode node) {
    Search current = search;
    if (current != null && current.isOver() && !isOutdated(current, node)) {
      return 0;
    }
    double least = slice(node.counts().nonZeros(), 0);
    double slice = slice(node.counts().nonZeros(), meter.searchSteps());
    double granted = policy.grantedSteps(meter.scipSteps()) - meter.searchSteps();
    if (granted > GRANTED_PART * least) {
      return (long) Math.min(granted, slice);
    }
    if (!policy.adapts()) {
      account.explain(Idle.NO_BUDGET);
      return 0;
    }
    Standing now = standing(node);
    if (current == null && policy.isEager()) {
      return (long) slice;
    }
    if (Payoff.isNearEnd(now, scipGains.recent()) && !node.isRoot()) {
      return 0;
    }
    if (current == null) {
      return slice / WorkMeter.STEPS <= TRIAL_SHARE * meter.scip() ? (long) slice : 0;
    }
    double share = Payoff.share(now, node.isRoot(), searchGains.recent(), scipGains.recent());
    share = rounds < TRIAL_ROUNDS ? Math.max(share, TRIAL_SHARE) : share;
    return meter.search() < share * meter.scip() ? (long) slice : 0;
  }

  private static double slice(long nonZeros, double stepsSoFar) {
    return Math.max(
        LEAST_SLICE + LEAST_SLICE_PER_NON_ZERO * (double) nonZeros, SLICE_PART * stepsSoFar);
  }

  private void work(FocusNode node, Stop stop) {
    account.called();
    int roundsLeft = policy.rounds();
    do {
      long steps = stepsDue(node);
      double clock = node.seconds();
      Search current = currentSearch(node);
      long stepsBefore = current.steps();
      double gainBefore = current.gain();
      int roundsBefore = current.rounds();
      current.advance(steps, roundsLeft, node.cutoff(), stop);
      rounds += current.rounds() - roundsBefore;
      roundsLeft -= current.rounds() - roundsBefore;
      meter.addSearch(current.steps() - stepsBefore, node.seconds() - clock);
      // What an earlier search had reached is no news.
      searchGains.add(
          meter.search(), Math.min(current.gain() - gainBefore, current.bound() - bestSearched));
      bestSearched = Math.max(bestSearched, current.bound());
      Plugin.log()
          .debug(
              "mirsep: {} s of search against {} s of SCIP, gains {} against {}, {} rounds, {} steps: {}",
              meter.search(),
              meter.scip(),
              searchGains.recent(),
              scipGains.recent(),
              current.rounds(),
              meter.searchSteps(),
              standing(node));
      if (current.isOver() || current.bound() > node.cutoff()) {
        return;
      }
    } while (roundsLeft > 0 && !stop.requested() && stepsDue(node) > 0);
  }

  private void workBeside(FocusNode node) {
    Search old = search;
    if (old != null && !isOutdated(old, node) && (old.isOver() || side.isBusy())) {
      return;
    }
    side.halt();
    account.called();
    Search current = currentSearch(node);
    double cutoff = node.cutoff();
    double seconds = policy.seconds(Double.POSITIVE_INFINITY, account.seconds());
    int allowed = policy.rounds();
    side.start(
        Stop.after(seconds).or(() -> !host.isSolving()),
        stop -> {
          int last = (int) Math.min(Integer.MAX_VALUE, (long) current.rounds() + allowed);
          do {
            double slice = slice(current.nonZeros(), current.steps());
            current.advance((long) slice, last - current.rounds(), cutoff, stop);
          } while (!current.isOver()
              && !stop.requested()
              && current.rounds() < last
              && current.bound() <= cutoff);
          account.spent(stop.elapsed());
        });
  }

  /** Whether SCIP has restarted since the snapshot, or has a better root by now. */
  private boolean isOutdated(Search current, FocusNode node) {
    return searchRun != run
        || (Double.isFinite(current.bound())
            && root - current.bound() > OVERTAKEN * searchGains.recent()
            && root > searchRoot);
  }

  private Search currentSearch(FocusNode node) {
    Search old = search;
    if (old != null && !isOutdated(old, node)) {
      return old;
    }
    Search fresh = new Search(node, policy, host.library());
    searchRoot = root;
    search = fresh;
    searchRun = run;
    if (old != null) {
      fresh.learnFrom(old);
      old.close();
    }
    return fresh;
  }

  @Override
  public void pause() {
    side.halt();
  }

  @Override
  public void close() {
    side.halt();
    if (search != null) {
      search.close();
    }
  }
}
