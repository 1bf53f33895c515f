package org.mirsep.closure.rank;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.source.SourceKind.APPX_MIR_SEP;
import static org.mirsep.source.SourceKind.INT_SEP;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.Round;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.PointSeparator;
import org.mirsep.closure.master.Feasibility;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.fuzz.LotSizing;
import org.mirsep.model.Basis;
import org.mirsep.model.Examples;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.source.Epsilons;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;

class ClosureTest {
  private static final Backend BACKEND = ScipBackend.of(ScipLibrary.load());
  private static final Mip KNAPSACKS = Examples.knapsacks(4, 14, 1);

  private static SearchPlan rounds(int rounds) {
    return SearchPlan.DEFAULT.withBudget(
        new SearchPlan.Budget(rounds, Long.MAX_VALUE, Integer.MAX_VALUE));
  }

  private static ClosureOutcome run(Mip model, SearchPlan options) {
    return checked(
        model,
        Closure.optimise(model, MasterStart.COLD, options, BACKEND, Stop.never(), round -> {}));
  }

  /** Every cut is proved, and together they give the bound in SCIP's LP solver. */
  private static ClosureOutcome checked(Mip model, ClosureOutcome outcome) {
    ProofChecker checker = new ProofChecker(model);
    outcome.cuts().forEach(kept -> assertEquals(Optional.empty(), checker.accept(kept.cut())));
    if (Double.isFinite(outcome.bound())) {
      List<Inequality> cuts = outcome.cuts().stream().map(kept -> kept.cut().inequality()).toList();
      double[] point = BACKEND.solveLp(model.withRows(cuts), null, Stop.never()).primal();
      double value = SparseVector.ofDense(model.objective().cost()).dot(point);
      assertEquals(value, outcome.bound(), 1e-6 * Math.max(1, Math.abs(value)));
    }
    return outcome;
  }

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

  @ParameterizedTest
  @CsvSource({
    "true, GOMORY",
    "false, LOCAL",
    "true, ROWS",
    "true, INT_SEP",
    "true, APPX_MIR_SEP",
    "false, GOMORY",
    "false, ROWS",
    "false, SPLIT_LP",
    "false, LATTICE",
    "false, COMBINED",
    "false, APPX_MIR_SEP"
  })
  void eachSourceMovesTheBoundAlone(boolean paper, SourceKind source) {
    ClosureOutcome outcome = run(KNAPSACKS, rounds(2).withPaper(paper).withSources(Set.of(source)));
    assertTrue(outcome.bound() < outcome.lpBound() - 0.01);
    assertTrue(outcome.cuts().stream().map(KeptCut::source).allMatch(source::equals));
  }

