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

  private static final double EARLIEST_FIRST_TURN = 0.15;
  private static final double FIRST_TURN_PER_NON_ZERO = 5e-4;

  /** SCIP's time grows by this factor between turns; at the root, it needs whole rounds. */
  private static final double TURN_SPACING = 1.2;

  private static final double ROOT_SPACING = 1.5;

  /** The search has this share of SCIP's time until it has had the rounds to show its worth. */
  private static final double TRIAL_SHARE = 0.2;

  private static final double TRIAL_ROUNDS = 10;

  /** At a slow first root, the trial lasts for so much work, and goes on if the bound has moved. */
  private static final double TRIAL_STEPS = 6e8;

  /** A root that takes so long marks a hard model, which is worth a longer trial. */
  private static final double SLOW_ROOT_SECONDS = 2.5;

  private static final double SLOW_ROOT_SHARE = 0.7;

  /** In this part of a time limit, the search lets SCIP finish its root and look for solutions. */
  private static final double WAIT_FROM = 0.35;

  private static final double WAIT_UNTIL = 0.6;

  /** In fewer steps, a search gets little further than its first LP. */
  private static final double LEAST_SLICE = 5e6;

  private static final double LEAST_SLICE_PER_NON_ZERO = 4000;

  /** Work that the user has granted is used once it makes this part of such a slice. */
  private static final double GRANTED_PART = 0.1;

  /** A slice is this part of the work so far. Beside SCIP, a time limit wastes the last one. */
  private static final double SLICE_PART = 0.25;

  private static final double SLICE_PART_BESIDE = 0.1;

  /** A search starts anew from SCIP's LP once it trails that by this part of its recent gain. */
  private static final double OVERTAKEN = 0.5;

  /** Before so many rounds and so much work, its gains say too little for that. */
  private static final int SETTLING_ROUNDS = 5;

  private static final double SETTLING_STEPS = 6e8;

  private final Host host;
  private final Account account;
  private final Handover handover;
  private final SolveHistory history = new SolveHistory();
  private final WorkMeter meter = history.meter();
  private final SideThread side = new SideThread();
  private Policy policy;
  private RootRounds rootRounds = new RootRounds();
  private @Nullable Search search;
  private boolean restarted;
  private double rootAtSnapshot;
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
    side.rethrow();
    if (history.observe(node)) {
      restarted = true;
      rootRounds = new RootRounds();
    }
    Search live = liveSearch();
    if (live != null && policy.isBeside()) {
      history.noteRaised(handover.passBound(node, live, standing()));
    }
    boolean skip = early && rootRounds.skips(meter.scip(), meter.usedPart(), standing());
    // The last call at the root is the last chance to hand over cuts without a restart.
    boolean lastChance = live != null && !early && node.isRoot();
    boolean due = (meter.scip() >= nextTurn || lastChance) && node.isSeparable();
    Result result = due ? takeTurn(node) : Result.DID_NOT_RUN;
    return skip && result != Result.CUTOFF ? Result.NEW_ROUND : result;
  }

  /** The search on the present run's problem, if there is one. */
  private @Nullable Search liveSearch() {
    return restarted ? null : search;
  }

  private Standing standing() {
    Search live = liveSearch();
    return history.standing(live == null ? Double.NEGATIVE_INFINITY : live.bound());
  }

  private Result takeTurn(FocusNode node) {
    Stop clock = Stop.never();
    policy = Policy.of(host);
    boolean patient = node.isRoot() && search != null && !policy.isBeside();
    nextTurn = Math.max(nextTurn, (patient ? ROOT_SPACING : TURN_SPACING) * meter.scip());
    try {
      boolean worked = policy.isBeside() ? workBeside(node) : work(node);
      Search live = liveSearch();
      if (live == null) {
        return Result.DID_NOT_RUN;
      }
      Standing now = standing();
      Result result = handover.passCuts(node, live, policy, now, meter.scip() + meter.search());
      if (result == Result.SEPARATED) {
        rootRounds.noteDelivery(now);
      }
      history.noteRaised(handover.passBound(node, live, now));
      return worked || result != Result.DID_NOT_FIND ? result : Result.DID_NOT_RUN;
    } finally {
      account.spent(clock.elapsed());
    }
  }

  /** Searches for as long as has been earned, and returns whether that was any time at all. */
  private boolean work(FocusNode node) {
    side.halt();
    double seconds = policy.seconds(node.secondsLeft(1), account.seconds());
    long steps = account.admits(node, seconds) ? stepsDue(node) : 0;
    if (steps == 0) {
      return false;
    }
    account.called();
    Stop stop = Stop.after(seconds).or(node::isInterrupted);
    for (int left = policy.rounds(); steps > 0; ) {
      double clock = node.seconds();
      Search current = currentSearch(node);
      Search.Slice done = current.advance(steps, left, node.cutoff(), stop);
      history.noteSlice(done.steps(), node.seconds() - clock, done.gain(), current.bound());
      rounds += done.rounds();
      left -= done.rounds();
      Plugin.log()
          .debug(
              "mirsep: {} s of search against {} s of SCIP, share {}: {}, {}",
              meter.search(),
              meter.scip(),
              history.share(standing()),
              done,
              standing());
      steps = left > 0 && done.canGoOn() ? stepsDue(node) : 0;
    }
    return true;
  }

  /** The size of the slice that the search has earned, or 0. */
  private long stepsDue(FocusNode node) {
    Search last = search;
    if (last != null && last.isOver() && !isOutdated(last)) {
      return 0;
    }
    long nonZeros = node.counts().nonZeros();
    long slice = slice(nonZeros, SLICE_PART * meter.searchSteps());
    double granted = policy.grantedSteps(meter.scipSteps()) - meter.searchSteps();
    if (granted > GRANTED_PART * (double) slice(nonZeros, 0)) {
      return Math.min((long) granted, slice);
    }
    if (!policy.adapts()) {
      account.explain(Idle.NO_BUDGET);
      return 0;
    }
    Standing now = standing();
    boolean earned;
    if (last == null) {
      earned = (double) slice / WorkMeter.STEPS <= TRIAL_SHARE * meter.scip() || policy.isEager();
    } else {
      double share = Math.min(share(now), Payoff.mostShareAfter(meter.scip()));
      earned = meter.search() < share * meter.scip();
    }
    return earned && !history.isNearEnd(now) ? slice : 0;
  }

  private double share(Standing now) {
    if (now.branched()) {
      return Math.max(history.share(now), rounds < TRIAL_ROUNDS ? TRIAL_SHARE : 0);
    }
    boolean onTrial = rounds < TRIAL_ROUNDS;
    if (!onTrial && meter.usedPart() > WAIT_FROM && meter.usedPart() < WAIT_UNTIL) {
      return 0;
    }
    boolean hopeful = onTrial || meter.searchSteps() < TRIAL_STEPS || history.hasSearchGained();
    boolean slow = hopeful && meter.scip() > SLOW_ROOT_SECONDS;
    return Math.max(history.share(now), slow ? SLOW_ROOT_SHARE : onTrial ? TRIAL_SHARE : 0);
  }

  private static long slice(long nonZeros, double wanted) {
    return (long) Math.max(LEAST_SLICE + LEAST_SLICE_PER_NON_ZERO * (double) nonZeros, wanted);
  }

  /** Sets the other threads to work unless they are at it, and returns whether it did. */
  private boolean workBeside(FocusNode node) {
    Search last = search;
    if (last != null && !isOutdated(last) && (last.isOver() || side.isBusy())) {
      return false;
    }
    side.halt();
    double seconds = policy.seconds(Double.POSITIVE_INFINITY, account.seconds());
    if (!account.admits(node, seconds)) {
      return false;
    }
    account.called();
    Search current = currentSearch(node);
    double cutoff = node.cutoff();
    int allowed = policy.rounds();
    side.start(
        Stop.after(seconds).or(() -> !host.isSolving()),
        stop -> {
          int left = allowed;
          Search.Slice done;
          do {
            long steps = slice(current.nonZeros(), SLICE_PART_BESIDE * (double) current.steps());
            done = current.advance(steps, left, cutoff, stop);
            left -= done.rounds();
          } while (left > 0 && done.canGoOn());
          account.spent(stop.elapsed());
        });
    return true;
  }

  /** Whether SCIP has restarted since the snapshot, or its root has left the search behind. */
  private boolean isOutdated(Search last) {
    double root = standing().root();
    double behind = root - last.bound();
    boolean settled =
        (last.rounds() >= SETTLING_ROUNDS && last.steps() >= SETTLING_STEPS) || last.isOver();
    return restarted
        || (settled
            && root > rootAtSnapshot
            && Double.isFinite(behind)
            && behind > OVERTAKEN * last.recentGain());
  }

  private Search currentSearch(FocusNode node) {
    Search last = search;
    if (last != null && !isOutdated(last)) {
      return last;
    }
    Search fresh = new Search(node, policy, host.library());
    search = fresh;
    restarted = false;
    rootAtSnapshot = standing().root();
    if (last != null) {
      fresh.learnFrom(last);
      last.close();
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
