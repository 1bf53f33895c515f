package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.Solve.SMALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.search.ClosureSearch;
import org.mirsep.plugin.search.RankedRows;
import org.mirsep.plugin.search.SearchLimits;
import org.mirsep.plugin.search.UnprovedCutException;
import org.mirsep.plugin.settings.BadSettingException;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.solve.ScipInstance;

@Tag("scip")
class PluginTest {
  private static final double OPTIMUM = Solve.optimum(SMALL);

  /** Nothing but cuts moves the bound. */
  private static final String[] CUTS_ALONE = {
    "limits/nodes=1",
    "presolving/maxrestarts=0",
    "propagating/maxroundsroot=0",
    "branching/pscost/priority=1000000"
  };

  private static double rootBound(String... settings) {
    try (Solve solve = Solve.of(Models.knapsacks(5, 20, 2), CUTS_ALONE).with(settings)) {
      return solve.run().rootBound();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minwork=5",
        "delay=false",
        "workfactor=2 rank=2",
        "effort=1",
        "effort=1 rank=-1",
        "effort=1 threads=2 seed=5",
        "effort=1 strategy=paper sources=gomory,rows,bounds kbar=2 delay=false",
        "effort=1 epsilons=0.5,0.25",
        "effort=1 delay=false presolving/maxrounds=0",
        "effort=1 freq=1 maxbounddist=1"
      })
  void findsTheOptimumWithProvedCutsApplied(String settings) {
    try (Solve solve = Solve.of(SMALL, settings.split(" "))) {
      ScipInstance.Outcome outcome = solve.run();
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), 1e-6);
      Statistics tally = solve.plugin().statistics();
      assertTrue(tally.calls() > 0 && tally.cutsFound() > 0, tally.toString());
      assertTrue(tally.reason().isEmpty());
      assertTrue(tally.cutsApplied() > 0 && tally.seconds() > 0, tally.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "freq=-1, switched off",
    "delay=false timelimit=0, leave it no time",
    "effort=1 timeshare=0, leave it no time",
    "workfactor=0, leave it no time",
    "delay=false maxrounds=0, found none",
    "minwork=5 maxrounds=3 mingain=1 separating/mirsepearly/freq=-1, more than they gain",
    "separating/maxroundsroot=0 separating/maxrounds=0, without asking",
    "limits/nodes=1 separating/maxroundsroot=1, before a search was worth starting"
  })
  void aSolveWithoutCutsSaysWhy(String settings, String reason, @TempDir Path folder)
      throws IOException {
    try (Solve solve = Solve.of(SMALL, "limits/nodes=3").with(settings.split(" "))) {
      String log = solve.log(folder);
      Statistics tally = solve.plugin().statistics();
      assertEquals(0, tally.cutsFound());
      assertTrue(tally.reason().orElseThrow().contains(reason), tally.toString());
      assertEquals(
          List.of("mirsep: no cuts, as " + tally.reason().orElseThrow()),
          log.lines().filter(line -> line.startsWith("mirsep: ")).toList());
    }
  }

  @Test
  void effortOneIsNotStarvedByStallLimitOrSelection() {
    String[] stingy = {"separating/maxstallroundsroot=1", "separating/maxcutsroot=1"};
    double plain = rootBound(stingy[0], stingy[1], "freq=-1");
    double strong = rootBound(stingy[0], stingy[1], "effort=1");
    assertTrue(strong < plain - 1, strong + " against " + plain);
    assertTrue(strong < rootBound("freq=-1"), "it also beats SCIP's default separation");
  }

  @Test
  void effortZeroKeepsToItsCutLimitAndRepeats() {
    List<Long> iterations = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      try (Solve solve = Solve.of(SMALL, "maxcuts=1", "maxrounds=-1", "minwork=5")) {
        iterations.add(solve.run().iterations());
        Statistics tally = solve.plugin().statistics();
        assertTrue(tally.cutsFound() > 0 && tally.cutsFound() <= tally.calls(), tally.toString());
      }
    }
    assertEquals(iterations.get(0), iterations.get(1));
  }

  @Test
  void rankDecidesWhichRowsAreCombined() {
    MipBuilder mip = new MipBuilder();
    int x = mip.integer(0, 9, 1);
    mip.term(x, 2).row(1, 20);
    mip.term(x, 3).row(2, 19);
    mip.term(x, 4).row(3, Double.POSITIVE_INFINITY);
    Basis basis =
        new Basis(new int[] {Basis.BASIC}, new int[] {Basis.BASIC, Basis.UPPER, Basis.BASIC});
    FocusNode.Snapshot snapshot =
        new FocusNode.Snapshot(mip.minimise(0), new int[] {0, 1, 2}, basis, new int[] {0});
    RankedRows first = RankedRows.of(snapshot, 1);
    assertEquals(1, first.model().rowCount());
    assertEquals(
        List.of(
            new Inequality(SparseVector.of(x, 3), 2),
            new Inequality(SparseVector.of(x, -3), -19),
            new Inequality(SparseVector.of(x, 4), 3)),
        first.start().givenCuts());
    assertArrayEquals(
        new int[] {Basis.BASIC, Basis.BASIC, Basis.LOWER, Basis.BASIC},
        first.start().basis().orElseThrow().rows());
    assertEquals(0, first.rowRank());
    RankedRows any = RankedRows.of(snapshot, Integer.MAX_VALUE);
    assertEquals(
        List.of(3, 0, 2),
        List.of(any.model().rowCount(), any.start().givenCuts().size(), any.rowRank()));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 2147483647", "1, 0, 1", "0, 1, 1", "1, 3, 3", "1, -1, 2147483647"})
  void theDefaultRankFollowsTheEffort(int effort, int rank, int expected) {
    try (Solve solve = Solve.of(SMALL, "effort=" + effort, "rank=" + rank)) {
      assertEquals(expected, SearchLimits.of(solve.scip().host()).rank());
    }
  }

  @Test
  void aLongCutOfScipIsLeftOutOnlyWhileItIsSlack() {
    MipBuilder mip = new MipBuilder();
    int[] x = IntStream.range(0, 40).map(j -> mip.integer(0, 1, 1)).toArray();
    for (int side = 1; side <= 3; side++) {
      Arrays.stream(x).forEach(j -> mip.term(j, 1));
      mip.row(side, Double.POSITIVE_INFINITY);
    }
    Basis basis = new Basis(new int[x.length], new int[] {Basis.BASIC, Basis.BASIC, Basis.LOWER});
    FocusNode.Snapshot snapshot =
        new FocusNode.Snapshot(mip.minimise(0), new int[] {0, 1, 1}, basis, x);
    assertArrayEquals(
        new double[] {1, 3}, RankedRows.of(snapshot, Integer.MAX_VALUE).model().rows().lower());
  }

  @Test
  void verificationRefusesACutThatDoesNotFollow() {
    Proof.Side empty = new Proof.Side(0, SparseVector.EMPTY, List.of());
    SparseVector x = SparseVector.of(0, 1);
    SplitCut wrong =
        new SplitCut(new Inequality(x, 1), new Split(x, 0), new Proof(empty, empty, List.of()));
    assertThrows(UnprovedCutException.class, () -> ClosureSearch.verify(SMALL, List.of(wrong)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strategy=best", "sources=gomory,none", "epsilons=2"})
  void aBadValueIsNamedBeforeAndDuringTheSolve(String setting) {
    try (Solve solve = Solve.of(SMALL, setting)) {
      String early =
          assertThrows(BadSettingException.class, solve.plugin()::checkSettings).getMessage();
      assertTrue(early.startsWith(Setting.PREFIX + setting.split("=", 2)[0] + ": "), early);
      assertEquals(early, assertThrows(ScipException.class, solve::run).getCause().getMessage());
    }
  }

  @Test
  void theManualListsEveryParameter() throws IOException {
    String manual = Files.readString(Path.of("docs", "plugin.md"));
    for (Setting setting : Setting.values()) {
      String name = setting.key().substring(Setting.PREFIX.length());
      assertTrue(manual.contains("| `" + name + "` |"), name);
    }
  }
}
