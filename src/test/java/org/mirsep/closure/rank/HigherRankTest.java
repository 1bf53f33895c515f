package org.mirsep.closure.rank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.closure.Searches.BACKEND;
import static org.mirsep.closure.Searches.KNAPSACKS;
import static org.mirsep.closure.Searches.checked;
import static org.mirsep.closure.Searches.rounds;
import static org.mirsep.closure.Searches.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.CuttingPlanes;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Basis;
import org.mirsep.model.Examples;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.proof.ProofChecker;

class HigherRankTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, Integer.MAX_VALUE})
  void aHigherRankGoesBeyondTheFirstClosureAndKeepsOnlyNeededAncestors(int rank) {
    SearchPlan plan = SearchPlan.DEFAULT.withBudget(new SearchPlan.Budget(9999, 200_000_000, 9999));
    ClosureOutcome higher = run(KNAPSACKS, plan.withRank(rank));
    assertTrue(higher.bound() < run(KNAPSACKS, plan).bound() - 1e-3);

    ProofChecker checker = new ProofChecker(KNAPSACKS);
    Set<Integer> named = new HashSet<>();
    for (int k = 0; k < higher.cuts().size(); k++) {
      checker.accept(higher.cuts().get(k).cut());
      assertEquals(checker.rank(k), higher.cuts().get(k).rank());
      assertTrue(checker.rank(k) <= rank);
      higher.cuts().get(k).cut().proof().rows().forEach(named::add);
    }
    int[] statuses = higher.optimum().orElseThrow().basis().rows();
    for (int row = KNAPSACKS.rowCount(); row < statuses.length; row++) {
      assertTrue(statuses[row] != Basis.BASIC || named.contains(row));
    }
  }

  /** From the first round on, the deadline always lies further back than exact cuts may take. */
  @Test
  void theBoundIsRoundedEvenIfExactCutsHaveUsedUpTheirTime() {
    AtomicBoolean late = new AtomicBoolean();
    Stop stop = Stop.never().within(() -> late.get() ? -0.75 : Double.POSITIVE_INFINITY);
    ClosureOutcome outcome =
        Closure.optimise(
            KNAPSACKS,
            MasterStart.COLD,
            SearchPlan.DEFAULT.withRank(Integer.MAX_VALUE),
            BACKEND,
            stop,
            round -> late.set(round.number() > 0));
    assertEquals(Status.TIME_LIMIT, outcome.status());
    double unrounded = outcome.trace().get(outcome.rounds()).bound();
    assertTrue(outcome.bound() < unrounded, outcome.trace()::toString);
    assertEquals(Math.floor(unrounded), checked(KNAPSACKS, outcome).bound());
  }

  @Test
  void theModelIsNotReducedWithoutTheTimeToSolveItAgain() {
    MipBuilder builder = new MipBuilder();
    int x = builder.continuous(0, Double.POSITIVE_INFINITY, -1);
    int y = builder.integer(0, 1, 3);
    int z = builder.integer(0, 9, 0);
    builder.term(z, 2).row(Double.NEGATIVE_INFINITY, 9);
    builder.term(x, 1).term(z, -1).row(Double.NEGATIVE_INFINITY, 0);
    builder.term(x, 1).term(y, -100).row(Double.NEGATIVE_INFINITY, 0);
    Mip model = builder.minimise(0);
    SearchPlan plan = rounds(1).withRank(Integer.MAX_VALUE);
    Stop late = Stop.never().within(() -> 1e-9);
    ClosureOutcome hurried =
        Closure.optimise(model, MasterStart.COLD, plan, BACKEND, late, round -> {});
    assertTrue(hurried.cuts().stream().allMatch(kept -> kept.rank() == 1), hurried::toString);
    assertTrue(run(model, plan).cuts().stream().anyMatch(kept -> kept.rank() > 1));
  }

  /** The highest rank among the cuts that carry the bound, after each of some slices. */
  private static List<Integer> ranksInSlices(Mip model) {
    SearchPlan plan = SearchPlan.DEFAULT.withRank(Integer.MAX_VALUE);
    List<Integer> ranks = new ArrayList<>();
    try (Closure closure = new Closure(model, MasterStart.COLD, plan, BACKEND)) {
      while (ranks.size() < 7) {
        ClosureOutcome now = checked(model, closure.advance(20_000_000, Stop.never(), round -> {}));
        ranks.add(now.cuts().stream().mapToInt(KeptCut::rank).max().orElseThrow());
      }
    }
    return ranks;
  }

  @Test
  void rankOneGoesOnWhereItGainsFasterAndTheHigherRanksThenReturn() {
    List<Integer> ranks = ranksInSlices(Examples.knapsacks(8, 360, 14));
    int back = ranks.lastIndexOf(1);
    assertTrue(back > 0 && ranks.get(back - 1) > 1 && ranks.get(back + 1) > 1, ranks::toString);
  }

  private static StageOptimum optimum(double value, boolean attained) {
    LpSolution none = LpSolution.without(LpSolution.Status.OPTIMAL);
    return new StageOptimum(
        null, new CuttingPlanes.Optimum(value, attained, none, List.of(), 0, true));
  }

  @ParameterizedTest
  @CsvSource({"4, false, 5", "6, false, 6", "4.9999999, true, 4.9999999"})
  void anLpWithADualityGapNeverLowersTheResult(double next, boolean attained, double result) {
    assertEquals(result, optimum(5, true).followedBy(optimum(next, attained)).optimum().value());
  }
}
