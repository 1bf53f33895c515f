package org.mirsep.scip.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Stop;
import org.mirsep.scip.Models;
import org.mirsep.scip.load.ScipLibrary;

@Tag("scip")
class LimitedSolveTest {
  @Test
  void aSolveTellsHowFarItIsAndKeepsItsLimit() {
    List<Long> looks = new ArrayList<>();
    try (ScipInstance scip = ScipInstance.lean(ScipLibrary.load())) {
      LimitedSolve solve = new LimitedSolve(scip);
      scip.load(Models.marketSplit());
      ScipInstance.Outcome end =
          solve.run(350, Long.MAX_VALUE, value -> -1, now -> looks.add(now.nodes()), Stop.never());
      assertEquals(350, end.nodes());
    }
    assertEquals(List.of(100L, 200L, 300L), looks);
  }
}
