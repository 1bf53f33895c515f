package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("scip")
class MirSolverCallbacksTest extends CallbacksContract<Integer> {
  @Override
  End solve(Model model, Function<List<Integer>, Callbacks<Integer>> callbacks) {
    List<Integer> indices = IntStream.range(0, model.variableCount()).boxed().toList();
    MirSolver solver = MirSolver.defaults().withCallbacks(callbacks.apply(indices));
    for (Map.Entry<String, Integer> parameter : parameters.entrySet()) {
      solver = solver.withParameter(parameter.getKey(), parameter.getValue());
    }
    SolveResult result = (start == null ? solver : solver.withStart(start)).solve(model);
    return new End(
        result.primalBound(),
        result.solution().orElse(null),
        result.startRejected(),
        result.separator());
  }

  @Override
  Integer foreign() {
    return 1000;
  }

  @Test
  void theResultHasTheBestFewSolutions() {
    assertEquals(1, MirSolver.defaults().solve(KNAPSACKS).solutions().size());
    SolveResult result = MirSolver.defaults().withSolutionCount(4).solve(KNAPSACKS);
    assertEquals(4, Set.copyOf(result.solutions()).size());
    assertArrayEquals(result.solution().orElseThrow(), result.solutions().get(0).values());
    double sense = KNAPSACKS.maximizes() ? -1 : 1;
    double before = result.primalBound();
    for (SolveResult.Solution solution : result.solutions()) {
      double[] x = solution.values();
      double sum = IntStream.range(0, x.length).mapToDouble(j -> KNAPSACKS.cost(j) * x[j]).sum();
      assertEquals(sum, solution.objective(), 1e-6);
      assertTrue(sense * solution.objective() >= sense * before - 1e-9);
      before = solution.objective();
    }
    assertThrows(IllegalArgumentException.class, () -> MirSolver.defaults().withSolutionCount(0));
  }

  @Test
  void lazyConstraintsJoinTheCallbacksAndTakeRowsFromAnyThread() {
    Model.Builder model = Model.builder().maximize();
    int[] both = {model.addInteger("x", 0, 9, 2), model.addInteger("y", 0, 9, 1)};
    SolveResult result =
        MirSolver.defaults()
            .withLazyConstraints(
                (point, rows) ->
                    CompletableFuture.runAsync(() -> rows.add(0, both, new double[] {1, 1}, 7))
                        .join())
            .withCallbacks(
                Callbacks.<Integer>none()
                    .withLazyConstraints(at -> at.addRow(0, List.of(0), new double[] {1}, 3)))
            .solve(model.build());
    assertArrayEquals(new double[] {3, 4}, result.solution().orElseThrow(), 1e-6);
  }
}
