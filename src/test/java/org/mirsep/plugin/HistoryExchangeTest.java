package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.io.model.NamedModel;
import org.mirsep.memory.Memory;
import org.mirsep.memory.MemoryUpdate;
import org.mirsep.memory.Plans;
import org.mirsep.memory.SolveHistory;

/** The solutions and pseudocosts that solves pass on. */
@Tag("scip")
class HistoryExchangeTest {
  private static final NamedModel PLAN = Plans.of(1, "a", "b");
  private static final NamedModel REORDERED = Plans.of(1, "b", "a");

  @TempDir Path folder;

  /** With presolve, but without cuts. */
  private static Solve solve(NamedModel model, Memory memory, String... settings) {
    Solve solve =
        Solve.bare(model.mip(), "effort=0", "maxrounds=0", "presolving/maxrounds=-1")
            .with("constraints/components/maxprerounds=0", "constraints/components/propfreq=-1");
    solve.scip().load(model.mip(), "plan", model.variableNames(), model.rowNames());
    solve.plugin().useMemory(memory);
    return solve.with(settings);
  }

  private static Memory afterASolve() {
    Memory memory = new Memory();
    try (Solve first = solve(PLAN, memory)) {
      first.run();
    }
    return memory;
  }

  private static Memory holding(double[] pseudocosts, List<double[]> solutions) {
    Memory memory = new Memory();
    SolveHistory history = new SolveHistory(pseudocosts, solutions, 1e9, 1e9);
    memory.learn(new MemoryUpdate(Plans.labelled(PLAN), List.of(), history));
    return memory;
  }

  private static double[] filled(int perVariable, double value) {
    double[] values = new double[perVariable * PLAN.mip().variableCount()];
    Arrays.fill(values, value);
    return values;
  }

  @Test
  void theLastSolutionIsThereAtTheRoot() throws IOException {
    try (Solve second = solve(REORDERED, afterASolve(), "limits/nodes=1")) {
      assertEquals(Solve.optimum(PLAN.mip()), second.run().primalBound(), 1e-6);
    }
    try (Solve second = solve(REORDERED, afterASolve())) {
      assertTrue(second.log(folder).contains("near those of earlier solves"));
    }
    try (Solve without = solve(REORDERED, new Memory(), "limits/nodes=1")) {
      assertFalse(without.run().primalBound() < Solve.optimum(PLAN.mip()) + 1e-6);
    }
  }

  @Test
  void pseudocostsComeBackFromScipInTheUsersUnits() {
    Memory memory = holding(filled(2, 12.5), List.of());
    try (Solve solve = solve(PLAN, memory, "limits/nodes=1", "branching/mostinf/priority=99999")) {
      solve.run();
    }
    double[] costs = memory.recall(Plans.labelled(PLAN)).history().pseudocosts();
    // SCIP adds a little to what it is given, and its dives change some.
    assertTrue(Arrays.stream(costs).filter(cost -> cost > 12.5 && cost < 12.501).count() > 5);
  }

  @Test
  void aSolveLeavesThePseudocostsThatItHasSeen() {
    SolveHistory known = afterASolve().recall(Plans.labelled(PLAN)).history();
    assertTrue(Arrays.stream(known.pseudocosts()).filter(cost -> cost > 1).count() > 10);
    assertTrue(known.treeWork() > 0 && known.treeWork() < known.work());
  }

  @Test
  void absurdExperienceChangesNoAnswer() {
    for (double value : new double[] {0, -3, 9e9, 1e19, 1e300, Double.POSITIVE_INFINITY}) {
      List<double[]> solutions = List.of(filled(1, value), filled(1, -value));
      try (Solve solve = solve(PLAN, holding(filled(2, value), solutions))) {
        assertEquals(Solve.optimum(PLAN.mip()), solve.run().primalBound(), 1e-6, "at " + value);
      }
    }
  }
}
