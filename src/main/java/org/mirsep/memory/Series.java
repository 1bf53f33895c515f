package org.mirsep.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is remembered of one kind of model.
 *
 * @param id stays the same as it learns, but is not stored
 * @param sample of the latest model
 * @param runs the searches that it has learnt from; the clock by which entries age
 * @param entries the most promising first
 */
record Series(long id, Sample sample, int runs, List<Entry> entries, StoredHistory solves) {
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

  /** Equal samples are of one kind, so the first can stand for it. */
  static long idOf(Sample first) {
    return Keys.mix(Arrays.hashCode(first.variables())) + Arrays.hashCode(first.rows());
  }

  static Series empty(Sample sample) {
    return new Series(idOf(sample), sample, 0, List.of(), StoredHistory.NONE);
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
    return new Series(id, latest, now, best(all, now), solves);
  }

  Series with(Sample latest, StoredHistory changed) {
    return new Series(id, latest, runs, entries, changed);
  }

  /**
   * With what a stored series has learnt from others. Each counts its own runs, so an entry keeps
   * the number of its idle ones. What has faded here does not come back, unless it has helped there
   * since.
   *
   * @param seen this series as it was when it was last read or written
   */
  Series mergedWith(Series stored, Series seen) {
    int now = Math.max(runs, stored.runs);
    Map<Long, Entry> all = byIdentity(entriesAt(now));
    Map<Long, Entry> known = byIdentity(seen.entries);
    for (Entry entry : stored.entriesAt(now)) {
      Entry before = known.get(entry.recipe().identity());
      if (before == null || entry.helped() > before.helped()) {
        all.merge(entry.recipe().identity(), entry, (a, b) -> a.helped() >= b.helped() ? a : b);
      }
    }
    Sample latest = uses() > seen.uses() ? sample : stored.sample;
    return new Series(
        id, latest, now, best(all, now), solves.mergedWith(stored.solves, seen.solves));
  }

  /** By a clock that is further on. */
  private List<Entry> entriesAt(int now) {
    return entries.stream()
        .map(entry -> new Entry(entry.recipe(), entry.helped(), entry.last() + (now - runs)))
        .toList();
  }

  /** Whether the other has the same latest model, and as many updates. */
  boolean isNoNewerThan(Series other) {
    return idOf(sample) == idOf(other.sample) && uses() <= other.uses();
  }

  /** Grows with each update. */
  long uses() {
    return (long) runs + solves.count();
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
