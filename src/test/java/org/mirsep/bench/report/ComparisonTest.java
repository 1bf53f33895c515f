package org.mirsep.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.Plan;
import org.mirsep.bench.store.RunResult.Ending;

class ComparisonTest {
  @TempDir Path folder;
  private Stored stored;

  @BeforeEach
  void plan() throws IOException {
    stored =
        new Stored(
            folder,
            List.of("a", "b", "c"),
            Stored.configuration("plain", Kind.SOLVE),
            Stored.configuration("plugin", Kind.SOLVE));
  }

  @Test
  void showsTimesOrGapsOfTheModelsThatHaveAllRuns() throws IOException {
    stored.solve("a", "plain", "optimal", 100, 8, 1);
    stored.solve("a", "plugin", "gaplimit", 100, 2, 1);
    stored.unsolved("b", "plain", "100", "90", 0);
    stored.unsolved("b", "plugin", "100", "96", 0);
    stored.solve("c", "plain", "optimal", 100, 1, 1);
    assertEquals(
        """
        Time and final gap, as means over seeds
        model             plain          plugin
        a                8.00 s          2.00 s
        b            gap 10.00%       gap 4.00%
        runs solved         1/2             1/2
        mean time        8.00 s  2.00 s (0.25x)
        mean gap         10.00%   4.00% (0.40x)

        plugin: too few runs to tell from chance; models times seeds must be 6 or more
        """,
        comparison().text());
    assertEquals(List.of(), comparison().problems());
  }

  @Test
  void aCrashIsShownAndCountsAsUnsolved() throws IOException {
    stored.solve("a", "plain", "optimal", 100, 8, 1);
    stored.put("a", "plugin", Ending.CRASHED, "{}");
    String text = comparison().text();
    assertTrue(text.matches("(?s).*a +8.00 s +crashed\n.*60.00 s \\(7.50x\\).*100.00%\n.*"), text);
    assertEquals(List.of("a (plugin, seed 0) crashed: "), comparison().problems());
    assertFalse(comparison().onlyBadInput());
  }

  @Test
  void aRefusedModelIsBadInputAndInNoMean() throws IOException {
    stored.put("a", "plain", Ending.REFUSED, "{}");
    stored.put("a", "plugin", Ending.REFUSED, "{}");
    assertEquals(Map.of(), comparison().models());
    assertEquals(2, comparison().problems().size());
    assertTrue(comparison().onlyBadInput());
  }

  @Test
  void resultsThatDisagreeGetNoVerdict() throws IOException {
    stored.solve("a", "plain", "optimal", 100, 8, 1);
    stored.solve("a", "plugin", "optimal", 101, 2, 1);
    stored.unsolved("b", "plain", "50", "40", 0);
    stored.unsolved("b", "plugin", "70", "60", 0);
    assertEquals(
        List.of(
            "results disagree: a (plugin, seed 0): the bound 101 is beyond the optimum 100",
            "results disagree: b (plugin, seed 0): the bound 60 is beyond the best known value 50"),
        comparison().problems());
    assertTrue(comparison().text().endsWith("plugin: no verdict, as the results disagree\n"));
    assertFalse(comparison().onlyBadInput());
  }

  /** Without known optima, as a user's models are. */
  private Comparison comparison() throws IOException {
    Plan plan = new Plan(stored.plan.experiment(), Map.of(), stored.plan.cells(), List.of());
    return new Comparison(Results.load(plan, stored.store));
  }
}
