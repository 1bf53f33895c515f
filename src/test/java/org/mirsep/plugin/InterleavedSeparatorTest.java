package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipInstance;
import org.mirsep.scip.ScipStatus;

/** Effort 0 in the tree and beside SCIP. A hang is a failure. */
@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterleavedSeparatorTest {
  /** Branching is next to useless here, and the closure is strong. */
  private static final Mip SET_UPS = Models.setUps(5);

  private static final double OPTIMUM = Solve.optimum(SET_UPS);

  @TempDir Path folder;

  /** SCIP has nothing but its tree, so the first turn comes there. */
  private static Solve bare(String... settings) {
    Solve solve = Solve.of(SET_UPS, "maxrounds=-1", "presolving/maxrounds=0");
    for (String name :
        List.of(
            "gomory",
            "aggregation",
            "impliedbounds",
            "mixing",
            "zerohalf",
            "clique",
            "mcf",
            "rapidlearning")) {
      solve.with("separating/" + name + "/freq=-1");
    }
    return solve
        .with("branching/pscost/priority=1000000", "estimation/restarts/restartpolicy=n")
        .with(settings);
  }

  private static boolean isSearching() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("mirsep-search"));
  }

  @Test
  void restartsAStalledTreeWithCutsAndRepeats() throws IOException {
    try (Solve solve = bare();
        Solve again = bare();
        Solve plain = bare("freq=-1")) {
      assertTrue(solve.log(folder).contains("performing user restart"));
      ScipInstance.Outcome outcome = solve.scip().outcome();
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), 1e-6);
      assertTrue(solve.plugin().tally().cutsApplied() > 0);
      assertEquals(outcome.iterations(), again.run().iterations());
      assertEquals(
          ScipStatus.TOTALNODELIMIT,
          plain.with("limits/totalnodes=" + 2 * outcome.nodes()).run().status());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"presolving/maxrestarts=0", "limits/restarts=5", "misc/resetstat=false"})
  void givesItsCutsAsRowsWhereNoRestartIsAllowed(String setting) throws IOException {
    try (Solve solve = bare(setting, "minwork=20", "workfactor=0", "limits/totalnodes=100")) {
      assertFalse(solve.with("separating/maxroundsroot=0").log(folder).contains("user restart"));
      Plugin.Tally tally = solve.plugin().tally();
      assertEquals(0, tally.restarts());
      assertTrue(tally.cutsApplied() > 0, tally.toString());
      assertTrue(solve.scip().outcome().dualBound() <= OPTIMUM + 1e-6);
    }
  }

  @Test
  void frequencyZeroKeepsItAtTheRoot() {
    try (Solve solve = bare("freq=0", "limits/totalnodes=1500")) {
      solve.run();
      assertEquals(0, solve.plugin().tally().calls());
    }
  }

  @Test
  void besideScipItReachesTheOptimumAndEndsWithTheSolve() {
    try (Solve solve = bare("threads=2")) {
      assertEquals(OPTIMUM, solve.run().primalBound(), 1e-6);
      assertTrue(solve.plugin().tally().cutsApplied() > 0);
      assertFalse(isSearching());
    }
  }

  @Test
  void besideScipItSurvivesLimitsRestartsAndFreeing() {
    String[] endless = {"threads=3", "delay=false", "maxrounds=-1", "limits/autorestartnodes=5"};
    try (Solve solve = Solve.of(Models.knapsacks(30, 200, 1), endless)) {
      solve.with("separating/maxroundsroot=1", "branching/pscost/priority=1000000");
      for (int nodes : new int[] {3, 20}) {
        assertEquals(
            ScipStatus.TOTALNODELIMIT, solve.with("limits/totalnodes=" + nodes).run().status());
        assertFalse(isSearching());
      }
      assertTrue(solve.plugin().tally().calls() > 1);
      solve.with("limits/totalnodes=-1").scip().freeTransform();
      Stop onceSearching = Stop.never().or(() -> solve.plugin().tally().calls() > 0);
      assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(onceSearching).status());
    }
    assertFalse(isSearching());
  }
}
