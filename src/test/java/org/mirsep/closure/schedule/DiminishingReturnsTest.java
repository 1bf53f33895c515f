package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class DiminishingReturnsTest {
  private static int roundsOfStage(IntToDoubleFunction value) {
    DiminishingReturns returns = new DiminishingReturns(0);
    int round = -1;
    while (!returns.haveSetIn() && round < 1000) {
      returns.record(value.applyAsDouble(++round), 10_000_000L * round);
    }
    return round;
  }

  @Test
  void aStageEndsOnceItsGainLiesInThePast() {
    assertEquals(12, roundsOfStage(round -> Math.min(round, 3)));
    assertEquals(1000, roundsOfStage(round -> round));
  }

  private static DiminishingReturns stage(int rounds, double gainPerRound) {
    DiminishingReturns returns = new DiminishingReturns(0);
    for (int round = 0; round <= rounds; round++) {
      returns.record(gainPerRound * round, 10_000_000L * round);
    }
    return returns;
  }

  @Test
  void aLaterStageFallsBehindAtHalfThePaceOfRankOneAndOnlyAfterItsTrial() {
    DiminishingReturns rankOne = stage(80, 1);
    assertTrue(stage(20, 0.4).fallBehind(rankOne));
    assertFalse(stage(20, 0.6).fallBehind(rankOne));
    assertFalse(stage(19, 0).fallBehind(rankOne));
    assertFalse(stage(80, 0).fallBehind(stage(80, 0)));
  }

  @Test
  void aStageWaitsLongerForItsFirstGain() {
    assertEquals(60, roundsOfStage(round -> 5));
    assertEquals(80, roundsOfStage(round -> round < 40 ? 5 : 6));
  }
}
