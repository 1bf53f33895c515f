package org.mirsep;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.SolveListener.Progress;
import org.mirsep.io.model.Numbered;
import org.mirsep.scip.Models;

/** Starts, listeners, gap limits and lazy constraints. */
@Tag("scip")
class BranchAndCutTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final MirSolver SOLVER = MirSolver.defaults();

  /** The optimum is 17, at x = 3 and y = 1 with v = 0. */
  private static final String SMALL =
      "Max; o: 4 x + 3 y - v + 2; st; 2 x + 2 y - v <= 8; Bounds; x <= 3; v <= 1; General; x y";

  private static final MirSolver ONE_SOLUTION =
      SOLVER.withParameter("limits/solutions", 1).withParameter("heuristics/trivial/freq", -1);

  @TempDir private Path folder;

  @Test
  void aStartIsTheFirstSolutionUnlessItIsInfeasible() throws IOException {
    Model model = read(SMALL);
    double[] start = {1, 2, 0.5};
    MirSolver solver = ONE_SOLUTION.withStart(start);
    start[0] = 99;
    SolveResult taken = solver.solve(model);
    assertArrayEquals(new double[] {1, 2, 0.5}, taken.solution().orElseThrow());
    assertFalse(taken.startRejected());
    SolveResult without = SOLVER.withStart(start).solve(model);
    assertTrue(without.startRejected());
    assertEquals(17, without.primalBound(), 1e-6);
    LazyConstraints noY = (point, rows) -> rows.add(0, new int[] {1}, new double[] {1}, 0);
    assertTrue(solver.withLazyConstraints(noY).solve(model).startRejected());
  }

  /** SCIP has a slack variable for the indicator constraint, which no start can give. */
  @ParameterizedTest
  @ValueSource(strings = {"", "; b = 1 -> x + y <= 2"})
  void aPartialStartIsCompleted(String more) throws IOException {
    Model model =
        read("Max; o: 4 x + 3 y + b; st; x + y <= 7" + more + "; Binary; b; General; x y");
    SolveResult result = ONE_SOLUTION.withStart(new double[] {1, NaN, 1}).solve(model);
    assertEquals(1, result.solution().orElseThrow()[0], 1e-6);
    assertEquals(1, result.solution().orElseThrow()[2], 1e-6);
    assertFalse(result.startRejected());
  }

  @Test
  void badSettingsNameTheirCause() throws IOException {
    Model model = read(SMALL);
    assertRefused("2 values for 3", () -> SOLVER.withStart(new double[2]).solve(model));
    assertRefused("variable 'y'", () -> SOLVER.withStart(new double[] {0, NONE, 0}).solve(model));
    assertRefused("gap limit", () -> SOLVER.withGapLimit(-0.1));
    assertRefused("gap limit", () -> SOLVER.withGapLimit(NaN));
    LazyConstraints unknown = (point, rows) -> rows.add(0, new int[] {3}, new double[] {1}, 1);
    assertRefused("variable 3", () -> SOLVER.withLazyConstraints(unknown).solve(model));
    AtomicReference<LazyConstraints.Rows> kept = new AtomicReference<>();
    SOLVER.withLazyConstraints((point, rows) -> kept.set(rows)).solve(model);
    assertThrows(
        IllegalStateException.class, () -> kept.get().add(0, new int[0], new double[0], 1));
  }

  @Test
  void aGapLimitEndsTheSolveAndTheListenerFollowsIt() {
    Model model = new Model(Numbered.model(Models.knapsacks(5, 40, 1)));
    List<Progress> heard = new ArrayList<>();
    SolveResult result = SOLVER.withGapLimit(0.02).withListener(heard::add).solve(model);
    assertEquals("gaplimit", result.status());
    assertTrue(result.gap() > 0 && result.gap() <= 0.02, result::toString);
    double sense = model.maximizes() ? -1 : 1;
    double[] best = null;
    Progress before = new Progress(0, 0, sense * NONE, -sense * NONE, heard.get(0).newSolution());
    for (Progress now : heard) {
      assertEquals(
          sense * now.primalBound() < sense * before.primalBound(), now.newSolution().isPresent());
      assertTrue(sense * now.dualBound() >= sense * before.dualBound());
      best = now.newSolution().orElse(best);
      before = now;
    }
    assertArrayEquals(result.solution().orElseThrow(), best, 1e-9);
    assertEquals(result.gap(), before.gap(), 1e-9);
    assertEquals(result.nodes(), before.nodes());
  }

  /** The model would take hours. */
  @ParameterizedTest
  @ValueSource(strings = {"listener", "check", "separate"})
  void whatACallbackThrowsEndsTheSolveAndReachesTheCaller(String where) {
    AtomicInteger calls = new AtomicInteger();
    Error failure = new StackOverflowError(where);
    Runnable failing =
        () -> {
          if (calls.incrementAndGet() >= 2) {
            throw failure;
          }
        };
    MirSolver solver =
        switch (where) {
          case "listener" -> SOLVER.withListener(now -> failing.run());
          case "check" -> SOLVER.withLazyConstraints((point, rows) -> failing.run());
          default ->
              SOLVER.withLazyConstraints(
                  new LazyConstraints() {
                    @Override
                    public void check(double[] point, Rows rows) {}

                    @Override
                    public void separate(double[] point, Rows rows) {
                      failing.run();
                    }
                  });
        };
    Model hard = new Model(Numbered.model(Models.marketSplit()));
    assertSame(failure, assertThrows(Error.class, () -> solver.solve(hard)));
    assertEquals(2, calls.get());
  }

  /** Each model invites a reduction that the lazy row, on its first variables, makes wrong. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dual fixing | Min; o: x + 2 y; st; x + y <= 9; General; x y | 3 | 1 2 | 3 | 3",
        "symmetry | Max; o: x + y + z; st; x + y + z <= 1; Binary; x y z | 1 | 0 1 0 | 1 | 1",
        "components | Max; o: 2 x + 3 y + u + v; st; 3 x + 2 u <= 7; 3 y + 2 v <= 7; General; x y u v | 0 | 1 1 | 0 | 6",
        "aggregation | Min; o: x + y + z; st; x - 2 y - 3 z = 1; General; x y z | 8 | 1 | 9 | 11",
        "no bound | Max; o: x + y; st; x - y = 0; General; x | 0 | 1 1 | 7 | 6",
        "no solution | Min; o: x; st; x + y <= 5; General; x y | 1 | 2 -2 | 1 | Infinity",
        "no terms | Min; o: x; st; x <= 5 | 1 | 0 | 2 | Infinity"
      })
  void presolveLeavesRoomForLazyRows(
      String trap, String text, double lower, String terms, double upper, double optimum)
      throws IOException {
    double[] values = List.of(terms.split(" ")).stream().mapToDouble(Double::valueOf).toArray();
    int[] first = IntStream.range(0, values.length).toArray();
    LazyConstraints row = (point, rows) -> rows.add(lower, first, values, upper);
    for (int lpFrequency : new int[] {1, -1}) {
      // Without an LP, SCIP cannot enumerate an unbounded range.
      if (lpFrequency > 0 || !trap.equals("no bound")) {
        MirSolver solver = SOLVER.withParameter("lp/solvefreq", lpFrequency);
        SolveResult result = solver.withLazyConstraints(row).solve(read(text));
        assertEquals(optimum, result.primalBound(), 1e-6, trap);
        assertEquals(optimum, result.dualBound(), 1e-6, trap);
      }
    }
  }

  @Test
  void aSolveTeachesItsMemory() throws IOException {
    SearchMemory memory = SearchMemory.create();
    SOLVER
        .withMemory(memory)
        .withParameter("separating/mirsep/delay", false)
        .withParameter("presolving/maxrounds", 0)
        .solve(Model.read(Path.of("test-instances/knapsack.lp")));
    assertTrue(memory.size() > 0);
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private Model read(String text) throws IOException {
    return ProvedBoundTest.read(folder, text);
  }

  /** Maximises the trucks, each of which needs two drivers. */
  private static Model fleet(double cost) {
    Model.Builder model = Model.builder().maximize();
    int[] both = {model.addInteger("t", 0, NONE, cost), model.addInteger("d", 0, NONE, 0)};
    model.addRow("crew", 0, both, new double[] {2, -1}, 0);
    return model.build();
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "0.001, 7", "5000, 7", "1, 3e7", "1, 4e10"})
  void lazyRowsAloneMayBoundTheProblem(double cost, double spare) {
    LazyConstraints fewSpareDrivers =
        (point, rows) -> {
          assertEquals(2 * point[0], point[1], 1e-6 * Math.max(1, point[1]));
          rows.add(-NONE, new int[] {0, 1}, new double[] {-1, 1}, spare);
        };
    SolveResult result = SOLVER.withLazyConstraints(fewSpareDrivers).solve(fleet(cost));
    assertEquals("optimal", result.status());
    assertArrayEquals(new double[] {spare, 2 * spare}, result.solution().orElseThrow(), 1e-6);
  }

  @Test
  void aRayThatNoLazyRowEndsIsUnboundedFromASolution() {
    LazyConstraints threeTrucks =
        (point, rows) -> rows.add(3, new int[] {0}, new double[] {1}, NONE);
    SolveResult result = SOLVER.withLazyConstraints(threeTrucks).solve(fleet(1));
    assertEquals("unbounded", result.status());
    assertEquals(NONE, result.dualBound());
    double[] point = result.solution().orElseThrow();
    assertTrue(point[0] >= 3 && point[1] == 2 * point[0]);
  }
}
