package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.Solve.SET_UPS;
import static org.mirsep.plugin.Solve.bare;
import static org.mirsep.plugin.Solve.isSearching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.solve.ScipInstance;

/** Effort 0 in the tree and beside SCIP. A hang is a failure. */
@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterleavedSeparatorTest {
  private static final double OPTIMUM = Solve.optimum(SET_UPS);

  /** Starts the search in the tree, without the long wait for a trial there. */
  private static final String[] EARLY = {"workfactor=0.5", "separating/maxroundsroot=0"};

  @TempDir Path folder;

  @Test
  void byDefaultAStalledTreeIsRestartedOnceWithAllTheCuts() {
    try (Solve solve = bare()) {
      ScipInstance.Outcome outcome = solve.run();
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), 1e-6);
      Statistics tally = solve.plugin().statistics();
      // The opening, and one or two turns, by SCIP's version.
      assertTrue(tally.calls() == 2 || tally.calls() == 3, tally::toString);
      assertEquals(1, tally.restarts());
      assertEquals(OPTIMUM, tally.closureBound(), 1e-6);
      assertEquals(tally.cutsFound(), tally.cutsApplied());
    }
  }

  @Test
  void anOpeningThatIsInterruptedLeavesNoThreadAndIsTakenUpAgain() {
    try (Solve solve = bare()) {
      Stop onceOpening = Stop.never().or(() -> solve.plugin().statistics().calls() > 0);
      assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(onceOpening).status());
      assertFalse(isSearching());
      ScipInstance.Outcome outcome = solve.run();
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), 1e-6);
      Statistics tally = solve.plugin().statistics();
      assertEquals(1, tally.restarts());
      assertEquals(OPTIMUM, tally.closureBound(), 1e-6);
      assertEquals(tally.cutsFound(), tally.cutsApplied());
    }
  }

  @Test
  void aRestartWithCutsHalvesTheTreeAndRepeats() throws IOException {
    try (Solve solve = bare(EARLY);
        Solve again = bare(EARLY);
        Solve plain = bare("freq=-1")) {
      assertTrue(solve.log(folder).contains("performing user restart"));
      ScipInstance.Outcome outcome = solve.scip().outcome();
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), 1e-6);
      assertTrue(solve.plugin().statistics().cutsApplied() > 0);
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
      Statistics tally = solve.plugin().statistics();
      assertEquals(0, tally.restarts());
      assertTrue(tally.cutsApplied() > 0, tally.toString());
      assertTrue(solve.scip().outcome().dualBound() <= OPTIMUM + 1e-6);
    }
  }

  @Test
  void aBoundThatMeetsTheGapLimitGoesToScipWithoutItsCuts() throws IOException {
    try (Solve solve = bare("maxcuts=0", "limits/gap=0.1", "workfactor=0.1")) {
      String log = solve.log(folder);
      assertEquals(ScipStatus.GAPLIMIT, solve.scip().outcome().status(), log);
      assertTrue(log.contains("the closure's bound and a restart"), log);
      Statistics tally = solve.plugin().statistics();
      assertEquals(1, tally.restarts());
      assertEquals(0, tally.cutsFound());
      // SCIP gets the bound less a margin for its tolerances.
      double bound = tally.closureBound();
      assertEquals(bound - 1e-6 * bound, solve.scip().outcome().dualBound(), 1e-5);
      assertTrue(bound <= OPTIMUM + 1e-6);
    }
  }

  @Test
  void aBoundThatCannotReachTheNewRootCausesOneRestartOnly() {
    try (Solve solve =
        bare("minwork=30", "maxcuts=0", "limits/gap=0.3", "limits/totalnodes=2000")) {
      solve.with("separating/maxroundsroot=0").run();
      assertEquals(1, solve.plugin().statistics().restarts());
    }
  }

  /** In the tree they come as constraints, and at the root as rows. The model has 80 rows. */
  @ParameterizedTest
  @CsvSource({"0, 1e20, true", "-1, 1e20, true", "0, 1, false"})
  void cutsThatFallShortOfTheDemandLeaveTheProblemAndTheirBoundStays(
      int rootRounds, double demand, boolean takenBack) throws IOException {
    String[] once = {"minwork=2", "workfactor=0", "mingain=0", "heuristics/mirsep/freq=-1"};
    try (Solve solve = bare(once).with("takeback=" + demand, "limits/totalnodes=400")) {
      String log = solve.with("separating/maxroundsroot=" + rootRounds).log(folder);
      Statistics tally = solve.plugin().statistics();
      assertTrue(tally.cutsApplied() > 0, log);
      assertEquals(takenBack, log.contains("a restart without the last cuts"), log);
      Matcher lastRun = Pattern.compile("(?s).* (\\d+) constraints of type <linear>").matcher(log);
      assertTrue(lastRun.lookingAt(), log);
      assertEquals(takenBack, Integer.parseInt(lastRun.group(1)) <= 80, log);
      assertTrue(solve.scip().outcome().dualBound() > tally.closureBound() - 0.01);
    }
  }

  @Test
  void frequencyZeroKeepsItAtTheRoot() {
    try (Solve solve = bare("freq=0", "limits/totalnodes=1500")) {
      solve.run();
      assertEquals(0, solve.plugin().statistics().calls());
    }
  }

  @Test
  void besideScipItReachesTheOptimumAndEndsWithTheSolve() {
    try (Solve solve = bare("threads=2", "race=false")) {
      assertEquals(OPTIMUM, solve.run().primalBound(), 1e-6);
      assertTrue(solve.plugin().statistics().cutsApplied() > 0);
      assertFalse(isSearching());
    }
  }

  @Test
  void besideScipItSurvivesLimitsRestartsAndFreeing() {
    String[] endless = {
      "threads=3", "race=false", "delay=false", "maxrounds=-1", "limits/autorestartnodes=5"
    };
    try (Solve solve = Solve.of(Models.knapsacks(30, 200, 1), endless)) {
      solve.with("separating/maxroundsroot=1", "branching/pscost/priority=1000000");
      for (int nodes : new int[] {3, 20}) {
        assertEquals(
            ScipStatus.TOTALNODELIMIT, solve.with("limits/totalnodes=" + nodes).run().status());
        assertFalse(isSearching());
      }
      assertTrue(solve.plugin().statistics().calls() > 1);
      solve.with("limits/totalnodes=-1").scip().freeTransform();
      Stop onceSearching = Stop.never().or(() -> solve.plugin().statistics().calls() > 0);
      assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(onceSearching).status());
    }
    assertFalse(isSearching());
  }
}
