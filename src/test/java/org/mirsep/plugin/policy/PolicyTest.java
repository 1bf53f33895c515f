package org.mirsep.plugin.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decisions of effort 0, on solves whose first LP has bound 0 and 10,000 non-zeros. */
class PolicyTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final long NON_ZEROS = 10_000;
  private static final SolveProgress.SearchSide NOT_BEGUN = new SolveProgress.SearchSide(0, 0, 0);

  private record Offer(double bound, long terms) implements CutSelector.Offer {}

  private static SolveProgress.ScipSide root(
      double work, double bound, double cutoff, double gain) {
    return new SolveProgress.ScipSide(work, 0, true, 0, bound, bound, cutoff, gain, NON_ZEROS);
  }

  /** The root had bound 100. */
  private static SolveProgress.ScipSide tree(
      double work, double bound, double cutoff, double gain) {
    return new SolveProgress.ScipSide(work, 0, false, 0, 100, bound, cutoff, gain, NON_ZEROS);
  }

  /** The work that a search gets if it keeps to this gain. */
  private static double granted(SolveProgress.ScipSide scip, double gain) {
    SolveProgress now = new SolveProgress(scip, NOT_BEGUN);
    while (SearchBudget.hasEarnedSlice(now, false, false)) {
      double work = now.search().work() + (double) SearchBudget.slice(now);
      now = new SolveProgress(scip, new SolveProgress.SearchSide(work, gain, 0));
    }
    return now.search().work();
  }

  private static Optional<Offer> choice(
      SolveProgress.ScipSide scip, double minGain, Offer... offers) {
    return CutSelector.choose(new SolveProgress(scip, NOT_BEGUN), List.of(offers), minGain);
  }

  @Test
  void theTrialWaitsForScipAndLongerInTheTreeOrWhereTheBoundIsFlat() {
    double trial = SearchBudget.trial(new SolveProgress(root(0, 0, NONE, 0), NOT_BEGUN));
    assertEquals(0, granted(root(3 * trial, 100, NONE, 1), 0));
    assertEquals(trial, granted(root(8 * trial, 100, NONE, 1), 0));
    assertEquals(0, granted(root(8 * trial, 0, NONE, 0), 0));
    assertEquals(trial, granted(root(20 * trial, 0, NONE, 0), 0));
    assertEquals(0, granted(tree(8 * trial, 120, NONE, 1), 0));
    assertEquals(trial, granted(tree(20 * trial, 120, NONE, 1), 0));
    assertTrue(
        SearchBudget.hasEarnedSlice(
            new SolveProgress(root(0, 0, NONE, 0), NOT_BEGUN), true, false));
  }

  @Test
  void afterAnOpeningSearchTheRoundsGetAQuarterOfTheLastTree() {
    SolveProgress now = new SolveProgress(root(1e8, 100, NONE, 1), NOT_BEGUN);
    assertTrue(SearchBudget.haveRoundsOutgrown(now, 3e8));
    assertFalse(SearchBudget.haveRoundsOutgrown(now, 5e8));
    assertFalse(SearchBudget.haveRoundsOutgrown(now, NONE));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1e8, 4", "1e9, 36"})
  void recallingSolutionsEndsAtHalfOfTheLastSolve(double lastSolve, int attempts) {
    WarmStartBudget budget = new WarmStartBudget(lastSolve, 0);
    int made = 0;
    for (; budget.allowsAttempt(); made++) {
      budget.spend(0);
    }
    assertEquals(attempts, made);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.05", "5, 0.125", "10, 0.5", "1000, 0.5"})
  void theShareFollowsTheRatioOfTheGains(double searchGain, double share) {
    double got = granted(tree(1e11, 120, 180, 10), searchGain) / 1e11;
    assertTrue(got <= share && got > 0.79 * share, "" + got);
  }

  @Test
  void aStalledTreeGrantsNothingMoreForAGainThatIsTinyAgainstTheGap() {
    assertTrue(granted(tree(1e11, 120, 180, 0), 0.01) <= 0.05e11);
    assertTrue(granted(tree(1e11, 120, 180, 0), 5) > 0.39e11);
  }

  @Test
  void theLongerATreeStallsTheLessTheSearchMustGain() {
    assertTrue(granted(tree(2e9, 120, 180, 0), 1) <= 0.05 * 2e9);
    assertTrue(granted(tree(1e11, 120, 180, 0), 1) > 0.39e11);
  }

  @Test
  void aSolveNearItsEndGetsNeitherSearchNorRestart() {
    SolveProgress.ScipSide ending = tree(1e11, 170, 180, 20);
    assertEquals(0, granted(ending, 1000));
    assertEquals(Optional.empty(), choice(ending, 0.01, new Offer(179, 10)));
  }

  @Test
  void theOfferWithTheBestGainForItsPriceIsTaken() {
    Offer light = new Offer(120, NON_ZEROS / 2);
    Offer heavy = new Offer(125, 7 * NON_ZEROS);
    SolveProgress.ScipSide scip = root(1e9, 100, 160, 0);
    assertEquals(Optional.of(light), choice(scip, 0.01, light, heavy));
    assertEquals(Optional.of(heavy), choice(scip, 0.01, heavy));
    assertEquals(Optional.empty(), choice(scip, 0.01, new Offer(110, 7 * NON_ZEROS)));
    assertEquals(Optional.of(heavy), choice(scip, 0, light, heavy));
    assertEquals(Optional.empty(), choice(scip, 0, new Offer(100, 1)));
  }

  @Test
  void thePriceDoesNotDependOnTheLead() {
    SolveProgress.ScipSide noSolution = root(1e9, 120, NONE, 0);
    assertEquals(Optional.empty(), choice(noSolution, 0.01, new Offer(129, NON_ZEROS)));
    assertTrue(choice(noSolution, 0.01, new Offer(131, NON_ZEROS)).isPresent());
    assertEquals(Optional.empty(), choice(noSolution, 0.01, new Offer(131, 3 * NON_ZEROS)));
  }

  @Test
  void aRestartMustPassTheTreeAndPayForOneMoreDoubling() {
    SolveProgress.ScipSide scip = tree(1e10, 115, 180, 10);
    assertEquals(Optional.empty(), choice(scip, 0.01, new Offer(114, 1)));
    assertEquals(Optional.empty(), choice(scip, 0.01, new Offer(119, NON_ZEROS)));
    assertTrue(choice(scip, 0.01, new Offer(121, NON_ZEROS)).isPresent());
    assertTrue(
        CutSelector.mayRestart(new SolveProgress(scip, new SolveProgress.SearchSide(1, 0, 5e9))));
    assertFalse(
        CutSelector.mayRestart(new SolveProgress(scip, new SolveProgress.SearchSide(1, 0, 6e9))));
  }

  @Test
  void scipsRoundsEndOnceTheyStallOrTheSearchOutpacesThem() {
    SolveProgress.SearchSide begun = new SolveProgress.SearchSide(1e8, 1, 0);
    assertTrue(SearchBudget.haveRoundsStalled(new SolveProgress(root(9e8, 100, 160, 9), begun)));
    assertFalse(SearchBudget.haveRoundsStalled(new SolveProgress(root(9e8, 100, 160, 11), begun)));
    assertFalse(SearchBudget.haveRoundsStalled(new SolveProgress(root(9e8, 9, 9, 0), NOT_BEGUN)));
    SolveProgress lively = new SolveProgress(root(9e8, 100, 160, 30), begun);
    assertTrue(CutSelector.outpacesRounds(lively, new Offer(104, 1)));
    assertFalse(CutSelector.outpacesRounds(lively, new Offer(102, 1)));
  }

  @Test
  void afterFewRoundsTheSearchMustOutpaceThemAll() {
    SolveProgress early =
        new SolveProgress(root(9e8, 100, 160, NONE), new SolveProgress.SearchSide(1e8, 1, 0));
    assertTrue(CutSelector.outpacesRounds(early, new Offer(111, 1)));
    assertFalse(CutSelector.outpacesRounds(early, new Offer(109, 1)));
    SolveProgress untried = new SolveProgress(root(9e8, 0, 160, NONE), early.search());
    assertFalse(CutSelector.outpacesRounds(untried, new Offer(109, 1)));
  }

  @Test
  void aSearchIsOvertakenOnlyByMoreThanItsGain() {
    SolveProgress.ScipSide scip = root(9e8, 100, 160, 0);
    SolveProgress gaining = new SolveProgress(scip, new SolveProgress.SearchSide(1e8, 5, 0));
    assertFalse(SearchBudget.isOvertaken(gaining, 96));
    assertTrue(SearchBudget.isOvertaken(gaining, 94));
    assertFalse(SearchBudget.isOvertaken(new SolveProgress(scip, NOT_BEGUN), 100 - 1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "Infinity, 1, 0.3",
    "160, 1e12, 0.175",
    "160, 2.5e11, 0.1125",
    "120.0001, 1e12, 0.05"
  })
  void theHeuristicsShareFollowsTheGapAndTheAgeOfTheSolution(
      double best, double foundAt, double share) {
    SolveProgress then = new SolveProgress(tree(foundAt, 120, best, 0), NOT_BEGUN);
    SolveProgress now = new SolveProgress(tree(1e12, 120, best, 0), NOT_BEGUN);
    HeuristicBudget budget = HeuristicBudget.UNUSED.seeing(then, best).seeing(now, best);
    while (budget.allowsAttempt(now)) {
      budget = budget.after(budget.loss(now, 1e9, best));
    }
    assertEquals(share, budget.debt() / 1e12, 0.002);
  }

  @ParameterizedTest
  @CsvSource({"160, 160, 1e10", "160, 159.9, 5e9", "160, 150, -4.9e11", "Infinity, 900, -1.99e12"})
  void aSolutionEarnsWorkByThePartOfTheGapThatItCloses(double before, double after, double loss) {
    SolveProgress now = new SolveProgress(tree(1e12, 120, before, 0), NOT_BEGUN);
    HeuristicBudget budget = HeuristicBudget.UNUSED.seeing(now, before);
    assertEquals(loss, budget.loss(now, 1e10, after), 1e8);
    assertEquals(Math.max(0, loss), budget.after(loss).debt());
  }

  @Test
  void aGainRateIsTheSlopeOfALogarithmAndFadesInALull() {
    GainRate rate = new GainRate();
    for (int work = 1; work <= 1000; work++) {
      rate.add(work + 1, 3 * Math.log((work + 1.0) / work) / Math.log(2));
    }
    assertEquals(3, rate.perDoubling(), 0.01);
    rate.add(2002, Double.POSITIVE_INFINITY);
    rate.add(4004, -1);
    assertEquals(0.75, rate.perDoubling(), 0.01);
  }
}
