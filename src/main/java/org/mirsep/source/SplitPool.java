package org.mirsep.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Proof;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.IndexedVector;
import org.mirsep.model.sparse.SparseVector;

/**
 * The splits worth trying again, with their record: each integer variable's own, and those of cuts
 * that have been tight. A split that helped once usually helps at the next point. Thread-safe.
 */
public final class SplitPool {
  private static final int MOST_SPLITS = 1500;
  private static final long MOST_TERMS = 3_000_000;

  /** Keeps a split that has failed from waiting for ever. */
  private static final double BASE_PROMISE = 0.02;

  private final Map<Integer, Entry> units = new LinkedHashMap<>();
  private final Map<Long, Entry> learned = new LinkedHashMap<>();
  private final Accumulator scratch;
  private final int variables;
  private int round;
  private long terms;

  /** A split over all variables, and how it has done. Races on its record cost only order. */
  public static final class Entry {
    private final IndexedVector split;
    private volatile SparseVector hint = SparseVector.EMPTY;
    private volatile double promise = 0.5;
    private volatile int lastTried;
    private int lastUseful;

    private Entry(SparseVector split, int variables, int round) {
      this.split = new IndexedVector(split, variables);
      lastTried = round - 1;
    }
  }

  /** An entry at one point. */
  public record Candidate(Entry entry, ReducedSupport at, double priority, int round) {
    /** On the columns. */
    public SparseVector split() {
      return at.restrict(entry.split);
    }

    public SparseVector hint() {
      return entry.hint;
    }

    public void record(double share, SparseVector multipliers) {
      entry.promise = (entry.promise + 3 * share) / 4;
      entry.lastTried = round;
      if (multipliers.size() > 0) {
        entry.hint = multipliers;
      }
    }
  }

  /** The candidates at one point, best first. */
  public record Agenda(List<Candidate> units, List<Candidate> learned, long work) {}

  public SplitPool(BoundedSystem system) {
    variables = system.variables();
    scratch = new Accumulator(system.model().rowCount());
  }

  /** Enters the split of a cut that has become tight. */
  public synchronized Entry learn(SplitCut cut) {
    SparseVector split = cut.split().terms();
    Entry entry = enter(split);
    Proof proof = cut.proof();
    double scale = proof.down().splitWeight() + proof.up().splitWeight();
    scratch.clear();
    scratch.add(proof.down().rows(), 1 / scale);
    scratch.add(proof.up().rows(), -1 / scale);
    boolean sameSign = split.size() == 0 || entry.split.sparse().value()[0] == split.value()[0];
    entry.hint = scratch.toVector().times(sameSign ? 1 : -1);
    entry.lastUseful = round;
    return entry;
  }

  /** Enters a split that has no cut here yet. */
  public synchronized void suggest(SparseVector split) {
    enter(split).lastUseful = round;
  }

  /** The same with multipliers to start from, as long as there is room. */
  synchronized void suggest(SparseVector split, SparseVector hint) {
    int before = learned.size();
    if (before < MOST_SPLITS && terms < MOST_TERMS) {
      Entry entry = enter(split);
      entry.lastUseful = round;
      entry.hint = learned.size() > before ? hint : entry.hint;
    }
  }

  private Entry enter(SparseVector split) {
    return learned.computeIfAbsent(
        DuplicateKeys.ofSplit(split),
        key -> {
          terms += split.size();
          return new Entry(split, variables, round + 1);
        });
  }

  /** The splits that have been entered. */
  public synchronized List<SparseVector> learned() {
    return learned.values().stream().map(entry -> entry.split.sparse()).toList();
  }

  /** Notes that a cut of this split is still tight. */
  public synchronized void keep(Entry entry) {
    entry.lastUseful = round;
  }

  synchronized Agenda agenda(ReducedSupport at) {
    round++;
    trim();
    List<Candidate> own = new ArrayList<>();
    for (int column = 0; column < at.width(); column++) {
      if (at.isFractional(column)) {
        Entry entry =
            units.computeIfAbsent(
                at.variable(column), j -> new Entry(SparseVector.of(j, 1), variables, round));
        consider(entry, at, 1, own);
      }
    }
    List<Candidate> others = new ArrayList<>();
    long work = SourceCost.rankSplits(own.size() + learned.size());
    for (Entry entry : learned.values()) {
      consider(entry, at, 1.0 / (round - entry.lastUseful), others);
      work += entry.split.cost(at.width());
    }
    own.sort(Comparator.comparingDouble(Candidate::priority).reversed());
    others.sort(Comparator.comparingDouble(Candidate::priority).reversed());
    return new Agenda(own, others, work);
  }

  private void consider(Entry entry, ReducedSupport at, double weight, List<Candidate> list) {
    double f = at.fraction(entry.split);
    if (at.hasFraction(f)) {
      double priority = f * (1 - f) * (BASE_PROMISE + entry.promise) * (round - entry.lastTried);
      list.add(new Candidate(entry, at, weight * priority, round));
    }
  }

  private void trim() {
    if (learned.size() <= MOST_SPLITS && terms <= MOST_TERMS) {
      return;
    }
    List<Map.Entry<Long, Entry>> oldestFirst = new ArrayList<>(learned.entrySet());
    oldestFirst.sort(Comparator.comparingInt(item -> item.getValue().lastUseful));
    for (Map.Entry<Long, Entry> item : oldestFirst) {
      if (learned.size() <= 0.9 * MOST_SPLITS && terms <= 0.9 * MOST_TERMS) {
        return;
      }
      terms -= item.getValue().split.sparse().size();
      learned.remove(item.getKey());
    }
  }
}
