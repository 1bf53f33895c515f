package org.mirsep.closure.schedule;

import java.util.List;
import java.util.Set;
import org.mirsep.mir.CutLimits;
import org.mirsep.source.Epsilons;
import org.mirsep.source.Recipe;
import org.mirsep.source.RecipeQueue;
import org.mirsep.source.SourceKind;
import org.mirsep.source.user.Proposals;

/**
 * How to search for cuts.
 *
 * @param paper whether to run the loop of §6.2 in place of the fast path
 * @param sources those allowed; the strategy takes the ones that it knows
 * @param rank the highest rank of a cut; {@link Integer#MAX_VALUE} for any
 * @param recalled from a memory; a plan that has some serves one search
 */
public record SearchPlan(
    boolean paper,
    Set<SourceKind> sources,
    Epsilons epsilons,
    CutLimits cutLimits,
    Budget budget,
    int threads,
    long seed,
    int rank,
    RecipeQueue recalled,
    Proposals proposals) {
  public static final SearchPlan DEFAULT =
      new SearchPlan(
          false,
          Set.of(SourceKind.values()),
          Epsilons.powersOfTwo(Epsilons.DEFAULT_BITS),
          CutLimits.WIDEST,
          Budget.UNLIMITED,
          1,
          0,
          1,
          RecipeQueue.EMPTY,
          Proposals.NONE);

  /**
   * Limits that do not depend on the clock, so that runs repeat.
   *
   * @param work in counted operations, each roughly a nanosecond
   * @param stallRounds stop after this many rounds in a row that add under a hundredth to the gain
   */
  public record Budget(int rounds, long work, int stallRounds) {
    public static final Budget UNLIMITED =
        new Budget(Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);
  }

  public SearchPlan {
    sources = Set.copyOf(sources);
  }

  /**
   * The heuristics of §6.2, in the paper's strategy. They run first and to their end. Their splits
   * are not tried again, so that all others come from a sub-MIP.
   */
  public Set<SourceKind> heuristics() {
    return paper ? Set.of(SourceKind.BOUNDS, SourceKind.GOMORY, SourceKind.ROWS) : Set.of();
  }

  public SearchPlan withPaper(boolean value) {
    return new SearchPlan(
        value, sources, epsilons, cutLimits, budget, threads, seed, rank, recalled, proposals);
  }

  public SearchPlan withSources(Set<SourceKind> value) {
    return new SearchPlan(
        paper, value, epsilons, cutLimits, budget, threads, seed, rank, recalled, proposals);
  }

  public SearchPlan withEpsilons(Epsilons value) {
    return new SearchPlan(
        paper, sources, value, cutLimits, budget, threads, seed, rank, recalled, proposals);
  }

  public SearchPlan withCutLimits(CutLimits value) {
    return new SearchPlan(
        paper, sources, epsilons, value, budget, threads, seed, rank, recalled, proposals);
  }

  public SearchPlan withBudget(Budget value) {
    return new SearchPlan(
        paper, sources, epsilons, cutLimits, value, threads, seed, rank, recalled, proposals);
  }

  public SearchPlan withThreads(int value) {
    return new SearchPlan(
        paper, sources, epsilons, cutLimits, budget, value, seed, rank, recalled, proposals);
  }

  public SearchPlan withSeed(long value) {
    return new SearchPlan(
        paper, sources, epsilons, cutLimits, budget, threads, value, rank, recalled, proposals);
  }

  public SearchPlan withRank(int value) {
    return new SearchPlan(
        paper, sources, epsilons, cutLimits, budget, threads, seed, value, recalled, proposals);
  }

  public SearchPlan withRecalled(List<Recipe> value) {
    return new SearchPlan(
        paper,
        sources,
        epsilons,
        cutLimits,
        budget,
        threads,
        seed,
        rank,
        new RecipeQueue(value),
        proposals);
  }

  public SearchPlan withProposals(Proposals value) {
    return new SearchPlan(
        paper, sources, epsilons, cutLimits, budget, threads, seed, rank, recalled, value);
  }
}
