package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numbered;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Models;

@Tag("scip")
class MirSolverTest {
  private static final Model HARD = new Model(Numbered.model(Models.marketSplit()));

  @ParameterizedTest
  @CsvSource({
    "knapsack.lp, 319",
    "general-integer.lp, 141",
    "lot-sizing.mps, 1964",
    "fixed-charge-flow.mps, 556"
  })
  void solvesTheTestInstances(String file, double optimum) throws IOException {
    Model model = Model.read(Path.of("test-instances", file));
    SolveResult result =
        MirSolver.defaults()
            .withParameter("separating/mirsep/verify", true)
            .withParameter("separating/mirsep/delay", false)
            .withParameter("presolving/maxrounds", 0)
            .solve(model);
    assertEquals("optimal", result.status());
    assertEquals(optimum, result.primalBound(), 1e-6);
    assertEquals(optimum, result.dualBound(), 1e-6);
    assertTrue(result.separator().cutsApplied() > 0, result.separator().toString());
    double[] point = result.solution().orElseThrow();
    Mip.Objective objective = model.named().mip().objective();
    assertEquals(
        optimum, SparseVector.ofDense(objective.cost()).dot(point) + objective.constant(), 1e-6);
  }

  @Test
  void theDefaultsCloseTheManualsExampleAndLeaveAnEasyModelAlone() throws IOException {
    SolveResult example =
        MirSolver.defaults().solve(Model.read(Path.of("test-instances", "signed-graph.lp")));
    assertEquals(35, example.primalBound(), 1e-6);
    assertEquals("the closure's bound closed the gap", example.separator().stopped());
    SeparatorStatistics easy =
        MirSolver.defaults()
            .solve(Model.read(Path.of("test-instances", "lot-sizing.mps")))
            .separator();
    assertEquals(0, easy.calls());
    assertTrue(easy.reason().isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.8, 1, infeasible",
    "2, 1, 1, infeasible",
    "0, Infinity, -1, unbounded",
    "0.5, 3.5, -1, optimal"
  })
  void oddModelsGetTheirStatus(double lower, double upper, double cost, String status) {
    MipBuilder mip = new MipBuilder();
    mip.integer(lower, upper, cost);
    for (int rounds : new int[] {-1, 0}) {
      MirSolver solver = MirSolver.defaults().withParameter("presolving/maxrounds", rounds);
      SolveResult result = solver.solve(new Model(Numbered.model(mip.minimise(0))));
      assertEquals(status, result.status());
      assertEquals(status.equals("infeasible"), result.primalBound() == Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void stopsAtTheTimeLimitAndOnCancellation() {
    assertEquals(
        "timelimit",
        MirSolver.defaults().withTimeLimit(Duration.ofMillis(100)).solve(HARD).status());
    assertEquals("userinterrupt", MirSolver.defaults().solve(HARD, () -> true).status());
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 2", "1, 1", "1, 2"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anInterruptOfTheThreadEndsTheSolveAndStaysSet(int effort, int threads) {
    Thread caller = Thread.currentThread();
    AtomicInteger polls = new AtomicInteger();
    SolveResult result =
        MirSolver.defaults()
            .withParameter("separating/mirsep/effort", effort)
            .withParameter("separating/mirsep/threads", threads)
            .withParameter("separating/mirsep/delay", false)
            .solve(
                HARD,
                () -> {
                  if (polls.incrementAndGet() == 30) {
                    caller.interrupt();
                  }
                  return false;
                });
    assertTrue(Thread.interrupted());
    assertEquals("userinterrupt", result.status());
  }

  @Test
  void refusesBadParametersAndIncompleteModels() {
    MirSolver solver = MirSolver.defaults().withParameter("separating/mirsep/effort", 2);
    String message =
        assertThrows(IllegalArgumentException.class, () -> solver.solve(HARD)).getMessage();
    assertTrue(message.contains("separating/mirsep/effort") && message.contains("[-1,1]"), message);
    NamedModel whole = HARD.named();
    Model part =
        new Model(
            new NamedModel(
                "part",
                whole.mip(),
                "obj",
                whole.variableNames(),
                whole.rowNames(),
                Map.of("SOS", 1)));
    assertThrows(IllegalArgumentException.class, () -> MirSolver.defaults().solve(part));
  }
}