  @Test
  void whereTheMasterIsDearARoundTakesManyStepsAndRepeats() {
    Mip model = Examples.signedGraph(700, 2800);
    ClosureOutcome outcome = run(model, rounds(3));
    List<Round> trace = outcome.trace();
    assertTrue(outcome.bound() > 2 * trace.get(2).bound(), trace::toString);
    ClosureOutcome again =
        Closure.optimise(model, MasterStart.COLD, rounds(3), BACKEND, Stop.never(), round -> {});
    assertEquals(outcome.bound(), again.bound());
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
  void pooledSplitsGoBeyondTheGomoryRoundThatSuggestedThem() {
    ClosureOutcome gomory = run(KNAPSACKS, rounds(30).withSources(Set.of(SourceKind.GOMORY)));
    assertEquals(1, gomory.rounds(), "later bases would not give cuts of rank 1");
    Set<SourceKind> both = Set.of(SourceKind.GOMORY, SourceKind.POOL);
    assertTrue(run(KNAPSACKS, rounds(30).withSources(both)).bound() < gomory.bound() - 0.01);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 0.2"})
  void gomoryCutsOfTheFastPathRoundAnIntegerThatWasBasicAtItsBound(boolean paper, double bound) {
    MipBuilder arcs = new MipBuilder();
    arcs.continuous(0, Double.POSITIVE_INFINITY, 0);
    arcs.continuous(0, Double.POSITIVE_INFINITY, 0);
    arcs.integer(0, 1, 1);
    arcs.integer(0, 1, 2);
    arcs.term(0, 1).term(1, 1).row(1, Double.POSITIVE_INFINITY);
    arcs.term(0, -1).term(2, 10).row(0, Double.POSITIVE_INFINITY);
    arcs.term(1, -1).term(3, 10).row(0, Double.POSITIVE_INFINITY);
    Basis basis =
        new Basis(
            new int[] {Basis.BASIC, Basis.LOWER, Basis.BASIC, Basis.BASIC},
            new int[] {Basis.LOWER, Basis.LOWER, Basis.LOWER});
    ClosureOutcome outcome =
        Closure.optimise(
            arcs.minimise(0),
            new MasterStart(List.of(), Optional.of(basis)),
            rounds(1).withPaper(paper).withSources(Set.of(SourceKind.GOMORY)),
            BACKEND,
            Stop.never(),
            round -> {});
    assertEquals(bound, outcome.bound(), 1e-6);
  }

  @Test
  void boundStrengtheningRoundsTheRangeOfAVariable() {
    SearchPlan bounds = rounds(1).withPaper(true).withSources(Set.of(SourceKind.BOUNDS));
    ClosureOutcome outcome = run(Examples.fourteen(), bounds);
    Examples.assertInequality(outcome.cuts().get(0).cut().inequality(), 1, 0, 1);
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
  void thePapersLoopTriesOnlySplitsOfItsSubMipsAgain() {
    Mip model = Examples.knapsacks(8, 40, 2);
    SearchPlan paper = rounds(12).withPaper(true);
    Set<SourceKind> noSubMips = EnumSet.complementOf(EnumSet.of(INT_SEP, APPX_MIR_SEP));
    ClosureOutcome without = run(model, paper.withSources(noSubMips));
    assertTrue(without.sources().get(SourceKind.GOMORY).cutsFound() > 0);
    assertEquals(0, without.sources().get(SourceKind.POOL).cutsFound());
    ClosureOutcome with = run(model, paper);
    assertTrue(with.sources().get(SourceKind.POOL).cutsFound() > 0);
    for (SourceKind kind : List.of(INT_SEP, APPX_MIR_SEP)) {
      assertTrue(with.sources().get(kind).cutsFound() > 0, kind.key());
      assertTrue(with.sources().get(kind).nodes() > 0, kind.key());
    }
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

  @Test
  void theBoundNeverMovesBackAndTheMasterStaysSmall() {
    ClosureOutcome outcome = run(Examples.knapsacks(8, 40, 2), rounds(150));
    List<Round> trace = outcome.trace();
    for (int k = 1; k < trace.size(); k++) {
      assertTrue(trace.get(k).bound() <= trace.get(k - 1).bound() + 1e-7);
    }
    int found = outcome.sources().values().stream().mapToInt(tally -> tally.cutsFound()).sum();
    assertTrue(3 * trace.get(trace.size() - 1).cuts() < found);
  }

  @Test
  void aWideModelIsSolvedOverWorkingColumns() {
    ClosureOutcome outcome = run(Examples.knapsacks(6, 3000, 3), rounds(15));
    assertTrue(outcome.bound() < outcome.lpBound());
  }

  /** With equations, the variables that the first LP starts on cannot meet the rows. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVeryWideFirstLpHasTheOptimumOfTheWholeModel(boolean equations) {
    Mip model = Examples.covering(200, 6000, equations);
    double[] point = BACKEND.solveLp(model, null, Stop.never()).primal();
    double optimum = SparseVector.ofDense(model.objective().cost()).dot(point);
    assertEquals(optimum, run(model, rounds(1)).lpBound(), 1e-6 * Math.abs(optimum));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void severalThreadsFindProvedCuts(boolean paper) {
    ClosureOutcome outcome = run(KNAPSACKS, rounds(paper ? 2 : 40).withPaper(paper).withThreads(3));
    assertTrue(outcome.bound() < outcome.lpBound() - 0.01);
  }

  @Test
  void aMasterOnWhichTheSimplexMethodWandersTakesBoundedWork() {
    ClosureOutcome outcome = run(Examples.steinerTriples(109), rounds(1));
    assertTrue(
        outcome.bound() > 110 && outcome.work() < 1_200_000_000,
        outcome.bound() + " " + outcome.work());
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

  @Test
  void stepsBesideADearMasterLeaveItsBoundRight() {
    ClosureOutcome outcome = run(Examples.signedGraph(700, 2800), rounds(3).withThreads(3));
    assertTrue(outcome.bound() > outcome.trace().get(2).bound(), outcome.trace()::toString);
  }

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

  @Test
  void aSingularBasisDoesNotKeepAShortSliceFromItsFirstLp() {
    Mip model = LotSizing.withNonZeros(20_000);
    int[] variables = new int[model.variableCount()];
    Arrays.fill(variables, Basis.BASIC);
    int[] rows = new int[model.rowCount()];
    Arrays.fill(rows, Basis.LOWER);
    MasterStart start = new MasterStart(List.of(), Optional.of(new Basis(variables, rows)));
    try (Closure closure = new Closure(model, start, rounds(0), BACKEND)) {
      double bound = closure.advance(1, Stop.never(), round -> {}).bound();
      assertEquals(run(model, rounds(0)).lpBound(), bound, 1e-6 * bound);
    }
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

  @ParameterizedTest
  @CsvSource({"false, GOMORY", "true, BOUNDS"})
  void theSourcesThatNeedABasisRunBesideATightGivenCut(boolean paper, SourceKind source) {
    MipBuilder builder = new MipBuilder();
    builder.term(builder.integer(0, 9, 1), 2).row(3, Double.POSITIVE_INFINITY);
    builder.continuous(0, 9, 1);
    MasterStart start =
        new MasterStart(List.of(new Inequality(SparseVector.of(1, 1), 4)), Optional.empty());
    SearchPlan plan = rounds(1).withPaper(paper).withSources(Set.of(source));
    ClosureOutcome outcome =
        Closure.optimise(builder.minimise(0), start, plan, BACKEND, Stop.never(), round -> {});
    assertEquals(5.5, outcome.lpBound(), 1e-9);
    assertEquals(6, outcome.bound(), 1e-7);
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
  void nearlyIntegralIsNotIntegralBesideALargeCoefficient() {
    MipBuilder model = new MipBuilder();
    model.term(model.integer(0, 1, 1), 1e9).term(model.continuous(0, 9, 0), -1).row(0, 1e10);
    assertFalse(Feasibility.isIntegral(model.minimise(0), new double[] {5e-9, 5}));
    assertTrue(Feasibility.isIntegral(model.minimise(0), new double[] {1 - 5e-9, 5}));
  }

  @Test
  void aTinyDualOfTheWrongSignDoesNotHideUnboundedness() {
    MipBuilder model = new MipBuilder();
    model.term(model.integer(0, POSITIVE_INFINITY, 4.5), 2e9);
    model.term(model.continuous(0, 3, 1), -7e9).row(-1.36e9, POSITIVE_INFINITY);
    assertEquals(Status.UNBOUNDED, run(model.maximise(0), rounds(9)).status());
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
