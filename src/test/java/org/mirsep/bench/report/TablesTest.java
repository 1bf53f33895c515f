package org.mirsep.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.plan.Published.Figure;
import org.mirsep.bench.plan.Reference;
import org.mirsep.bench.report.Curves.Point;
import org.mirsep.bench.store.RunResult.Ending;
import org.w3c.dom.Document;

class TablesTest {
  private static final Configuration FAST = Stored.configuration("fast", Kind.BOUND);
  private static final Configuration SLOW = Stored.configuration("slow", Kind.BOUND);

  @TempDir Path folder;

  private Stored race() throws IOException {
    Stored stored = new Stored(folder, List.of("a", "b"), FAST, SLOW);
    stored.bound("a", "fast", 1, 40, 20, 80);
    stored.bound("a", "slow", 8, 40);
    stored.bound("b", "fast", 2, 60);
    stored.bound("b", "slow", 5, 10, 50, 60);
    return stored;
  }

  @Test
  void runsOfOneInstanceAreNextToEachOther() throws IOException {
    assertEquals(
        List.of("a fast", "a slow", "b fast", "b slow"),
        race().plan.cells().stream()
            .map(cell -> cell.instance().name() + " " + cell.configuration().name())
            .toList());
  }

  @Test
  void meansAtEarlierTimesComeFromTheTraces() throws IOException {
    Table table = GapTables.means(race().results());
    assertEquals(
        List.of("configuration", "instances", "% gap closed", "at 10 s", "mean seconds"),
        table.headings());
    assertEquals(List.of("fast 2 70.00 50.00 60.5", "slow 2 50.00 25.00 60.5"), lines(table));
  }

  @Test
  void speedUpsAreGeometricMeans() throws IOException {
    // At the end: √(60/1 · 60/2) = 42.43 and √(8/1 · 50/2) = 14.14; only b improved late.
    assertEquals(
        List.of(
            "fast slow 10 s 2 0 7.07 4.47 1 8.00",
            "fast slow 60 s 2 0 42.43 14.14 1 25.00",
            "slow fast 10 s 2 0 0.50 0.07 0 -",
            "slow fast 60 s 2 1 1.10 0.12 0 -"),
        lines(SpeedTable.of(race().results())));
  }

  @Test
  void profileCountsRunsWithinAFactorOfTheFastest() throws IOException {
    List<Curves.Curve> profile = Curves.rootProfile(race().results());
    assertEquals(List.of(new Point(1, 100)), profile.get(0).points());
    assertEquals(List.of(new Point(1, 0), new Point(25, 50)), profile.get(1).points());
  }

  @Test
  void publishedFiguresStandBesideOurs() throws IOException {
    Stored stored = race();
    Map<Published, Figure> figures =
        Map.of(
            Published.MIR,
            new Figure(60.05, 3600),
            Published.CG,
            new Figure(5, 1200),
            Published.SPLIT,
            new Figure(75, Double.NaN));
    stored
        .plan
        .references()
        .replaceAll((instance, old) -> new Reference(old.optimum(), 0, figures));
    List<String> levels = lines(GapTables.againstPublished(stored.results()));
    assertEquals(List.of("fast 2 70.00 2 2 1", "slow 2 50.00 1 2 0"), levels.subList(0, 2));
    assertEquals("best published, by instance 2 75.00 2 2 2", levels.get(5));
    assertEquals(
        "a 3 7 5 80.00 60.5 60.05 3600 5.00 1200 75.00 -",
        lines(PaperTables.of(stored.results()).get(0)).get(0));
    assertTrue(
        Files.readString(stored.report("gap-closed.svg")).contains("75.0</tspan> Balas, Saxena"));
  }

  @Test
  void failedRunClosesNothingAndMissingOneIsInNoMean() throws IOException {
    Stored stored = new Stored(folder, List.of("a", "b", "c"), FAST, SLOW);
    stored.bound("a", "fast", 1, 80);
    stored.put("a", "slow", Ending.HUNG, "{}");
    stored.bound("b", "fast", 1, 60);
    stored.bound("b", "slow", 1, 50);
    stored.bound("c", "fast", 1, 10);
    assertEquals(
        List.of("a 80.00 hung", "b 60.00 50.00", "c 10.00 not run", "mean of 2 70.00 25.00"),
        lines(GapTables.byInstance(stored.results())));
    assertEquals(2, stored.results().notes().size());
    assertEquals(List.of(), Checks.failures(stored.results()));
  }

  @Test
  void sourcesAndResourcesAreSummed() throws IOException {
    Results results = race().results();
    assertEquals(
        List.of("fast gomory 90.0 75.0 18 10", "fast master LP 30.0 25.0 0 0"),
        lines(RunTables.sources(results)).subList(0, 2));
    assertEquals("fast 2 0 200 0.50 1.00", lines(RunTables.resources(results)).get(0));
  }

  @Test
  void fullSolvesUseShiftedGeometricMeans() throws IOException {
    Stored stored =
        new Stored(
            folder,
            List.of("a", "b"),
            Stored.configuration("off", Kind.SOLVE),
            Stored.configuration("on", Kind.SOLVE));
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
  void infeasibilityDespiteAnOptimumFailsTheCheck() throws IOException {
    Stored stored = new Stored(folder, List.of("a"), FAST);
    stored.put(
        "a",
        "fast",
        Ending.FINISHED,
        "{\"status\": \"infeasible\", \"sense\": \"max\", \"bound\": null}");
    assertEquals(
        List.of("a (fast, seed 0): found infeasible, despite the optimum 100"),
        Checks.failures(stored.results()));
  }

  @Test
  void namesStayTextInEveryFormat() throws Exception {
    String name = "=1+1,\"<b>&_x_|%\\input{y}";
    Stored stored = new Stored(folder, List.of(name), Stored.configuration("<i>", Kind.BOUND));
    stored.bound(name, "<i>", 1, 40);
    assertTrue(
        Files.readString(stored.report("results.csv"))
            .contains("\"'=1+1,\"\"<b>&_x_|%\\input{y}\","));
    assertTrue(
        Files.readString(stored.report("results.md"))
            .contains("=1+1,\"&lt;b>&amp;\\_x\\_\\|%\\\\input{y}"));
    assertTrue(
        Files.readString(stored.report("results.tex"))
            .contains(
                "\\textless{}b\\textgreater{}\\&\\_x\\_\\textbar{}\\%\\textbackslash{}input\\{y\\}"
                    + " &"));
    assertFalse(Files.readString(stored.report("report.html")).contains("<b>&_x"));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(stored.report("gap-closed.svg").toFile());
    assertTrue(svg.getDocumentElement().getTextContent().contains("40.0 <i>"));
  }

  private static List<String> lines(Table table) {
    return table.allRows().stream()
        .map(row -> row.stream().map(Table.Cell::text).collect(Collectors.joining(" ")))
        .toList();
  }
}
