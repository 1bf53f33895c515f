package org.mirsep.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.result.CutThinning;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/**
 * Groups a run's cuts by the kinds of their rows and variables, and finds what each group gains.
 */
public final class Families {
  /** As many as fit on a screen. */
  private static final int MOST = 5;

  private static final int MOST_SHORTENED = 30;

  /** The kinds, each list in alphabetical order. */
  public record Key(List<String> rows, List<String> variables) {}

  /**
   * One group. A figure whose LP was not solved in time is NaN.
   *
   * @param cuts by their place in the outcome, the shortest first
   * @param shortest the member that the equations make shortest
   * @param alone the bound with no other cuts
   * @param share of the gain, which it adds to the groups before it
   * @param weight its part of the weight of all cuts
   */
  public record Group(
      Key key, List<Integer> cuts, SplitCut shortest, double alone, double share, double weight) {}

  private final Mip model;
  private final ClosureOutcome outcome;
  private final Kinds kinds;

  public Families(Mip model, ClosureOutcome outcome, Kinds kinds) {
    this.model = model;
    this.outcome = outcome;
    this.kinds = kinds;
  }

  /** The few that weigh most in the last LP, the one with the best bound alone first. */
  public List<Group> leading(Stop stop) {
    Map<Key, BitSet> all = new LinkedHashMap<>();
    for (int k = 0; k < outcome.cuts().size(); k++) {
      all.computeIfAbsent(key(outcome.cuts().get(k).cut()), key -> new BitSet()).set(k);
    }
    Map<Key, Double> weights = new LinkedHashMap<>();
    all.forEach((key, cuts) -> weights.put(key, cuts.stream().mapToDouble(this::weight).sum()));
    CutThinning lp = new CutThinning(model, outcome, stop);
    List<Map.Entry<Key, CutThinning.Choice>> alone = new ArrayList<>();
    weights.entrySet().stream()
        .filter(family -> family.getValue() > 0)
        .sorted(Map.Entry.<Key, Double>comparingByValue().reversed())
        .limit(MOST)
        .map(Map.Entry::getKey)
        .forEachOrdered(
            key -> alone.add(Map.entry(key, lp.only(all.getOrDefault(key, new BitSet())))));
    alone.sort(Comparator.comparingDouble(family -> -family.getValue().share()));
    List<Group> groups = new ArrayList<>();
    BitSet together = new BitSet();
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    double before = 0;
    for (Map.Entry<Key, CutThinning.Choice> family : alone) {
      CutThinning.Choice own = family.getValue();
      together.or(own.cuts());
      double share = groups.isEmpty() ? own.share() : lp.only(together).share();
      List<Integer> cuts = shortestFirst(own.cuts());
      groups.add(
          new Group(
              family.getKey(),
              cuts,
              shortest(cuts),
              own.bound(),
              Math.max(0, share - before),
              weights.getOrDefault(family.getKey(), 0.0) / total));
      before = share;
    }
    return groups;
  }

  private Key key(SplitCut cut) {
    return new Key(
        kinds(Origins.multipliers(cut.proof()), kinds::ofRow),
        kinds(cut.inequality().terms(), kinds::ofVariable));
  }

  private static List<String> kinds(SparseVector vector, IntFunction<String> kind) {
    return IntStream.of(vector.index()).mapToObj(kind).distinct().sorted().toList();
  }

  /** How fast the bound would fall if the cut's split were narrower, whatever the cut's scale. */
  private double weight(int cut) {
    KeptCut kept = outcome.cuts().get(cut);
    return kept.dual() * Origins.splitWeight(kept.cut().proof());
  }

  private SplitCut shortest(List<Integer> cuts) {
    return cuts.stream()
        .limit(MOST_SHORTENED)
        .map(k -> outcome.cuts().get(k).cut())
        .map(cut -> Map.entry(cut, Shortening.of(cut, model).terms().size()))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private List<Integer> shortestFirst(BitSet cuts) {
    return cuts.stream()
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(
                    k -> outcome.cuts().get(k).cut().inequality().terms().size())
                .thenComparingDouble(k -> -weight(k)))
        .toList();
  }
}
