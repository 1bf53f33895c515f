package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.io.model.NamedModel;
import org.mirsep.memory.Memory;
import org.mirsep.memory.Plans;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipStatus;

/** Solves that share a memory. */
@Tag("scip")
class WarmStartTest {
  private static final NamedModel FIRST = Plans.of(1, "a", "b", "c");
  private static final NamedModel REORDERED = Plans.of(1, "c", "a", "b");
  private static final NamedModel SECOND = Plans.of(2, "c", "a", "b");

  @TempDir Path folder;

  /** The root alone, with presolve, and with the plugin's cuts only. */
  private static Solve root(NamedModel model, String... settings) {
    Solve solve =
        Solve.bare(model.mip(), "effort=1", "presolving/maxrounds=-1", "limits/nodes=1")
            .with("constraints/components/maxprerounds=0", "constraints/components/propfreq=-1");
    solve.scip().load(model.mip(), "plan", model.variableNames(), model.rowNames());
    return solve.with(settings);
  }

  /** The bound of the first model, in another order, with cuts from the memory alone. */
  private static double boundFrom(Memory memory, String... settings) {
    try (Solve solve = root(REORDERED, "sources=memory").with(settings)) {
      solve.plugin().useMemory(memory);
      solve.run();
      return solve.plugin().statistics().closureBound();
    }
  }

  @Test
  void aSolveTeachesTheNextItsWholeBoundBeforeItIsFreed() {
    Memory memory = new Memory();
    try (Solve first = root(FIRST)) {
      first.plugin().useMemory(memory);
      first.run();
      assertEquals(first.plugin().statistics().closureBound(), boundFrom(memory), 1e-6);
      assertTrue(boundFrom(new Memory()) < first.plugin().statistics().closureBound() - 1);
    }
  }

  /** Dual reductions would remove rows that some of the cuts were made from. */
  @Test
  void aSearchOnTheModelAsWrittenTeachesASolveItsWholeBound() {
    ClosureOutcome search = Plans.search(FIRST, SearchPlan.DEFAULT);
    Memory memory = new Memory();
    memory.learn(Plans.update(FIRST, search));
    assertEquals(
        search.bound(),
        boundFrom(memory, "misc/allowstrongdualreds=false", "misc/allowweakdualreds=false"),
        1e-6);
  }

  @Test
  void theFileIsWrittenWhenASolveReturnsAndTheLogSaysWhatMatches() throws IOException {
    Path file = folder.resolve("plans.memory");
    double bound;
    try (Solve first = root(FIRST, "memory=" + file)) {
      first.run();
      bound = first.plugin().statistics().closureBound();
      assertEquals(bound, boundFrom(Memory.read(file)), 1e-6);
    }
    try (Solve other = root(Plans.of(1, "x", "y"), "memory=" + file)) {
      assertTrue(other.log(folder).contains("the memory matches only 0% of"));
    }
    assertEquals(bound, boundFrom(Memory.read(file)), 1e-6);
  }

  @Test
  void savingAgainWithNothingNewWritesNothing() throws IOException {
    Path file = folder.resolve("plans.memory");
    try (Solve solve = root(FIRST, "memory=" + file)) {
      solve.run();
      Files.delete(file);
      solve.plugin().pause();
    }
    assertFalse(Files.exists(file));
  }

  @Test
  void aSolveCountsOnceHoweverOftenItSaves() throws IOException {
    Path file = folder.resolve("often");
    Memory memory = new Memory();
    try (Solve solve = root(FIRST, "memory=" + file, "maxrounds=2")) {
      solve.plugin().useMemory(memory);
      for (int nodes = 1; nodes < 30; nodes += 4) {
        solve.with("limits/nodes=" + nodes).run();
      }
    }
    Path once = folder.resolve("once");
    memory.write(once);
    assertArrayEquals(Files.readAllBytes(once), Files.readAllBytes(file));
  }

  @Test
  void aLongSolveSavesOnItsWay() throws IOException {
    Path file = folder.resolve("long.memory");
    try (Solve solve =
        Solve.bare(Models.marketSplit(), "memory=" + file, "workfactor=0")
            .with("limits/totalnodes=" + (long) (WarmStart.FIRST_SAVE / 20_000))) {
      Stop onceSaved = Stop.never().or(() -> Files.exists(file));
      assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(onceSaved).status());
    }
  }

  @Test
  void aFailedWriteIsKeptUntilOneSucceeds() throws IOException {
    Path file = folder.resolve("plans.memory");
    try (Solve solve = root(FIRST, "memory=" + file, "maxrounds=2")) {
      WarmStart memory = solve.plugin().memory();
      solve.run();
      assertEquals(Optional.empty(), memory.writeFailure());
      int cuts = Memory.read(file).size();
      Files.writeString(file, "my notes");
      solve.with("limits/nodes=20").run();
      String message = String.valueOf(memory.writeFailure().orElseThrow().getMessage());
      assertTrue(message.contains(file + ": it is not a memory"), message);
      Files.delete(file);
      memory.save();
      assertEquals(Optional.empty(), memory.writeFailure());
      assertEquals(cuts, Memory.read(file).size());
    }
  }

  /** Solves a model that SCIP finds easy, and returns the plugin's tally. */
  private static Statistics solveEasily(Memory memory, String... settings) {
    try (Solve solve = root(SECOND, "effort=0", "separating/aggregation/freq=0")) {
      solve.with(settings).plugin().useMemory(memory);
      solve.run();
      return solve.plugin().statistics();
    }
  }

  @Test
  void theSearchStartsAtOnceOnlyWhereRememberedCutsApply() {
    Memory withoutCuts = new Memory();
    for (Memory memory : List.of(withoutCuts, withoutCuts, Plans.memoryOf(Plans.of(1, "x")))) {
      assertEquals(0, solveEasily(memory).calls());
    }
    assertTrue(solveEasily(Plans.memoryOf(FIRST)).cutsFound() > 0);
  }

  @Test
  void solvesInWhichScipGetsNoCutDoNotHoldTheNextBack() {
    Memory memory = Plans.memoryOf(FIRST);
    for (int solve = 0; solve < 3; solve++) {
      assertEquals(0, solveEasily(memory, "maxcuts=0").cutsFound());
    }
    assertTrue(solveEasily(memory).cutsFound() > 0);
  }

  @Test
  void aDamagedFileEndsTheSolveAndIsKept() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "my notes");
    try (Solve solve = root(FIRST, "memory=" + file)) {
      String message =
          assertThrows(IllegalArgumentException.class, solve.plugin()::checkSettings).getMessage();
      assertTrue(message.contains("not a memory of mirsep"), message);
      Throwable cause = assertThrows(RuntimeException.class, solve::run).getCause();
      assertEquals(message, cause.getMessage());
    }
    assertEquals("my notes", Files.readString(file));
  }

  @Test
  void changedModelsAndOthersKeepTheirOptimum() {
    Memory memory = new Memory();
    for (int seed = 0; seed < 12; seed++) {
      Mip model =
          seed % 2 == 0 ? Plans.of(seed, "a", "b").mip() : Models.knapsacks(3, 12 + seed % 3, seed);
      try (Solve solve = Solve.of(model, "minwork=2", "mingain=0", "delay=false")) {
        solve.with("maxrounds=5", "threads=" + (seed % 5 == 4 ? 2 : 1)).plugin().useMemory(memory);
        assertEquals(Solve.optimum(model), solve.run().primalBound(), 1e-4, "seed " + seed);
      }
    }
    assertTrue(memory.size() > 0);
  }
}
