package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Neighbourhood;
import org.mirsep.plugin.heuristic.ClosurePoint;
import org.mirsep.plugin.heuristic.RowGraph;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.solve.ScipInstance;

/** Solutions from the closure's point. */
@Tag("scip")
class HeuristicTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** SCIP ends at the root, and has no heuristic of its own. */
  private static final String ROOT_WITHOUT_HEURISTICS =
      "set heuristics emphasis off set limits nodes 1 set heuristics mirsep freq %d optimize";

  @TempDir Path folder;

  private static Solve eager(String... settings) {
    return Solve.bare("minwork=30", "maxrounds=4", "workfactor=0").with(settings);
  }

  @Test
  void findsASolutionWhereScipHasNoneAndRepeats() throws IOException {
    try (Solve solve = eager();
        Solve again = eager()) {
      String log = solve.log(folder, ROOT_WITHOUT_HEURISTICS.formatted(1));
      ScipInstance.Outcome outcome = solve.scip().outcome();
      Statistics tally = solve.plugin().statistics();
      assertTrue(tally.solutions() > 0 && tally.heuristicSeconds() > 0, log);
      assertEquals(tally.solutions(), log.split("near the closure's point", -1).length - 1);
      double optimum = Solve.optimum(Solve.SET_UPS);
      assertTrue(outcome.primalBound() >= optimum - 1e-6 && outcome.primalBound() < 1.2 * optimum);
      again.log(folder, ROOT_WITHOUT_HEURISTICS.formatted(1));
      assertEquals(outcome.primalBound(), again.scip().outcome().primalBound());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"heuristics/mirsep/freq=-1", "freq=-1", "effort=1"})
  void theseSettingsSwitchItOff(String setting) {
    try (Solve solve = eager("limits/nodes=1", setting)) {
      solve.run();
      Statistics tally = solve.plugin().statistics();
      assertEquals(
          List.of(0L, 0.0, 0L, Double.NaN),
          List.of(
              tally.solutions(),
              tally.heuristicSeconds(),
              tally.raceSolutions(),
              tally.raceBound()));
    }
  }

  /** The point is (0, 1, 0.4, 3.1, 2.5), whose last variable is continuous. */
  private static ClosurePoint point() {
    MipBuilder builder = new MipBuilder();
    builder.integer(0, 1, 100);
    builder.integer(0, 1, 7);
    builder.integer(0, 1, 0);
    builder.integer(0, 9, 0);
    builder.continuous(0, 9, 0);
    builder.term(1, 1).row(1, INF);
    Mip lp = builder.minimise(0);
    double[] point = {0, 1, 0.4, 3.1, 2.5};
    Basis basis = new Basis(new int[5], new int[1]);
    LpSolution optimum = new LpSolution(LpSolution.Status.OPTIMAL, point, new double[] {7}, basis);
    return new ClosurePoint(lp, new int[] {10, 11, 12, 13, 14}, optimum, new RowGraph(lp.rows()));
  }

  private static Neighbourhood around(Optional<double[]> solution, double width, int... ids) {
    return point().around(ids, solution, width, new SplittableRandom(1));
  }

  @Test
  void theVariablesThatAgreeBestAreFixedFirst() {
    int[] ids = {10, 11, 12, 13, 14};
    Optional<double[]> none = Optional.empty();
    assertArrayEquals(new double[] {0, 1, INF, INF, INF}, around(none, 1, ids).upper());
    assertArrayEquals(new double[] {0, 1, INF, 3, INF}, around(none, 0.5, ids).upper());
    assertArrayEquals(new double[] {0, -INF, -INF, -INF, -INF}, around(none, 1.5, ids).lower());
    assertFalse(around(none, 1.5, ids).isWhole());
    assertTrue(around(none, 2, ids).isWhole());
    Optional<double[]> best = Optional.of(new double[] {1, 1, 0, 3, 0});
    assertArrayEquals(new double[] {INF, 1, INF, INF, INF}, around(best, 1, ids).upper());
  }

  /** Two chains of ten binaries, whose point is zero but for variable 15. */
  private static Neighbourhood region(double share, long seed) {
    MipBuilder builder = new MipBuilder();
    int[] ids = IntStream.range(0, 20).map(j -> builder.integer(0, 1, 0)).toArray();
    IntStream.range(0, 19)
        .filter(j -> j != 9)
        .forEach(j -> builder.term(j, 1).term(j + 1, 1).row(-INF, 1));
    Mip lp = builder.minimise(0);
    double[] point = new double[20];
    point[15] = 0.5;
    Basis basis = new Basis(new int[20], new int[18]);
    LpSolution optimum = new LpSolution(LpSolution.Status.OPTIMAL, point, new double[18], basis);
    return new ClosurePoint(lp, ids, optimum, new RowGraph(lp.rows()))
        .region(ids, new double[20], share, new SplittableRandom(seed));
  }

  private static int[] free(Neighbourhood part) {
    return IntStream.range(0, part.upper().length).filter(j -> part.upper()[j] == INF).toArray();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aRegionIsConnectedAndHoldsADisagreement(long seed) {
    int[] small = free(region(0.25, seed));
    assertEquals(5, small.length);
    assertTrue(small[4] - small[0] == 4 && small[0] <= 15 && small[4] >= 15);
    assertArrayEquals(IntStream.range(10, 20).toArray(), free(region(0.5, seed)));
    assertEquals(15, free(region(0.75, seed)).length);
    assertTrue(region(0.99, seed).isWhole());
  }

  @Test
  void aRegionSkipsVariablesThatARestartHasRemoved() {
    double[] solution = {3, 1};
    assertArrayEquals(
        new double[] {3, INF},
        point().region(new int[] {13, 12}, solution, 0.5, new SplittableRandom(1)).upper());
  }

  @Test
  void afterARestartVariablesAreFoundByTheirNumbers() {
    assertArrayEquals(new double[] {INF, 1, INF}, around(Optional.empty(), 1, 12, 11, 99).upper());
  }
}
