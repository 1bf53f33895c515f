package org.mirsep.plugin.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.memory.Memory;

/**
 * The cases of {@link PluginFuzzTest}, with its system properties and one memory for all. A case is
 * played twice: the memory's cuts, solutions and pseudocosts fit the second play, and mislead the
 * next case, whose variables have the same names.
 */
@Tag("scip")
class SeriesFuzzTest {
  private static final int QUICK_COUNT = 90;

  @Test
  void scipGivesTheSameAnswersWithAMemory() {
    long first = Long.getLong("fuzz.first", 0);
    int count = Integer.getInteger("fuzz.count", QUICK_COUNT);
    Memory memory = new Memory();
    List<String> failures = new ArrayList<>();
    long[] solutions = new long[2];
    for (long seed = first; seed < first + count; seed++) {
      Scenario scenario = RandomScenario.of(seed).after(new Step.Remember(memory));
      String name = "seed " + seed + ": ";
      for (int play = 0; play < 2; play++) {
        Comparison comparison = new Comparison(scenario);
        comparison.fault().ifPresent(fault -> failures.add(name + fault + "\n" + scenario));
        boolean found = comparison.withPlugin().tallies().stream().anyMatch(t -> t.solutions() > 0);
        solutions[play] += found ? 1 : 0;
      }
    }
    System.out.println(count + " cases, " + failures.size() + " failures");
    assertEquals(List.of(), failures.stream().limit(3).toList());
    assertTrue(count < QUICK_COUNT || solutions[1] > solutions[0], "no solution was recalled");
  }
}
