package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.Solve.SMALL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.report.StatisticsTable;
import org.mirsep.scip.Models;

/** What the plugin shows of itself in SCIP's log, in SCIP's statistics and in its own. */
@Tag("scip")
class ReportingTest {
  private static final Pattern HANDOVER =
      Pattern.compile("\\(mirsep\\) (?:(\\d+) cuts)?.*, dual bound (\\S+) -> (\\S+)");

  @TempDir Path folder;

  @Test
  void eachHandoverHasALineAndTheyAddUp() throws IOException {
    try (Solve solve = Solve.of(SMALL, "minwork=5", "mingain=0", "display/verblevel=3")) {
      List<MatchResult> lines = HANDOVER.matcher(solve.log(folder)).results().toList();
      Statistics tally = solve.plugin().statistics();
      assertTrue(tally.cutsFound() > 0 && tally.boundGained() > 0, tally.toString());
      assertEquals(tally.cutsFound(), sum(lines, 1));
      // The model is maximised and has a constant.
      assertEquals(tally.boundGained(), sum(lines, 2) - sum(lines, 3), 1e-4);
      assertTrue(tally.closureBound() < Double.parseDouble(lines.get(0).group(2)));
      assertTrue(Double.parseDouble(lines.get(0).group(3)) >= Solve.optimum(SMALL) - 1e-6);
    }
  }

  private static double sum(List<MatchResult> lines, int group) {
    return lines.stream()
        .mapToDouble(line -> line.group(group) == null ? 0 : Double.parseDouble(line.group(group)))
        .sum();
  }

  @Test
  void aMinimalLogHasNoSuchLine() throws IOException {
    try (Solve solve = Solve.of(SMALL, "minwork=5", "mingain=0", "display/verblevel=2")) {
      assertFalse(solve.log(folder).contains("(mirsep)"));
      assertTrue(solve.plugin().statistics().cutsFound() > 0);
    }
  }

  @Test
  void scipsStatisticsHaveItsTable() throws IOException {
    try (Solve solve = Solve.of(SMALL, "effort=1")) {
      String log = solve.log(folder, "optimize display statistics");
      Statistics tally = solve.plugin().statistics();
      assertTrue(log.contains(String.join("\n", StatisticsTable.lines(tally))), log);
      assertTrue(log.matches("(?s).*\n  cuts found +: +" + tally.cutsFound() + "\n.*"), log);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"effort=1", "minwork=5 mingain=0"})
  void theSourcesAccountForTheCuts(String settings) {
    try (Solve solve = Solve.of(SMALL, settings.split(" "))) {
      solve.run();
      Statistics tally = solve.plugin().statistics();
      SourceTally all = tally.sources().values().stream().reduce(SourceTally::plus).orElseThrow();
      assertTrue(tally.cutsFound() > 0 && all.cutsFound() >= tally.cutsFound(), all.toString());
      assertTrue(all.cutsKept() > 0 && all.cutsKept() <= all.cutsFound(), all.toString());
      assertTrue(all.seconds() > 0 && all.seconds() <= tally.seconds(), all.toString());
    }
  }

  @Test
  void switchedOffItHasNoTable() throws IOException {
    try (Solve solve = Solve.of(SMALL, "freq=-1")) {
      assertFalse(solve.log(folder, "optimize display statistics").contains("MIR Closure"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "effort=1 maxrounds=-1 timelimit=1e-9, time ran out",
    "effort=1 maxrounds=1, limit of rounds",
    "freq=-1, switched off",
    "seed=0, before a search was worth starting"
  })
  void saysWhyTheSearchStopped(String settings, String reason) {
    try (Solve solve = Solve.of(Models.knapsacks(5, 20, 2), settings.split(" "))) {
      solve.with("limits/totalnodes=1", "separating/maxroundsroot=1").run();
      String stopped = solve.plugin().statistics().stopped();
      assertTrue(stopped.contains(reason), stopped);
    }
  }

  @Test
  void aSearchThatHadNoTimeIsNotSaidToHaveFoundNothing() {
    try (Solve solve = Solve.of(SMALL, "effort=1", "timelimit=1e-9")) {
      solve.run();
      assertEquals(Reason.OUT_OF_TIME.text, solve.plugin().statistics().reason().orElseThrow());
    }
  }
}
