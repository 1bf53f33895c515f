package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.io.model.NamedModel;
import org.mirsep.memory.Lesson;
import org.mirsep.memory.Memory;
import org.mirsep.memory.Payoff;
import org.mirsep.memory.Plans;
import org.mirsep.model.Mip;
import org.mirsep.scip.Models;

/** Solves that share a memory. */
@Tag("scip")
class SolveMemoryTest {
  private static final NamedModel FIRST = Plans.of(1, "a", "b", "c");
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

  /** The share of the second model's gap that cuts from the memory alone close. */
  private static double gapClosedBy(Memory memory) {
    try (Solve solve = root(SECOND, "sources=memory");
        Solve plain = root(SECOND, "sources=memory")) {
      solve.plugin().useMemory(memory);
      solve.run();
      plain.run();
      double lp = plain.plugin().tally().closureBound();
      return (solve.plugin().tally().closureBound() - lp) / (Solve.optimum(SECOND.mip()) - lp);
    }
  }

  @Test
  void aSolveTeachesTheNextBeforeItIsFreed() {
    Memory memory = new Memory();
    try (Solve first = root(FIRST)) {
      first.plugin().useMemory(memory);
      first.run();
      assertEquals(1, gapClosedBy(memory), 0.25);
    }
  }

  @Test
  void aSearchOnTheModelAsWrittenTeachesASolve() {
    assertEquals(1, gapClosedBy(Plans.memoryOf(FIRST)), 0.3);
  }

  @Test
  void theFileIsWrittenWhenASolveReturnsAndTheLogSaysWhatMatches() throws IOException {
    Path file = folder.resolve("plans.memory");
    try (Solve first = root(FIRST, "memory=" + file)) {
      first.run();
      assertTrue(Memory.read(file).size() > 0);
    }
    try (Solve other = root(Plans.of(1, "x", "y"), "memory=" + file)) {
      assertTrue(other.log(folder).contains("the memory matches only 0% of"));
    }
    assertEquals(1, gapClosedBy(Memory.read(file)), 0.25);
  }

  /** Solves a model that SCIP finds easy, and returns the plugin's tally. */
  private static Plugin.Tally solveEasily(Memory memory, String... settings) {
    try (Solve solve = root(SECOND, "effort=0", "separating/aggregation/freq=0")) {
      solve.with(settings).plugin().useMemory(memory);
      solve.run();
      return solve.plugin().tally();
    }
  }

  private static Memory whereCutsHavePaid(NamedModel teacher) {
    Memory memory = Plans.memoryOf(teacher);
    memory.learn(new Lesson(Plans.labelled(teacher), List.of(), Lesson.Verdict.PAID));
    return memory;
  }

  @Test
  void theSearchStartsAtOnceOnlyWhereCutsHavePaid() {
    assertEquals(0, solveEasily(Plans.memoryOf(FIRST)).calls());
    Memory memory = whereCutsHavePaid(FIRST);
    assertTrue(solveEasily(memory).cutsFound() > 0);
    assertEquals(new Payoff(2, 1), memory.recall(Plans.labelled(FIRST)).payoff());
  }

  @Test
  void anEarlyStartThatLeavesMostToScipIsNotRepeated() {
    Memory memory = whereCutsHavePaid(Plans.of(1, "a"));
    assertTrue(solveEasily(memory, "sources=memory").cutsFound() > 0);
    assertEquals(new Payoff(2, 0), memory.recall(Plans.labelled(FIRST)).payoff());
    assertEquals(0, solveEasily(memory).calls());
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
