package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mirsep.closure.schedule.WorkScheduler.Credit;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

class WorkSchedulerTest {
  private static final SourceVariant ROWS = SourceVariant.of(SourceKind.ROWS);
  private static final SourceVariant POOL = SourceVariant.of(SourceKind.POOL);
  private static final List<SourceVariant> BOTH = List.of(ROWS, POOL);
  private static final long STEP = 1000;

  private final WorkScheduler scheduler = new WorkScheduler();

  @BeforeEach
  void open() {
    scheduler.open(BOTH);
  }

  /** Spends a round of a thousand steps; returns the share that went to {@code ROWS}. */
  private double round() {
    scheduler.grant(1000 * STEP);
    int steps = 0;
    int rows = 0;
    for (; scheduler.owes(BOTH); steps++) {
      SourceVariant next = scheduler.next(BOTH);
      scheduler.charge(next, STEP, SourceTally.NONE);
      rows += next.equals(ROWS) ? 1 : 0;
    }
    return (double) rows / steps;
  }

  @Test
  void workFollowsTheGainPerOperation() {
    assertEquals(0.5, round(), 0.01);
    scheduler.settle(List.of(new Credit(ROWS, 3), new Credit(POOL, 1)));
    assertEquals(0.75, round(), 0.01);
  }

  @Test
  void aSourceThatEarnsNothingStillRunsAndCanComeBack() {
    round();
    scheduler.settle(List.of(new Credit(POOL, 1)));
    assertEquals(0.02, round(), 0.005);
    for (int k = 0; k < 5; k++) {
      scheduler.settle(List.of(new Credit(ROWS, 1)));
      round();
    }
    assertTrue(round() > 0.5);
  }

  @Test
  void aStepThatOverrunsIsPaidBack() {
    scheduler.charge(ROWS, 500 * STEP, SourceTally.NONE);
    assertEquals(0, round());
    assertEquals(0.5, round(), 0.01);
  }

  @Test
  void theVariantsOfASourceShareOneTally() {
    scheduler.charge(new SourceVariant(SourceKind.LOCAL, 6), STEP, SourceTally.ofCall(1, 2, 30));
    scheduler.charge(new SourceVariant(SourceKind.LOCAL, 14), STEP, SourceTally.ofCall(0.5, 3, 4));
    assertEquals(new SourceTally(1.5, 2, 5, 0, 34), scheduler.tallies().get(SourceKind.LOCAL));
    assertEquals(2 * STEP, scheduler.work());
  }
}
