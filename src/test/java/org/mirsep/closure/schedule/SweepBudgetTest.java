package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.mirsep.model.Examples;
import org.mirsep.model.Stop;

class SweepBudgetTest {
  /** The master has gone from 100 to 200, at a nanosecond for each operation. */
  private static SweepBudget budget() {
    SweepBudget budget = new SweepBudget(Examples.one());
    budget.noteOptimum(100, 1_000_000, 1e-3);
    budget.noteOptimum(200, 2_000_000, 2e-3);
    return budget;
  }

  @Test
  void anErrorMustBeSmallBesideTheStepsGainOrAllGain() {
    assertTrue(budget().noteSweeps(200, 0.2, 1));
    assertFalse(budget().noteSweeps(201, 4, 1));
    assertTrue(budget().noteSweeps(210, 4, 1));
    assertFalse(budget().noteSweeps(Double.NaN, Double.NaN, 1));
  }

  @Test
  void sweepsPayAtAThirdOfTheSimplexMethodsWork() {
    SweepBudget budget = budget();
    budget.noteSimplex(90);
    assertTrue(budget.pays(30));
    assertFalse(budget.pays(31));
  }

  @Test
  void stepsStallOnceTenHaveGainedNothing() {
    SweepBudget budget = budget();
    for (int step = 0; step <= 10; step++) {
      assertFalse(budget.hasStalled());
      budget.noteSweeps(210 + 0.01 * step, 0, 1);
    }
    assertTrue(budget.hasStalled());
    long limit = budget.simplexLimit();
    budget.backOff();
    assertFalse(budget.hasStalled());
    assertEquals(2 * limit, budget.simplexLimit());
  }

  @Test
  void stepsLeaveRoomForTheExactSolve() {
    SweepBudget budget = budget();
    assertEquals(3.5e6, budget.beforeExactSolve(Stop.after(1e7)).allowed(), 1e3);
    assertEquals(Double.POSITIVE_INFINITY, budget.beforeExactSolve(Stop.never()).allowed());
    budget.noteExactSolve(1_000_000_000);
    assertEquals(98, budget.beforeExactSolve(Stop.after(100)).allowed(), 1e-3);
    assertEquals(2_000_000_000L, budget.length(3_000_000_000L));
    assertTrue(budget.hasRoom(3_000_000_000L, Stop.never()));
    assertFalse(budget.hasRoom(2_000_000_000L, Stop.never()));
    assertFalse(budget.hasRoom(Long.MAX_VALUE, Stop.after(2)));
  }
}
