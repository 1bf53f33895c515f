package org.mirsep.scip.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.load.ScipLibrary;

@Tag("scip")
class FollowedSolveTest {
  private final ScipLibrary library = ScipLibrary.load();
  private final Mip model = Models.knapsacks(3, 12, 1);

  private ScipInstance loaded() {
    ScipInstance scip = ScipInstance.create(library, ScipInstance.Output.NONE);
    List<String> names = IntStream.range(0, 12).mapToObj(j -> "x" + j).toList();
    scip.load(model, "bags", names, List.of("a", "b", "c"));
    return scip;
  }

  @Test
  void keepsTheBestSolutionFromBeforeTheSearch() {
    try (ScipInstance scip = loaded()) {
      FollowedSolve early = new FollowedSolve(scip);
      assertTrue(early.isEarly() && early.earlyBest().isEmpty());
      ScipInstance.Outcome outcome = early.solve(Stop.never(), 10, null);
      assertFalse(early.isEarly());
      Incumbent first = early.earlyBest().orElseThrow();
      Incumbent last = scip.incumbent(12).orElseThrow();
      assertEquals(List.of("x10", "x11"), first.lastNames());
      assertEquals(List.of(), last.lastNames());
      assertEquals(outcome.primalBound(), last.objective());
      assertTrue(first.objective() < last.objective());
      for (Incumbent best : List.of(first, last)) {
        double value = SparseVector.ofDense(model.objective().cost()).dot(best.values());
        assertEquals(value + model.objective().constant(), best.objective(), 1e-6);
      }
    }
  }

  @Test
  void aDeadlineOnlyLowersTheTimeLimitAndCountsTheTimeBeforeTheSolve() {
    try (ScipInstance scip = loaded()) {
      scip.parameters().set("limits/time", 500);
      scip.endBy(Stop.after(1e6));
      assertEquals(500, scip.parameters().number("limits/time"));
      scip.endBy(new Stop(System.nanoTime() - 1_000_000_000_000L, 900, () -> false));
      assertEquals(ScipStatus.TIMELIMIT, scip.solve(Stop.never()).status());
    }
  }
}
