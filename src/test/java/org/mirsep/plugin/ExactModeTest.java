package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** Skipped on a SCIP that is built without exact mode, as the embedded one is. */
@Tag("scip")
class ExactModeTest {
  private static final String SWITCH = "exact/enable";
  private static final double OPTIMUM = 319;

  /** Solves with settings under which the separator is called at once. */
  private static Statistics solve(boolean exact, int effort, boolean delay) {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      Parameters parameters = scip.parameters();
      assumeTrue(parameters.has(SWITCH), "this SCIP has no exact mode");
      Plugin plugin = Plugin.includeIn(scip.host());
      parameters.set(SWITCH, exact);
      parameters.set("presolving/maxrounds", 0);
      parameters.set(Setting.PREFIX + "effort", effort);
      parameters.set(Setting.PREFIX + "delay", delay);
      parameters.set(Setting.PREFIX + "minwork", 5);
      parameters.set(Setting.PREFIX + "maxrounds", 2);
      scip.read(Path.of("test-instances/knapsack.lp"));
      ScipInstance.Outcome outcome = scip.solve(Stop.never());
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), exact ? 0 : 1e-6);
      return plugin.statistics();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0, false", "1, false"})
  void theSeparatorStaysOutAndSaysWhy(int effort, boolean delay) {
    assertTrue(solve(false, effort, delay).calls() > 0);
    Statistics tally = solve(true, effort, delay);
    assertEquals(0, tally.calls());
    assertEquals(0, tally.cutsFound());
    assertTrue(tally.reason().orElseThrow().contains("exact mode"), tally.toString());
  }
}
