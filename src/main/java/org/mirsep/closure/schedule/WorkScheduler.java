package org.mirsep.closure.schedule;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

/**
 * What each source has cost and earned. It shares out further work in proportion to the bound
 * lately gained per operation. Operations are counted, not timed, so runs repeat. Thread-safe.
 */
public final class WorkScheduler {
  /** The weight that a round's cost and gain keep in each later round. */
  private static final double MEMORY = 0.9;

  /** A source that earns nothing gets this share, so that it can come back. */
  private static final double SMALLEST_SHARE = 0.02;

  /** Sums of splits pay only once the pool has matured, so their source starts in debt. */
  private static final double COMBINED_DELAY = 5e6;

  /** Gomory cuts are to be had in the first round only, so their first share is larger. */
  private static final double GOMORY_WEIGHT = 6;

  /** Keeps the rate of a source that has hardly run finite. */
  private static final double SHORTEST_STEP = 1e4;

  private final Map<SourceVariant, Account> accounts = new LinkedHashMap<>();
  private long work;

  private static final class Account {
    SourceTally tally = SourceTally.NONE;
    double recentWork;
    double recentGain;
    double share;

    /** The work that it may still do; negative after a step that was longer than that. */
    double balance;

    /** The grant that would have left this balance. The source with the most goes next. */
    double lead() {
      return balance / share;
    }

    double rate() {
      return recentGain / (recentWork + SHORTEST_STEP);
    }
  }

  /** Opens accounts for the sources that have none. */
  synchronized void open(List<SourceVariant> variants) {
    for (SourceVariant variant : variants) {
      if (!accounts.containsKey(variant)) {
        double weight = variant.kind() == SourceKind.GOMORY ? GOMORY_WEIGHT : 1;
        account(variant).share = weight / variants.size();
        account(variant).balance = variant.kind() == SourceKind.COMBINED ? -COMBINED_DELAY : 0;
      }
    }
  }

  private Account account(SourceVariant variant) {
    return accounts.computeIfAbsent(variant, unused -> new Account());
  }

  /** Shares out the work of a round. What a source has left unused is lost. */
  synchronized void grant(long operations) {
    for (Account account : accounts.values()) {
      account.balance = Math.min(0, account.balance) + account.share * (double) operations;
    }
  }

  /** Whether one of the sources has work left to do from the last grant. */
  synchronized boolean owes(List<SourceVariant> ready) {
    return account(richest(ready)).lead() > 0;
  }

  /** The source whose turn it is. If all are in debt, they get just enough for one to go on. */
  synchronized SourceVariant next(List<SourceVariant> ready) {
    SourceVariant next = richest(ready);
    double lacking = -account(next).lead();
    if (lacking > 0) {
      for (SourceVariant variant : ready) {
        account(variant).balance += lacking * account(variant).share;
      }
    }
    return next;
  }

  private SourceVariant richest(List<SourceVariant> ready) {
    SourceVariant best = ready.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (SourceVariant variant : ready) {
      double lead = account(variant).lead();
      if (lead > most) {
        most = lead;
        best = variant;
      }
    }
    return best;
  }

  synchronized void charge(SourceVariant variant, long operations, SourceTally call) {
    Account account = account(variant);
    account.tally = account.tally.plus(call);
    account.recentWork += (double) operations;
    account.balance -= (double) operations;
    work += operations;
  }

  /** What a new cut has added to the bound. */
  public record Credit(SourceVariant source, double gain) {}

  /** Credits the sources with their part of a round's gain, and revises the shares. */
  public synchronized void settle(List<Credit> credits) {
    double total = 0;
    for (Credit credit : credits) {
      total += credit.gain();
    }
    for (Credit credit : credits) {
      account(credit.source()).recentGain += credit.gain() / total;
    }
    double rates = 0;
    for (Account account : accounts.values()) {
      rates += account.rate();
    }
    for (Account account : accounts.values()) {
      if (rates > 0) {
        account.share = Math.max(SMALLEST_SHARE, account.rate() / rates);
      }
      account.recentGain *= MEMORY;
      account.recentWork *= MEMORY;
    }
  }

  public synchronized long work() {
    return work;
  }

  /** With no cut counted as kept. */
  public synchronized Map<SourceKind, SourceTally> tallies() {
    Map<SourceKind, SourceTally> tallies = new EnumMap<>(SourceKind.class);
    accounts.forEach((variant, own) -> tallies.merge(variant.kind(), own.tally, SourceTally::plus));
    return tallies;
  }
}
