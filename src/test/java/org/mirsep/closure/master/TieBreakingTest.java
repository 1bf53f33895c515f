package org.mirsep.closure.master;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TieBreakingTest {
  /** In how many of a hundred solves the costs are perturbed soon. */
  private static int solvesPerturbedSoon(long pivotsIfLate, long pivotsIfSoon) {
    TieBreaking ties = new TieBreaking();
    int late = ties.stallPivots();
    int soon = 0;
    for (int solve = 0; solve < 100; solve++) {
      boolean isLate = ties.stallPivots() == late;
      soon += isLate ? 0 : 1;
      ties.record(isLate ? pivotsIfLate : pivotsIfSoon, 100);
    }
    return soon;
  }

  @Test
  void theWayWithFewerPivotsGetsNearlyAllSolves() {
    assertTrue(solvesPerturbedSoon(2000, 600) > 95);
    assertTrue(solvesPerturbedSoon(600, 2000) < 5);
  }

  @Test
  void solvesOfFewPivotsAreLeftAlone() {
    assertEquals(0, solvesPerturbedSoon(200, 100));
  }
}
