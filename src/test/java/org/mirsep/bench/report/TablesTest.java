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
import org.mirsep.bench.plan.Peer;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.plan.Published.Figure;
import org.mirsep.bench.plan.Reference;
import org.mirsep.bench.plan.StoredReleases;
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
        List.of(
            "configuration",
            "instances",
            "% gap closed",
            "at 10 s",
            "mean seconds",
            "whole gap closed"),
        table.headings());
    assertEquals(List.of("fast 2 70.00 50.00 60.5 0", "slow 2 50.00 25.00 60.5 0"), lines(table));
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
  void oneConfigurationHasNoProfile() throws IOException {
    Stored stored = new Stored(folder, List.of("a"), FAST);
    stored.bound("a", "fast", 1, 40);
    assertEquals(List.of(), Curves.rootProfile(stored.results()));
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
  void marksWhatDoesMoreThanThePublishedMethods() throws IOException {
    Stored stored =
        new Stored(
            folder,
            List.of("a"),
            Stored.configuration("one", Kind.BOUND),
            new Configuration("two", Kind.BOUND, List.of("--rank=2"), List.of(), 60, 1),
            new Configuration("cuts", Kind.ROOT, List.of(), Peer.SCIP_CUTS.settings(), 60, 1),
            Stored.configuration("root", Kind.ROOT));
    stored.bound("a", "one", 1, 10);
    stored.bound("a", "two", 1, 20);
    stored.put("a", "cuts", Ending.FINISHED, "{\"rootBound\": 30, \"seconds\": 1}");
    stored.put("a", "root", Ending.FINISHED, "{\"rootBound\": 40, \"seconds\": 1}");
    assertFalse(Files.readString(stored.report("results.md")).contains("Not comparable"));
    Map<Published, Figure> figures = Map.of(Published.MIR, new Figure(10, 1));
    stored.plan.references().replaceAll((each, old) -> new Reference(old.optimum(), 0, figures));
    assertEquals(
        List.of("one", "two *", "cuts *", "root *"),
        GapTables.byInstance(stored.results()).headings().subList(1, 5));
    assertTrue(
        GapTables.againstPublished(stored.results())
            .note()
            .endsWith(
                "two has cuts of higher rank; cuts has SCIP's cuts of any rank; root has SCIP's"
                    + " presolve and its cuts of any rank."));
    assertTrue(new Reports(stored.results()).summary().contains(GapTables.UNLIKE));
    for (String report : List.of("results.md", "report.html", "gap-closed.svg")) {
      String text = Files.readString(stored.report(report)).replace("\\*", "*");
      assertTrue(text.contains("root *") && text.contains(GapTables.UNLIKE), report);
    }
  }

  @Test
  void aMissingPublishedFigureIsInNoMean() throws IOException {
    Stored stored = race();
    Figure ten = new Figure(10, 1);
    Map<Published, Figure> two = Map.of(Published.MIR, ten, Published.CG, ten);
    Map<Published, Figure> three =
        Map.of(Published.MIR, ten, Published.CG, ten, Published.SPLIT, new Figure(75, 1));
    stored
        .plan
        .references()
        .replaceAll(
            (each, old) -> new Reference(old.optimum(), 0, each.name().equals("a") ? three : two));
    List<String> levels = lines(GapTables.againstPublished(stored.results()));
    assertEquals("fast 2 70.00 2 2 1 80.00", levels.get(0));
    assertEquals("split (published) 1 75.00 1 1 1 75.00", levels.get(4));
    assertEquals(
        List.of(
            "mean of 2 70.00 50.00 10.00 10.00 -",
            "mean of the 1 with all figures 80.00 40.00 10.00 10.00 75.00"),
        lines(GapTables.byInstance(stored.results())).subList(2, 4));
    assertEquals(
        new Curves.Level("Balas, Saxena (on 1)", 75),
        Curves.meanGap(stored.results()).levels().get(2));
  }

  @Test
  void aRunWithoutAFirstLpClosesNothingOfTheRelaxationsGap() throws IOException {
    Stored stored = new Stored(folder, List.of("a", "b"), FAST);
    stored.bound("a", "fast", 1, 100);
    assertEquals(List.of(), stored.results().needingRelaxation());
    stored.put("b", "fast", Ending.FINISHED, "{\"lpBound\": null, \"seconds\": 62.5}");
    assertEquals("b", stored.results().needingRelaxation().get(0).name());
    stored.relaxation("b");
    assertEquals(List.of("fast 2 50.00 50.00 61.5 1"), lines(GapTables.means(stored.results())));
    assertEquals(List.of("fast 2 0 1 200 2.50 1.00"), lines(RunTables.resources(stored.results())));
  }

  @Test
  void provedBoundsAreComparedWithThoseOfTheRuns() throws IOException {
    Stored stored = race();
    stored.verified("a", "fast", 6.1, "{\"provedBound\": 79.99995, \"rank\": 3}");
    stored.verified("b", "fast", 122, "{\"provedBound\": 59.9999, \"rank\": 1}");
    stored.verified("a", "slow", 6.1, "null");
    assertEquals(
        List.of("fast 2 2 10 3 2 1 122.00 2.00 1", "slow 1 1 5 - 0 0 6.10 0.10 0"),
        lines(ProofTables.summary(stored.results())));
    assertEquals(
        "a (fast, seed 0) 80 79.99995 yes 3 6.10 61.00",
        lines(ProofTables.byRun(stored.results())).get(0));
  }

  @Test
  void releasesStandSideBySide() throws IOException {
    Stored stored = race();
    stored.copyTo("0.9", "a", "fast");
    stored.copyTo("0.9", "b", "fast");
    stored.bound("a", "fast", 1, 90);
    Results results =
        Results.load(StoredReleases.widen(stored.plan, stored.store.settings()), stored.store);
    Table table = GapTables.byInstance(results);
    assertEquals(List.of("instance", "fast", "fast (0.9)", "slow"), table.headings());
    assertEquals("mean of 2 75.00 70.00 50.00", lines(table).get(2));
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
    assertEquals("fast 2 0 2 200 0.50 1.00", lines(RunTables.resources(results)).get(0));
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

  static List<String> lines(Table table) {
    return table.allRows().stream()
        .map(row -> row.stream().map(Table.Cell::text).collect(Collectors.joining(" ")))
        .toList();
  }
}
