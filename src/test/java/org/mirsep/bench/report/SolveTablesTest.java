package org.mirsep.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.bench.report.TablesTest.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.Reference;
import org.mirsep.bench.store.RunResult.Ending;

class SolveTablesTest {
  @TempDir Path folder;

  @Test
  void timesAndNodesAreShiftedGeometricMeans() throws IOException {
    Stored stored = offAndOn("a", "b");
    stored.solve("a", "off", "optimal", 100, 1, 0);
    stored.solve("b", "off", "optimal", 100, 7, 800);
    stored.solve("a", "on", "optimal", 101, 3, 0);
    stored.solve("b", "on", "timelimit", 120, 60.2, 300);
    // Time: √(2 · 8) − 1 = 3 and √(4 · 61) − 1 = 14.62. Nodes: √(100 · 900) − 100 = 200, and 100.
    assertEquals(
        List.of(
            "off 2 2 2 3.00 1.000 200.0 1.000 1 1.000", "on 2 1 0 14.62 4.873 100.0 0.500 1 3.000"),
        lines(SolveTables.summary(stored.results())).stream()
            .map(line -> line.substring(0, line.lastIndexOf(' ')))
            .toList());
    assertEquals(
        List.of("a (on, seed 0): the bound 101 is beyond the optimum 100"),
        Checks.failures(stored.results()));
  }

  @Test
  void allConfigurationsTogetherPlaceAModelInItsBracket() throws IOException {
    Stored stored = offAndOn("easy", "hard", "harder", "open");
    stored.solve("easy", "off", "optimal", 100, 1, 1);
    stored.solve("easy", "on", "optimal", 100, 2, 1);
    stored.solve("hard", "off", "optimal", 100, 3, 1);
    stored.solve("hard", "on", "optimal", 100, 1, 1);
    stored.put("harder", "off", Ending.CRASHED, "{}");
    stored.solve("harder", "on", "optimal", 100, 7, 1);
    stored.unsolved("open", "off", "null", "0", 1);
    stored.unsolved("open", "on", "null", "0", 1);
    // √(4 · 61) − 1 = 14.62 and √(2 · 8) − 1 = 3.
    assertEquals(
        List.of(
            "all off 4 2 12.14 1.000",
            "all on 4 3 6.36 0.524",
            "easy off 1 1 1.00 1.000",
            "easy on 1 1 2.00 2.000",
            "needs 3 s off 2 1 14.62 1.000",
            "needs 3 s on 2 2 3.00 0.205",
            "needs 30 s off 1 0 60.00 1.000",
            "needs 30 s on 1 1 7.00 0.117",
            "solved by none off 1 0 60.00 1.000",
            "solved by none on 1 0 60.00 1.000"),
        lines(SolveTables.byDifficulty(stored.results())));
  }

  @Test
  void gapsCountWhatIsMissingAsWhollyOpen() throws IOException {
    Stored stored = offAndOn("a", "b");
    stored.relaxation("a");
    stored.relaxation("b");
    stored.unsolved("a", "off", "125", "40", 2000);
    stored.put("b", "off", Ending.HUNG, "{}");
    stored.unsolved("a", "on", "100", "70", 1000);
    stored.unsolved("b", "on", "null", "null", 3000);
    assertEquals(
        List.of(
            "off 2 20.00 0.00 60.00 0.00 4000.0 1.000",
            "on 2 35.00 15.00 50.00 -10.00 2000.0 0.500"),
        lines(SolveGapTables.summary(stored.results())));
    assertEquals(
        List.of("a 40.00 70.00 20.00 0.00", "b hung 0.00 100.00 100.00"),
        lines(SolveGapTables.byInstance(stored.results())));
  }

  @Test
  void thePagesGiveTheBoundsOfUnsolvedInstances() throws IOException {
    Stored stored = offAndOn("a", "b");
    stored.plan.references().replaceAll((each, old) -> new Reference(null, 0, Map.of()));
    stored.solve("a", "off", "optimal", 100, 1, 1);
    stored.solve("a", "on", "optimal", 100, 1, 1);
    stored.unsolved("b", "off", "null", "40.125", 1);
    stored.unsolved("b", "on", "123.75", "70.5", 1);
    assertEquals(
        List.of("b off 0 timelimit 40.125 -", "b on 0 timelimit 70.5 123.75"),
        lines(SolveGapTables.bounds(stored.results())));
    for (String report : List.of("results.md", "report.html")) {
      assertTrue(Files.readString(stored.report(report)).matches("(?s).*40\\.125.*123\\.75.*"));
    }
  }

  private Stored offAndOn(String... instances) throws IOException {
    return new Stored(
        folder,
        List.of(instances),
        Stored.configuration("off", Kind.SOLVE),
        Stored.configuration("on", Kind.SOLVE));
  }
}
