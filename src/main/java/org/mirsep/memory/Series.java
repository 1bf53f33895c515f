package org.mirsep.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is remembered of one kind of model.
 *
 * @param sample of the latest model
 * @param runs the searches that it has learnt from; the clock by which entries age
 * @param entries the most promising first
 */
record Series(
    Sample sample, int runs, Payoff payoff, List<Entry> entries, StoredExperience solves) {
  static final int MOST_ENTRIES = 4000;
  static final long MOST_NUMBERS = 1_000_000;

  /** An entry outlasts so many idle runs for each in which it has helped, up to a limit. */
  private static final int RUNS_PER_HELP = 5;

  private static final int LONGEST_IDLE = 20;

  /** The promise that an entry keeps through an idle run. */
  private static final double FADING = 0.7;

  /**
   * A recipe and its record.
   *
   * @param helped the runs in which its cut was part of the result
   * @param last the latest of them
   */
  record Entry(StoredRecipe recipe, int helped, int last) {}

  static Series empty(Sample sample) {
    return new Series(sample, 0, Payoff.UNKNOWN, List.of(), StoredExperience.NONE);
  }

  /** After one more search, whose cuts had these recipes, the weightiest first. */
  Series after(Sample latest, List<StoredRecipe> helpful) {
    int now = Math.min(runs, Integer.MAX_VALUE - 1) + 1;
    Map<Long, Entry> old = byIdentity(entries);
    Map<Long, Entry> all = new LinkedHashMap<>();
    for (StoredRecipe recipe : helpful) {
      Entry known = old.get(recipe.identity());
      int before = known == null ? 0 : Math.min(known.helped(), now - 1);
      all.putIfAbsent(recipe.identity(), new Entry(recipe, before + 1, now));
    }
    old.forEach(all::putIfAbsent);
    return new Series(latest, now, payoff, best(all, now), solves);
  }

  Series with(Payoff changed) {
    return new Series(sample, runs, changed, entries, solves);
  }

  Series with(Sample latest, StoredExperience changed) {
    return new Series(latest, runs, payoff, entries, changed);
  }

  /** What both have learnt. What has faded from the one with more runs does not come back. */
  Series mergedWith(Series other) {
    Map<Long, Entry> all = byIdentity(entries);
    byIdentity(other.entries)
        .forEach((key, entry) -> all.merge(key, entry, (a, b) -> a.last() >= b.last() ? a : b));
    int now = Math.max(runs, other.runs);
    return new Series(
        runs == now ? sample : other.sample,
        now,
        payoff.solves() >= other.payoff.solves() ? payoff : other.payoff,
        best(all, now),
        solves.count() >= other.solves.count() ? solves : other.solves);
  }

  long size() {
    return solves.size() + entries.stream().mapToLong(entry -> entry.recipe().size()).sum();
  }

  private static Map<Long, Entry> byIdentity(List<Entry> entries) {
    Map<Long, Entry> map = new LinkedHashMap<>();
    entries.forEach(entry -> map.put(entry.recipe().identity(), entry));
    return map;
  }

  private static List<Entry> best(Map<Long, Entry> all, int now) {
    List<Entry> sorted = new ArrayList<>(all.values());
    sorted.sort(Comparator.comparingDouble(e -> -e.helped() * Math.pow(FADING, now - e.last())));
    List<Entry> kept = new ArrayList<>();
    long room = MOST_NUMBERS;
    for (Entry entry : sorted) {
      boolean alive =
          now - entry.last() < Math.min(LONGEST_IDLE, (long) RUNS_PER_HELP * entry.helped());
      if (alive && kept.size() < MOST_ENTRIES && entry.recipe().size() <= room) {
        kept.add(entry);
        room -= entry.recipe().size();
      }
    }
    return List.copyOf(kept);
  }
}
