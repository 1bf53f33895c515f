package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.search.SearchLimits;
import org.mirsep.scip.Models;

@Tag("scip")
class PaperStrategyTest {
  private static Solve root(String... settings) {
    return Solve.of(Models.knapsacks(5, 20, 2), settings)
        .with("limits/totalnodes=1", "separating/maxroundsroot=1");
  }

  @Test
  void theOneSettingMakesARootSeparatorWithTheSubMips() {
    try (Solve solve = root("strategy=paper")) {
      solve.run();
      var statistics = solve.plugin().statistics();
      assertTrue(statistics.cutsApplied() > 0);
      assertTrue(statistics.sources().get("appxmirsep").nodes() > 0);
      assertTrue(statistics.sources().get("intsep").nodes() > 0);
    }
  }

  @Test
  void anEffortThatTheUserSetsHolds() {
    try (Solve solve = root("strategy=paper", "effort=0")) {
      solve.run();
      assertEquals(Reason.EASY.text, solve.plugin().statistics().stopped());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "strategy=paper, true, 60",
    "strategy=paper, false, 60",
    "strategy=paper timelimit=500, true, 500",
    "strategy=paper effort=1, true, Infinity",
    "effort=1, false, 60",
    "seed=0, false, Infinity"
  })
  void itHasAMinuteUnlessTheUserSaysOtherwise(String settings, boolean limited, double seconds) {
    try (Solve solve = root(settings.split(" "))) {
      assertEquals(seconds, SearchLimits.of(solve.scip().host()).ownSeconds(0, limited));
    }
  }
}
