package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.plugin.report.Reason;
import org.mirsep.scip.ChildJvm;
import org.mirsep.scip.Models;
import org.mirsep.scip.solve.ScipInstance;

/** A Java heap that runs out in the search costs the user no solve. */
@Tag("scip")
class HeapTest {
  private static final int BLOCK_BYTES = 1 << 14;
  private static final int SPARE_BLOCKS = 40;

  /** Solves with these settings, in a heap that is full but for less than the search needs. */
  public static void main(String[] settings) {
    try (Solve warm = Solve.of(Solve.SMALL, "maxrounds=2").with(settings)) {
      warm.run();
    }
    try (Solve solve = Solve.of(Models.knapsacks(60, 400, 1), "limits/nodes=2").with(settings)) {
      solve.with("branching/pscost/priority=1000000");
      List<byte[]> ballast = new ArrayList<>(1 << 14);
      try {
        while (true) {
          ballast.add(new byte[BLOCK_BYTES]);
        }
      } catch (OutOfMemoryError full) {
        for (int k = 0; k < SPARE_BLOCKS; k++) {
          ballast.remove(ballast.size() - 1);
        }
      }
      ScipInstance.Outcome outcome = solve.run();
      ballast.clear();
      System.out.println(outcome.status() + ", " + solve.plugin().statistics().stopped());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"effort=1", "minwork=500", "threads=2"})
  void theSearchGivesUpAndScipGoesOn(String setting) throws Exception {
    ChildJvm end =
        ChildJvm.run(
            "-Xmx32m",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            HeapTest.class.getName(),
            setting,
            "delay=false",
            "separating/maxroundsroot=2");
    assertEquals(0, end.exitCode(), end.output());
    assertTrue(end.output().contains("NODELIMIT, " + Reason.HEAP.text), end.output());
  }
}
