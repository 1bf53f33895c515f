package org.mirsep.plugin.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.policy.Solves.NONE;
import static org.mirsep.plugin.policy.Solves.NOT_BEGUN;
import static org.mirsep.plugin.policy.Solves.TRIAL;
import static org.mirsep.plugin.policy.Solves.root;
import static org.mirsep.plugin.policy.Solves.searched;
import static org.mirsep.plugin.policy.Solves.tree;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest {
  private static final SolveProgress LONG = new SolveProgress(tree(1e12, 120, 160, 0), NOT_BEGUN);

  private final Budget budget = new Budget();

  /** The work that a search gets if it keeps to this gain. */
  private static double granted(
      Budget from, SolveProgress.ScipSide scip, double gain, double given) {
    SolveProgress now = new SolveProgress(scip, new SolveProgress.SearchSide(0, gain, given, 0));
    while (from.allowsSlice(now)) {
      from.noteSlice(now, (double) Budget.slice(now));
      double work = now.search().work() + (double) Budget.slice(now);
      now = new SolveProgress(scip, new SolveProgress.SearchSide(work, gain, given, 0));
    }
    return now.search().work();
  }

  private static double granted(SolveProgress.ScipSide scip, double gain) {
    return granted(new Budget(), scip, gain, 0);
  }

  /** The work of the attempts that are allowed, if each closes this part of the gap. */
  private double attempted(double solving, double closed) {
    double work = 0;
    for (; budget.allowsAttempt(LONG, solving); work += solving) {
      budget.noteAttempt(LONG, solving, 160, 160 - 40 * closed);
    }
    return work;
  }

  @Test
  void theSearchOpensOnlyInALongSolveThatIsNotAboutToEnd() {
    assertFalse(Budget.mayOpen(new SolveProgress(root(23 * TRIAL, 100, NONE, 1), NOT_BEGUN)));
    assertTrue(Budget.mayOpen(new SolveProgress(root(25 * TRIAL, 100, NONE, 1), NOT_BEGUN)));
    assertTrue(Budget.mayOpen(new SolveProgress(tree(25 * TRIAL, 120, 180, 20), NOT_BEGUN)));
    assertFalse(Budget.mayOpen(new SolveProgress(tree(25 * TRIAL, 170, 180, 20), NOT_BEGUN)));
  }

  @ParameterizedTest
  @CsvSource({"5, 0.125", "10, 0.5", "1000, 2"})
  void theShareFollowsTheRatioOfTheGains(double searchGain, double share) {
    double got = granted(tree(1e11, 120, 180, 10), searchGain) / 1e11;
    assertTrue(got <= share + 0.05 && got > 0.79 * share, "" + got);
  }

  @Test
  void togetherTheyWorkInVainForATwentiethAtMostAndNeitherCrowdsTheOtherOut() {
    double heuristic = attempted(1e9, 0);
    double search = granted(budget, LONG.scip(), 0, 0);
    assertTrue(search > 0.015e12 && heuristic > 0.015e12 && search + heuristic <= 0.05e12);
  }

  @Test
  void aSliceThatOverrunsCountsInFull() {
    budget.noteSlice(LONG, 0.05e12);
    assertFalse(budget.allowsSlice(LONG));
    assertEquals(1e9, attempted(1e9, 0), "only the attempt of the trial");
  }

  @Test
  void anAttemptThatCouldBreakTheFixedShareDoesNotBegin() {
    assertFalse(budget.allowsAttempt(LONG, 0.06e12));
    assertTrue(budget.allowsAttempt(LONG, 0.04e12));
  }

  @Test
  void aHeuristicThatKeepsClosingTheGapGetsMostOfTheTime() {
    assertEquals(2e12, attempted(1e10, 0.01), 2e10);
  }

  @Test
  void oneGoodSolutionEarnsOnlyTwoMoreAttempts() {
    budget.noteAttempt(LONG, 1e9, NONE, 900);
    assertEquals(27e9, attempted(1e9, 0));
  }

  @ParameterizedTest
  @CsvSource({"160, 160, 1e10", "160, 159.9, 5e9", "160, 150, -4.9e11", "Infinity, 900, -1.99e12"})
  void aSolutionEarnsWorkByThePartOfTheGapThatItCloses(double before, double after, double loss) {
    assertEquals(loss, budget.noteAttempt(LONG, 1e10, before, after), 1e8);
  }

  @Test
  void aGapThatTheCutsHaveNearlyClosedDoesNotMakeEveryGainLookLarge() {
    SolveProgress.ScipSide scip = tree(2e9, 179, 180, 0);
    assertTrue(granted(new Budget(), scip, 0.5, 0) > 2e9);
    assertTrue(granted(new Budget(), scip, 0.5, 60) <= 0.05 * 2e9);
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
  void aSolveNearItsEndGetsNeitherSearchNorHeuristic() {
    SolveProgress.ScipSide ending = tree(1e11, 170, 180, 20);
    assertEquals(0, granted(ending, 1000));
    assertFalse(budget.allowsAttempt(new SolveProgress(ending, NOT_BEGUN), 1));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1e8, 4", "1e9, 36"})
  void recallingSolutionsEndsAtHalfOfTheLastSolve(double lastSolve, int attempts) {
    WarmStartBudget recall = new WarmStartBudget(lastSolve, 0);
    int made = 0;
    for (; recall.allowsAttempt(); made++) {
      recall.spend(0);
    }
    assertEquals(attempts, made);
  }

  @Test
  void aSearchIsOvertakenOnlyByMoreThanItsGain() {
    SolveProgress.ScipSide scip = root(9e8, 100, 160, 0);
    SolveProgress gaining = new SolveProgress(scip, searched(1e8, 5));
    assertFalse(gaining.overtakes(96));
    assertTrue(gaining.overtakes(94));
    assertFalse(new SolveProgress(scip, NOT_BEGUN).overtakes(100 - 1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.75", "2, 0.1875"})
  void aGainRateIsTheSlopeOfALogarithmAndFadesInALull(double power, double faded) {
    GainRate rate = new GainRate(power);
    for (int work = 1; work <= 1000; work++) {
      rate.add(work + 1, 3 * Math.log((work + 1.0) / work) / Math.log(2));
    }
    assertEquals(3, rate.perDoubling(), 0.01);
    rate.add(2002, Double.POSITIVE_INFINITY);
    rate.add(4004, -1);
    assertEquals(faded, rate.perDoubling(), 0.01);
  }
}
