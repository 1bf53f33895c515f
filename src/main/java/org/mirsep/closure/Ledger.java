package org.mirsep.closure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.SourceTally;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;

/**
 * What each source has cost and earned. It shares out further work in proportion to the bound
 * lately gained per operation. Operations are counted, not timed, so runs repeat. Thread-safe.
 */
final class Ledger {
  /** The weight that a round's cost and gain keep in each later round. */
  private static final double MEMORY = 0.85;

  /** Even a source that earns nothing gets this share, or it could never come back. */
  private static final double SMALLEST_SHARE = 0.04;

  /** Starting a sub-SCIP takes longer than many whole runs, so it starts in debt. */
  private static final double SUB_MIP_DELAY = 3e7;

  /** Shares grow with this power of the gain per operation. */
  private static final double SHARPNESS = 1;

  /** Keeps the rate of a source that has hardly run finite. */
  private static final double SHORTEST_STEP = 1e4;

  private final Map<SourceKind, Account> accounts = new EnumMap<>(SourceKind.class);
  private long work;

  private static final class Account {
    long nanos;
    int calls;
    int found;
    double recentWork;
    double recentGain;
    double share = SMALLEST_SHARE;

    /** The work that it may still do; negative after a step that was longer than that. */
    double balance;
  }

  Ledger(Set<SourceKind> kinds) {
    for (SourceKind kind : kinds) {
      accounts.computeIfAbsent(kind, unused -> new Account()).share = 1.0 / kinds.size();
    }
    if (kinds.contains(SourceKind.APPX_MIR_SEP)) {
      account(SourceKind.APPX_MIR_SEP).balance = -SUB_MIP_DELAY;
    }
  }

  private Account account(SourceKind kind) {
    return accounts.computeIfAbsent(kind, unused -> new Account());
  }

  /** Shares out the work of a round. What a source has left unused is lost. */
  synchronized void grant(long operations) {
    for (Account account : accounts.values()) {
      account.balance = Math.min(0, account.balance) + account.share * operations;
    }
  }

  /** Whether one of the sources has work left to do from the last grant. */
  synchronized boolean owes(List<SourceKind> ready) {
    return account(richest(ready)).balance > 0;
  }

  /** The source whose turn it is. If all are in debt, they get just enough for one to go on. */
  synchronized SourceKind next(List<SourceKind> ready) {
    SourceKind next = richest(ready);
    double lacking = Math.max(0, -account(next).balance / account(next).share);
    for (SourceKind kind : ready) {
      account(kind).balance += lacking * account(kind).share;
    }
    return next;
  }

  private SourceKind richest(List<SourceKind> ready) {
    SourceKind best = ready.get(0);
    for (SourceKind kind : ready) {
      Account account = account(kind);
      boolean richer =
          account.balance * account(best).share > account(best).balance * account.share;
      best = richer ? kind : best;
    }
    return best;
  }

  synchronized void charge(SourceKind kind, long operations, long nanos, List<FoundCut> found) {
    Account account = account(kind);
    account.nanos += nanos;
    account.calls++;
    account.recentWork += operations;
    account.balance -= operations;
    work += operations;
    found.forEach(cut -> account(cut.source()).found++);
  }

  /** Credits each new cut with its dual value times its violation, and revises the shares. */
  synchronized void settle(List<CutPool.Member> cuts) {
    double total = cuts.stream().mapToDouble(Ledger::gain).sum();
    for (CutPool.Member cut : cuts) {
      account(cut.found.source()).recentGain += total == 0 ? 0 : gain(cut) / total;
    }
    account(SourceKind.GOMORY).recentGain = 0;
    double rates = accounts.values().stream().mapToDouble(Ledger::rate).sum();
    for (Account account : accounts.values()) {
      account.share = rates == 0 ? account.share : Math.max(SMALLEST_SHARE, rate(account) / rates);
    }
    for (Account account : accounts.values()) {
      account.recentGain *= MEMORY;
      account.recentWork *= MEMORY;
    }
  }

  /** In a degenerate round, where all duals are zero, tight cuts share the credit. */
  private static double gain(CutPool.Member cut) {
    return cut.fresh && cut.isTight() ? cut.dual * cut.violation + Double.MIN_NORMAL : 0;
  }

  private static double rate(Account account) {
    return Math.pow(account.recentGain / (account.recentWork + SHORTEST_STEP), SHARPNESS);
  }

  synchronized long work() {
    return work;
  }

  synchronized Map<SourceKind, SourceTally> tallies(List<KeptCut> kept) {
    Map<SourceKind, SourceTally> tallies = new EnumMap<>(SourceKind.class);
    accounts.forEach(
        (kind, account) -> {
          int count = (int) kept.stream().filter(cut -> cut.source() == kind).count();
          tallies.put(
              kind, new SourceTally(account.nanos / 1e9, account.calls, account.found, count));
        });
    return tallies;
  }
}
