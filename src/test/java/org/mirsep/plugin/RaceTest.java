package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.Solve.isSearching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.solve.ScipInstance;

/** A copy with the cuts beside a SCIP that could not finish alone. A hang is a failure. */
@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RaceTest {
  private static final Mip MODEL = Models.setUps(14);
  private static final double OPTIMUM = Solve.optimum(MODEL);

  @TempDir Path folder;

  private static Solve racing(String... settings) {
    return Solve.bare(MODEL, "threads=2", "constraints/components/propfreq=-1").with(settings);
  }

  @Test
  void theCopysProofEndsTheSolveAndScipGetsNoRow() throws IOException {
    try (Solve solve = racing()) {
      String log = solve.log(folder);
      ScipInstance.Outcome outcome = solve.scip().outcome();
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      assertEquals(OPTIMUM, outcome.primalBound(), 1e-6);
      Statistics tally = solve.plugin().statistics();
      assertEquals(Reason.RACE_WON.text, tally.stopped());
      assertEquals(OPTIMUM, tally.raceBound(), 1e-6);
      assertTrue(tally.closureBound() <= OPTIMUM + 1e-6, tally.toString());
      assertEquals(0, tally.restarts());
      assertEquals(0, solve.scip().host().cutsApplied());
      assertEquals(tally.raceSolutions(), log.split("from the copy", -1).length - 1);
      assertTrue(log.contains("races on another thread"), log);
      assertTrue(log.contains("no better solution exists"), log);
      assertFalse(isSearching());
    }
  }

  /** A bound that is 1e-9 of the objective short of the best solution proves nothing. */
  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e11 + 0.25})
  void aLargeObjectiveLosesNoUnit(double price) {
    Mip small = Models.knapsacks(5, 24, 1);
    MipBuilder model = new MipBuilder();
    for (int j = 0; j < small.variableCount(); j++) {
      model.integer(0, 1, small.objective().cost()[j] - (j < 4 ? price : 0));
    }
    model.term(0, 1).term(1, 1).term(2, 1).term(3, 1).row(2, 4);
    Mip built = model.maximise(0);
    List<Inequality> rows = new ArrayList<>();
    for (int i = 0; i < small.rowCount(); i++) {
      rows.add(new Inequality(small.rows().matrix().line(i).times(-1), -small.rows().upper()[i]));
    }
    Mip large = built.withRows(rows);
    try (Solve solve = Solve.of(large, "threads=2", "delay=false")) {
      assertEquals(Solve.optimum(large), solve.run().primalBound(), 1e-3);
    }
  }

  @Test
  void anObjectiveLimitBelowTheOptimumLeavesNoSolution() throws IOException {
    try (Solve solve = racing()) {
      solve.log(folder, "set limits objective " + (OPTIMUM - 0.5) + " optimize");
      assertEquals(ScipStatus.INFEASIBLE, solve.scip().outcome().status());
    }
  }

  /** The copy cannot finish either, but SCIP's own bound stays far from that limit. */
  @ParameterizedTest
  @ValueSource(strings = {"limits/gap=0.5", "limits/absgap=3000", "limits/dual=5000"})
  void theCopysBoundEndsTheSolveAtALimit(String limit) {
    try (Solve solve = racing(limit, "minwork=10", "workfactor=0", "maxrounds=6")) {
      ScipInstance.Outcome outcome = solve.run();
      assertEquals(
          limit.contains("dual") ? ScipStatus.DUALLIMIT : ScipStatus.GAPLIMIT, outcome.status());
      assertTrue(outcome.dualBound() <= OPTIMUM + 1e-6);
      assertTrue(solve.plugin().statistics().boundGained() > 0);
    }
  }

  @Test
  void itStopsResumesAndIsFreedWithTheSolve() {
    try (Solve solve = Solve.of(Models.marketSplit(), "threads=2", "delay=false")) {
      for (int solves = 0; solves < 2; solves++) {
        Stop onceSearching = Stop.never().or(() -> solve.plugin().statistics().calls() > 0);
        for (int resumed = 0; resumed < 2; resumed++) {
          assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(onceSearching).status());
          assertFalse(isSearching());
        }
        assertEquals(ScipStatus.TIMELIMIT, solve.with("limits/time=0").run().status());
        solve.with("limits/time=1e20").scip().freeTransform();
      }
    }
    assertFalse(isSearching());
  }

  @ParameterizedTest
  @ValueSource(strings = {"race=false", "limits/totalnodes=300", "freq=0", "freq=-1", "effort=1"})
  void theseSettingsLeaveNoRace(String setting) throws IOException {
    try (Solve solve = Solve.of(Solve.SMALL, "threads=2", "delay=false", setting)) {
      assertFalse(solve.log(folder).contains("races"));
      assertEquals(Solve.optimum(Solve.SMALL), solve.scip().outcome().primalBound(), 1e-6);
      assertTrue(Double.isNaN(solve.plugin().statistics().raceBound()));
    }
  }

  @Test
  void theCopyYieldsItsMemoryAndScipGoesOn() {
    try (Solve solve = Solve.of(Models.marketSplit(), "threads=2", "delay=false")) {
      solve.with("limits/memory=12");
      Stop yielded =
          Stop.never().or(() -> solve.plugin().statistics().stopped().equals(Reason.MEMORY.text));
      assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(yielded).status());
      long nodes = solve.scip().outcome().nodes();
      assertEquals(nodes + 9, solve.with("limits/totalnodes=" + (nodes + 9)).run().nodes());
    }
  }
}
