package org.mirsep.plugin.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.policy.Solves.NONE;
import static org.mirsep.plugin.policy.Solves.NON_ZEROS;
import static org.mirsep.plugin.policy.Solves.NOT_BEGUN;
import static org.mirsep.plugin.policy.Solves.root;
import static org.mirsep.plugin.policy.Solves.tree;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandoverTest {
  private static SolveProgress at(SolveProgress.ScipSide scip) {
    return new SolveProgress(scip, NOT_BEGUN);
  }

  @Test
  void cutsAreJudgedInTheTreeOnceTheWorkHasDoubled() {
    Handover handover = new Handover(at(root(1e9, 100, 200, 0)), NON_ZEROS);
    assertFalse(handover.isDue(at(tree(1.9e9, 120, 200, 0))));
    assertFalse(handover.isDue(at(root(4e9, 120, 200, 0))));
    assertTrue(handover.isDue(at(tree(2e9, 120, 200, 0))));
  }

  /** The tree before had bound 110, and gained 10 in a doubling. */
  @ParameterizedTest
  @CsvSource({
    "121, 1, 1, false",
    "119, 1, 1, true",
    "129, 3, 1, true",
    "131, 3, 1, false",
    "121, 1, 2, true",
    "199, 1, 1e9, false"
  })
  void theyHaveFailedIfTheOldTreeWouldBeAheadUnlessTheEndIsNear(
      double bound, long growth, double demand, boolean failed) {
    Handover handover = new Handover(at(tree(1e9, 110, 200, 10)), NON_ZEROS);
    assertEquals(
        failed, handover.hasFailed(at(tree(2e9, bound, 200, 2)), growth * NON_ZEROS, demand));
  }

  @Test
  void cutsFromTheRootAreJudgedByTheGainOfTheirOwnTree() {
    Handover handover = new Handover(at(root(1e9, 100, 200, NONE)), NON_ZEROS);
    assertFalse(handover.hasFailed(at(tree(2e9, 115, 200, 10)), NON_ZEROS, 1));
    assertTrue(handover.hasFailed(at(tree(2e9, 115, 200, 10)), 3 * NON_ZEROS, 1));
  }
}
