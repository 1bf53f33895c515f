package org.mirsep.scip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.model.Stop;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** SCIP 10's cuts from a fractional variable bound on an implied integer. */
@Tag("scip")
class ImpliedIntegerTest {
  /**
   * Probing finds the bound y ≥ 18.5 b + 19.5 by itself, and only then fixes w and so makes y
   * integral. Keeping rows from becoming variable bounds is therefore no remedy.
   */
  private static final String LATE =
      """
      Minimize
       cost: - 30 a - 6 b + c + 3 d - 7 n + 8 y - 5 w - u
      Subject To
       link: 5 c + 4 d + 7 n - y - 0.3 w = 39
       open: w - a <= 0
       low: 4 a - u - 0.25 b <= 0.5
       high: 4 a + u + 0.25 c <= 6
       need: 37 b - 2 y <= -39
      Bounds
       n <= 10
       y <= 50
       w <= 1
       u <= 3.5
      Binaries
       a b c d
      Generals
       n
      End
      """;

  @Test
  void theOptimumSurvivesABoundThatProbingFinds(@TempDir Path folder) throws IOException {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      scip.read(Files.writeString(folder.resolve("late.lp"), LATE));
      assertEquals(111.5, scip.solve(Stop.never()).primalBound(), 1e-6);
    }
  }
}
