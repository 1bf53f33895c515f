package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;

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

  @Test
  void aStageWaitsLongerForItsFirstGain() {
    assertEquals(60, roundsOfStage(round -> 5));
    assertEquals(80, roundsOfStage(round -> round < 40 ? 5 : 6));
  }
}
