package org.mirsep.closure.rank;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.closure.Searches.BACKEND;
import static org.mirsep.closure.Searches.KNAPSACKS;
import static org.mirsep.closure.Searches.checked;
import static org.mirsep.closure.Searches.rounds;
import static org.mirsep.closure.Searches.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.PointSeparator;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Examples;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.Epsilons;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;

class ClosureTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePapersExamplesReachTheirIntegerOptimum(boolean paper) {
    ClosureOutcome one = run(Examples.one(), rounds(50).withPaper(paper));
    assertEquals(2, one.lpBound(), 1e-9);
    assertEquals(0, one.bound(), 1e-7);
    ClosureOutcome fourteen = run(Examples.fourteen(), rounds(50).withPaper(paper));
    assertEquals(0.001, fourteen.lpBound(), 1e-9);
    assertEquals(1, fourteen.bound(), 1e-7);
  }

  /** Cook, Kannan and Schrijver's tetrahedron, whose top no number of rounds of splits removes. */
  private static Mip tetrahedron() {
    MipBuilder model = new MipBuilder();
    int x = model.integer(0, 2, 0);
    int y = model.integer(0, 2, 0);
    int height = model.continuous(0, POSITIVE_INFINITY, 1);
    model.term(height, 1).term(x, -1).row(NEGATIVE_INFINITY, 0);
    model.term(height, 1).term(y, -1).row(NEGATIVE_INFINITY, 0);
    model.term(x, 1).term(y, 1).term(height, 2).row(NEGATIVE_INFINITY, 2);
    return model.maximise(0);
  }

  @Test
  void thePapersLoopEndsInTheClosureShortOfTheOptimum() {
    ClosureOutcome paper = run(tetrahedron(), rounds(50).withPaper(true));
    ClosureOutcome fast = run(tetrahedron(), rounds(500));
    assertEquals(Status.CLOSURE_REACHED, paper.status());
    assertEquals(0.5, paper.lpBound(), 1e-9);
    assertEquals(0.25, paper.bound(), 1e-6);
    assertEquals(0.25, fast.bound(), 1e-6);
  }

  @Test
  void oneThreadASeedAndARoundLimitRepeatExactly() {
    Mip model = Examples.knapsacks(8, 40, 2);
    ClosureOutcome first = run(model, rounds(25).withSeed(5));
    ClosureOutcome second = run(model, rounds(25).withSeed(5));
    assertEquals(Status.ROUND_LIMIT, first.status());
    assertEquals(first.cuts(), second.cuts());
    assertEquals(first.work(), second.work());
    assertNotEquals(first.cuts(), run(model, rounds(25).withSeed(6)).cuts());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void severalThreadsFindProvedCuts(boolean paper) {
    ClosureOutcome outcome = run(KNAPSACKS, rounds(paper ? 2 : 40).withPaper(paper).withThreads(3));
    assertTrue(outcome.bound() < outcome.lpBound() - 0.01);
  }

  @Test
  void aSearchInSlicesGoesOnWhereItEnded() {
    try (Closure closure = new Closure(KNAPSACKS, MasterStart.COLD, rounds(999), BACKEND)) {
      ClosureOutcome early = closure.advance(500_000, Stop.never(), round -> {});
      assertEquals(Status.ROUND_LIMIT, early.status());
      ClosureOutcome later =
          checked(KNAPSACKS, closure.advance(20_000_000, Stop.never(), round -> {}));
      assertEquals(early.trace(), later.trace().subList(0, early.trace().size()));
      assertTrue(later.bound() < early.bound());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aRunEndsAfterExactlyTheIdleRoundsAllowed(int allowed) {
    ClosureOutcome outcome =
        run(
            Examples.knapsacks(10, 40, 1),
            SearchPlan.DEFAULT.withBudget(new SearchPlan.Budget(999, Long.MAX_VALUE, allowed)));
    assertEquals(Status.STALLED, outcome.status());
    int idle = 0;
    for (int k = 1; k <= outcome.rounds(); k++) {
      double bound = outcome.trace().get(k).bound();
      double gain = outcome.trace().get(k - 1).bound() - bound;
      idle = gain > 0.01 * (outcome.lpBound() - bound) ? 0 : idle + 1;
    }
    assertEquals(allowed, idle, outcome.trace()::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.5", "0.001", "0.5, 0.015625"})
  void coarseEpsilonsProveNoClosure(String epsilons) {
    SearchPlan plan =
        rounds(200)
            .withPaper(true)
            .withSources(Set.of(SourceKind.APPX_MIR_SEP))
            .withEpsilons(Epsilons.parse(epsilons));
    assertEquals(Status.STALLED, run(tetrahedron(), plan).status());
  }

  @Test
  void cancellingKeepsTheBoundSoFar() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Stop stop = Stop.never().or(cancelled::get);
    ClosureOutcome outcome =
        Closure.optimise(
            KNAPSACKS,
            MasterStart.COLD,
            rounds(99),
            BACKEND,
            stop,
            round -> cancelled.set(round.number() == 2));
    assertEquals(Status.INTERRUPTED, checked(KNAPSACKS, outcome).status());
    assertEquals(2, outcome.rounds());
  }

  @Test
  void givenCutsBoundTheMasterButAreNeverCombined() {
    Mip model = Examples.basic(2.25);
    Inequality given = new Inequality(SparseVector.of(1, 1), 3.5);
    ClosureOutcome outcome =
        Closure.optimise(
            model,
            new MasterStart(List.of(given), Optional.empty()),
            rounds(9),
            BACKEND,
            Stop.never(),
            round -> {});
    assertEquals(3.5, outcome.bound(), 1e-9);
    assertEquals(4, run(model.withRows(List.of(given)), rounds(9)).bound(), 1e-7);
  }

  @Test
  void aGivenPointGetsItsCutsBestFirst() {
    double[] point = BACKEND.solveLp(KNAPSACKS, null, Stop.never()).primal();
    try (PointSeparator separator = new PointSeparator(KNAPSACKS, SearchPlan.DEFAULT, BACKEND)) {
      List<SplitCut> cuts =
          separator.separate(point, Stop.never()).stream().map(FoundCut::cut).toList();
      assertTrue(cuts.size() > 3);
      double previous = POSITIVE_INFINITY;
      for (SplitCut cut : cuts) {
        double efficacy = cut.inequality().efficacy(point);
        assertTrue(0 < efficacy && efficacy <= previous);
        previous = efficacy;
      }
      assertEquals(List.of(), separator.separate(new double[point.length], Stop.never()));
    }
  }
}
