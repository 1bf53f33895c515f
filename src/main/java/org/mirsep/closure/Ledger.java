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

  private final Map<SourceKind, Account> accounts = new EnumMap<>(SourceKind.class);
  private long work;

  private static final class Account {
    long nanos;
    long total;
    int calls;
    int found;
    double recentWork;
    double recentGain;
    double share;

    /** Work spent over share: the account that is furthest behind goes next. */
    double clock;
  }

  Ledger(Set<SourceKind> kinds) {
    for (SourceKind kind : kinds) {
      accounts.computeIfAbsent(kind, unused -> new Account()).share = 1.0 / kinds.size();
    }
    if (kinds.contains(SourceKind.APPX_MIR_SEP)) {
      account(SourceKind.APPX_MIR_SEP).clock = 1e9;
    }
  }

  private Account account(SourceKind kind) {
    return accounts.computeIfAbsent(kind, unused -> new Account());
  }

  /** The source, among those that have more to do, whose turn it is. */
  synchronized SourceKind next(List<SourceKind> ready) {
    SourceKind best = ready.get(0);
    for (SourceKind kind : ready) {
      best = account(kind).clock < account(best).clock ? kind : best;
    }
    return best;
  }

  /** How far ahead of its share a source is, in operations of all sources together. */
  synchronized double lead(SourceKind kind) {
    return account(kind).clock - work;
  }

  synchronized void charge(SourceKind kind, long operations, long nanos, List<FoundCut> found) {
    Account account = account(kind);
    account.nanos += nanos;
    account.total += operations;
    account.calls++;
    account.recentWork += operations;
    account.clock += operations / Math.max(account.share, SMALLEST_SHARE);
    work += operations;
    found.forEach(cut -> account(cut.source()).found++);
  }

  /** Credits each new cut with its dual value times its violation, and revises the shares. */
  synchronized void settle(List<CutPool.Member> cuts) {
    double total = cuts.stream().mapToDouble(Ledger::gain).sum();
    for (CutPool.Member cut : cuts) {
      account(cut.found.source()).recentGain += total == 0 ? 0 : gain(cut) / total;
    }
    double rates = accounts.values().stream().mapToDouble(Ledger::rate).sum();
    for (Account account : accounts.values()) {
      account.share = rates == 0 ? account.share : rate(account) / rates;
    }
    for (Account account : accounts.values()) {
      account.recentGain *= MEMORY;
      account.recentWork *= MEMORY;
      account.clock = Math.max(account.clock, work);
    }
  }

  /** In a degenerate round, where all duals are zero, tight cuts share the credit. */
  private static double gain(CutPool.Member cut) {
    return cut.fresh && cut.isTight() ? cut.dual * cut.violation + Double.MIN_NORMAL : 0;
  }

  private static double rate(Account account) {
    return account.recentGain / (account.recentWork + 1e4);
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
