package org.mirsep.bench.report;

import static java.util.Collections.nCopies;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mirsep.bench.report.Verdict.Cost;
import org.mirsep.bench.report.Verdict.Finding;
import org.mirsep.bench.report.Verdict.Pair;

class VerdictTest {
  private static final Pair FASTER = times(40, 10);

  @Test
  void oneModelWithThreeSeedsProvesNothing() {
    assertEquals(
        new Verdict(Finding.TOO_FEW_RUNS, false, 3, 0.25),
        Verdict.of(List.of(nCopies(3, times(1000, 1)))));
    assertEquals(Finding.TOO_FEW_RUNS, Verdict.of(List.of()).finding());
  }

  @Test
  void seedsSpeakOnlyForTheirOwnModels() {
    assertEquals(
        "better than plain SCIP on the given models only (p = 0.031 over 6 pairs of runs)",
        Verdict.of(List.of(nCopies(6, FASTER))).sentence());
    assertEquals(
        "better than plain SCIP on models like these (p = 0.031 over 6 models)",
        Verdict.of(nCopies(6, nCopies(3, FASTER))).sentence());
  }

  @Test
  void manySeedsDoNotTurnTwoWinsIntoARule() {
    List<List<Pair>> models = new ArrayList<>(nCopies(2, nCopies(50, FASTER)));
    models.addAll(nCopies(4, nCopies(50, times(5, 5))));
    assertEquals(new Verdict(Finding.WITHIN_CHANCE, true, 6, 0.5), Verdict.of(models));
  }

  @Test
  void timeOutsAreJudgedByTheirGap() {
    Cost open = new Cost(60, 8);
    assertEquals(Finding.BETTER, ofSixModels(new Pair(open, new Cost(60, 2))));
    assertEquals(Finding.WORSE, ofSixModels(new Pair(new Cost(60, 0), open)));
    assertEquals(Finding.WITHIN_CHANCE, ofSixModels(new Pair(open, open)));
  }

  @Test
  void millisecondsAreTies() {
    assertEquals(Finding.WITHIN_CHANCE, ofSixModels(times(0.001, 0.004)));
  }

  /** Of the 64 sums ±1 ±2 … ±6, ten are at least 15 from 0: those that turn 0, 1, 2, 3 or 1 + 2. */
  @Test
  void countsTheSignsExactly() {
    List<Pair> pairs =
        IntStream.of(1, 2, -3, 4, 5, 6).mapToObj(log -> times(0, Math.expm1(log))).toList();
    assertEquals(10.0 / 64, Verdict.of(List.of(pairs)).p());
  }

  /** Each model has a real effect, the same for its seeds, and as likely a loss as a gain. */
  @Test
  void chanceSeldomPassesForADifference() {
    Random random = new Random(1);
    int claims = 0;
    for (int experiment = 0; experiment < 1000; experiment++) {
      List<List<Pair>> models =
          Stream.generate(() -> nCopies(3, times(99, 100 * Math.exp(random.nextGaussian()) - 1)))
              .limit(10)
              .toList();
      claims += Verdict.of(models).finding() == Finding.WITHIN_CHANCE ? 0 : 1;
    }
    assertTrue(claims > 30 && claims < 70, claims + " of 1000");
  }

  private static Finding ofSixModels(Pair pair) {
    return Verdict.of(nCopies(6, List.of(pair))).finding();
  }

  private static Pair times(double plain, double other) {
    return new Pair(new Cost(plain, 0), new Cost(other, 0));
  }
}
