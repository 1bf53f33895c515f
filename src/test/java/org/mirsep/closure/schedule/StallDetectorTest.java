package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.mirsep.model.Examples;
import org.mirsep.model.Mip;

class StallDetectorTest {
  private static final long BILLION = 1_000_000_000L;
  private static final Mip LARGE_MODEL = Examples.knapsacks(50, 100, 1);

  @Test
  void aLongFirstLpLeavesTwiceItsWorkForCuts() {
    StallDetector progress = new StallDetector(5, 14 * BILLION, LARGE_MODEL);
    progress.record(5, 14 * BILLION);
    assertEquals(42 * BILLION, progress.deadline());
  }

  @Test
  void onlyAGainRenewsThePatience() {
    StallDetector progress = new StallDetector(5, BILLION, LARGE_MODEL);
    progress.record(5, 2 * BILLION);
    assertEquals(11 * BILLION, progress.deadline());
    progress.record(6, 3 * BILLION);
    assertEquals(13 * BILLION, progress.deadline());
  }
}
