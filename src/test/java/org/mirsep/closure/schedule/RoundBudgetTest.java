package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.mirsep.model.Examples;

class RoundBudgetTest {
  private final RoundBudget budget = new RoundBudget(Examples.knapsacks(4, 14, 1), 0);

  /** Runs rounds in which every cut allowed is added, and each costs the master so much. */
  private int settledAt(long workPerCut) {
    for (int round = 0; round < 30; round++) {
      budget.record(workPerCut * budget.intake().cuts(), 0);
      budget.adaptCuts(budget.intake().cuts(), 0);
    }
    return budget.intake().cuts();
  }

  @Test
  void aRoundTakesAsManyCutsAsTheMasterAbsorbsCheaply() {
    assertEquals(7000, settledAt(10_000), 20);
    assertEquals(700, settledAt(100_000), 5);
    assertEquals(100, settledAt(10_000_000));
  }

  @Test
  void theFirstRoundAfterPresolveIsAsLongAsWithoutIt() {
    budget.record(50_000_000, 0.1);
    long without = budget.enough(0, 50_000_000);
    RoundBudget presolved = new RoundBudget(Examples.knapsacks(4, 14, 1), 50_000_000);
    presolved.record(1000, 0);
    assertEquals(without, presolved.enough(0, 1000));
  }

  @Test
  void aLongFirstLpDoesNotMakeTheFirstRoundLong() {
    budget.record(10_000_000_000L, 5);
    assertTrue(budget.enough(0, 10_000_000_000L) < 100_000_000);
  }
}
