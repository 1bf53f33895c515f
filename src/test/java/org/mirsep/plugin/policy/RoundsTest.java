package org.mirsep.plugin.policy;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.policy.Solves.NONE;
import static org.mirsep.plugin.policy.Solves.NOT_BEGUN;
import static org.mirsep.plugin.policy.Solves.TRIAL;
import static org.mirsep.plugin.policy.Solves.root;
import static org.mirsep.plugin.policy.Solves.searched;
import static org.mirsep.plugin.policy.Solves.tree;

import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void scipsRoundsEndOnceTheyStallButNotInAnEasySolve() {
    assertTrue(Rounds.haveStalled(new SolveProgress(root(4 * TRIAL, 100, 160, 9), NOT_BEGUN)));
    assertFalse(Rounds.haveStalled(new SolveProgress(root(4 * TRIAL, 100, 160, 11), NOT_BEGUN)));
    assertFalse(Rounds.haveStalled(new SolveProgress(tree(4 * TRIAL, 100, 160, 0), NOT_BEGUN)));
    assertFalse(Rounds.haveStalled(new SolveProgress(root(TRIAL, 100, 160, 0), NOT_BEGUN)));
    assertTrue(Rounds.haveStalled(new SolveProgress(root(TRIAL, 100, 160, 0), searched(1, 0))));
  }

  @Test
  void afterAWarmStartedSearchTheRoundsGetAQuarterOfTheLastTree() {
    SolveProgress now = new SolveProgress(root(1e8, 100, NONE, 1), NOT_BEGUN);
    assertTrue(Rounds.haveOutgrown(now, 3e8));
    assertFalse(Rounds.haveOutgrown(now, 5e8));
    assertFalse(Rounds.haveOutgrown(now, NONE));
  }
}
