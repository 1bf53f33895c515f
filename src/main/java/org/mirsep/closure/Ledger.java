package org.mirsep.closure;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.SourceTally;
import org.mirsep.source.Arm;
import org.mirsep.source.SourceKind;

/**
 * What each source has cost and earned. It shares out further work in proportion to the bound
 * lately gained per operation. Operations are counted, not timed, so runs repeat. Thread-safe.
 */
final class Ledger {
  /** The weight that a round's cost and gain keep in each later round. */
  private static final double MEMORY = 0.85;

  /** Even a source that earns nothing gets this share, or it could never come back. */
  private static final double SMALLEST_SHARE = 0.02;

  /** Sums of splits pay only once the pool has matured, so their source starts in debt. */
  private static final double COMBINED_DELAY = 5e6;

  /** Keeps the rate of a source that has hardly run finite. */
  private static final double SHORTEST_STEP = 1e4;

  private final Map<Arm, Account> accounts = new LinkedHashMap<>();
  private long work;

  private static final class Account {
    long nanos;
    int calls;
    int found;
    double recentWork;
    double recentGain;
    double share;

    /** The work that it may still do; negative after a step that was longer than that. */
    double balance;

    double rate() {
      return recentGain / (recentWork + SHORTEST_STEP);
    }
  }

  /** Opens accounts, with equal shares, for the sources that have none. */
  synchronized void open(List<Arm> arms) {
    for (Arm arm : arms) {
      if (!accounts.containsKey(arm)) {
        account(arm).share = 1.0 / arms.size();
        account(arm).balance = arm.kind() == SourceKind.COMBINED ? -COMBINED_DELAY : 0;
      }
    }
  }

  private Account account(Arm arm) {
    return accounts.computeIfAbsent(arm, unused -> new Account());
  }

  /** Shares out the work of a round. What a source has left unused is lost. */
  synchronized void grant(long operations) {
    for (Account account : accounts.values()) {
      account.balance = Math.min(0, account.balance) + account.share * (double) operations;
    }
  }

  /** Whether one of the sources has work left to do from the last grant. */
  synchronized boolean owes(List<Arm> ready) {
    return account(richest(ready)).balance > 0;
  }

  /** The source whose turn it is. If all are in debt, they get just enough for one to go on. */
  synchronized Arm next(List<Arm> ready) {
    Arm next = richest(ready);
    double lacking = Math.max(0, -account(next).balance / account(next).share);
    for (Arm arm : ready) {
      account(arm).balance += lacking * account(arm).share;
    }
    return next;
  }

  private Arm richest(List<Arm> ready) {
    Arm best = ready.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (Arm arm : ready) {
      Account account = account(arm);
      if (account.balance / account.share > most) {
        most = account.balance / account.share;
        best = arm;
      }
    }
    return best;
  }

  synchronized void charge(Arm arm, long operations, long nanos, int found) {
    Account account = account(arm);
    account.nanos += nanos;
    account.calls++;
    account.found += found;
    account.recentWork += (double) operations;
    account.balance -= (double) operations;
    work += operations;
  }

  /** Credits each new cut with its dual value times its violation, and revises the shares. */
  synchronized void settle(List<CutPool.Member> cuts) {
    double total = 0;
    for (CutPool.Member cut : cuts) {
      total += gain(cut);
    }
    for (CutPool.Member cut : cuts) {
      if (gain(cut) > 0) {
        account(cut.found.arm()).recentGain += gain(cut) / total;
      }
    }
    double rates = 0;
    for (Account account : accounts.values()) {
      rates += account.rate();
    }
    for (Account account : accounts.values()) {
      account.share = rates == 0 ? account.share : Math.max(SMALLEST_SHARE, account.rate() / rates);
      account.recentGain *= MEMORY;
      account.recentWork *= MEMORY;
    }
  }

  /**
   * In a degenerate round, where all duals are zero, tight cuts share the credit. Gomory cuts get
   * none, as their source never runs again.
   */
  private static double gain(CutPool.Member cut) {
    boolean counts = cut.fresh && cut.isTight() && cut.found.arm().kind() != SourceKind.GOMORY;
    return counts ? cut.dual * cut.violation + Double.MIN_NORMAL : 0;
  }

  synchronized long work() {
    return work;
  }

  synchronized Map<SourceKind, SourceTally> tallies(List<KeptCut> kept) {
    Map<SourceKind, SourceTally> tallies = new EnumMap<>(SourceKind.class);
    accounts.forEach(
        (arm, own) -> {
          int count = (int) kept.stream().filter(cut -> cut.source() == arm.kind()).count();
          SourceTally other = tallies.getOrDefault(arm.kind(), new SourceTally(0, 0, 0, 0));
          tallies.put(
              arm.kind(),
              new SourceTally(
                  other.seconds() + own.nanos / 1e9,
                  other.calls() + own.calls,
                  other.found() + own.found,
                  count));
        });
    return tallies;
  }
}
