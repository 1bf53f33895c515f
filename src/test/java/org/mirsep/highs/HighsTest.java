package org.mirsep.highs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mirsep.backend.LpEngine;
import org.mirsep.backend.LpEngine.Method;
import org.mirsep.backend.LpEngine.Request;
import org.mirsep.backend.LpEngine.Result;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.scip.ChildJvm;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

class HighsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Result solve(Mip lp, Request request) {
    return Highs.ENGINE.solve(lp, request, Stop.never());
  }

  /** A covering LP without structure, whose factors fill in. */
  private static Mip covering(int size) {
    Random random = new Random(1);
    MipBuilder lp = new MipBuilder();
    for (int j = 0; j < 2 * size; j++) {
      lp.continuous(0, INF, 1 + random.nextDouble());
    }
    for (int i = 0; i < size; i++) {
      random.ints(0, 2 * size).distinct().limit(12).forEach(j -> lp.term(j, random.nextDouble()));
      lp.row(1, INF);
    }
    return lp.minimise(0);
  }

  /** A tiny LP with every kind of bound and side. */
  private static Mip tiny(int seed) {
    Random random = new Random(seed);
    double[][] ranges = {{-INF, INF}, {0, INF}, {-INF, 2}, {-1, 3}, {1, 1}};
    MipBuilder lp = new MipBuilder();
    for (int j = 0; j < 5; j++) {
      double[] range = ranges[random.nextInt(ranges.length)];
      lp.integer(range[0], range[1], random.nextInt(7) - 3);
    }
    for (int i = 0; i < seed % 6; i++) {
      random.ints(0, 5).distinct().limit(3).forEach(j -> lp.term(j, random.nextInt(7) - 3));
      double[] range = ranges[random.nextInt(ranges.length)];
      lp.row(range[0], range[1]);
    }
    return random.nextBoolean() ? lp.minimise(0) : lp.maximise(0);
  }

  private static void assertStatusFits(
      int status, double value, double multiplier, double lower, double upper) {
    assertTrue(value >= lower - 1e-7 && value <= upper + 1e-7);
    assertTrue(multiplier <= 1e-7 || Math.abs(value - lower) <= 1e-7);
    assertTrue(multiplier >= -1e-7 || Math.abs(value - upper) <= 1e-7);
    double[] expected = {lower, value, upper, 0};
    assertEquals(expected[status], value, 1e-7);
  }

  private static void assertOptimal(Mip lp, LpSolution solution) {
    Mip.Rows rows = lp.rows();
    for (int i = 0; i < lp.rowCount(); i++) {
      double activity = rows.matrix().dot(i, solution.primal());
      int status = solution.basis().rows()[i];
      assertStatusFits(status, activity, solution.duals()[i], rows.lower()[i], rows.upper()[i]);
    }
    for (int j = 0; j < lp.variableCount(); j++) {
      double cost = (lp.objective().maximise() ? -1 : 1) * lp.objective().cost()[j];
      assertStatusFits(
          solution.basis().variables()[j],
          solution.primal()[j],
          cost - rows.matrix().transpose().dot(j, solution.duals()),
          lp.variables().lower()[j],
          lp.variables().upper()[j]);
    }
    long basic = IntStream.of(solution.basis().entries()).filter(s -> s == Basis.BASIC).count();
    assertEquals(lp.rowCount(), basic);
  }

  @ParameterizedTest
  @EnumSource
  void theVerdictIsThatOfScipAndAnOptimumHasItsBasis(Method method) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 400; seed++) {
      Mip lp = tiny(seed);
      LpSolution solution =
          solve(lp, new Request(method, seed % 5 < 3, null, LpEngine.UNLIMITED, count -> {}))
              .solution();
      Status expected = ScipBackend.of(ScipLibrary.load()).solveLp(lp, null, Stop.never()).status();
      assertEquals(expected, solution.status(), "seed " + seed);
      seen.add(expected);
      if (expected == Status.OPTIMAL) {
        assertOptimal(lp, solution);
      }
    }
    assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED), seen);
  }

  @ParameterizedTest
  @EnumSource
  void threadsGetTheSameResultAndItsBasisNeedsNoIteration(Method method) {
    Mip lp = covering(150);
    List<Result> results =
        IntStream.range(0, 4).parallel().mapToObj(k -> solve(lp, Request.of(method))).toList();
    LpSolution first = results.get(0).solution();
    assertOptimal(lp, first);
    for (Result result : results) {
      assertArrayEquals(first.primal(), result.solution().primal());
      assertEquals(method == Method.INTERIOR_POINT, result.ipmIterations() > 0);
    }
    Result again = solve(lp, new Request(Method.DUAL_SIMPLEX, true, first.basis(), 9, count -> {}));
    assertEquals(Status.OPTIMAL, again.solution().status());
    assertEquals(0, again.simplexIterations());
  }

  @ParameterizedTest
  @EnumSource
  void theIterationLimitIsToldFromAStop(Method method) {
    Result limited = solve(covering(150), new Request(method, true, null, 3, count -> {}));
    assertEquals(Status.STOPPED, limited.solution().status());
    assertTrue(limited.limitReached());
    assertEquals(3, limited.simplexIterations() + limited.ipmIterations());
    assertFalse(Highs.ENGINE.solve(tiny(1), Request.of(method), Stop.after(0)).limitReached());
  }

  @ParameterizedTest
  @EnumSource
  void aStopReturnsAndTheAbandonedThreadEnds(Method method) throws InterruptedException {
    AtomicReference<Thread> told = new AtomicReference<>();
    Request request =
        new Request(method, true, null, LpEngine.UNLIMITED, n -> told.set(Thread.currentThread()));
    Stop stop = Stop.never().or(() -> told.get() != null);
    assertEquals(
        Status.STOPPED, Highs.ENGINE.solve(covering(4000), request, stop).solution().status());
    assertSame(Thread.currentThread(), told.get());
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("mirsep-highs")) {
        thread.join();
      }
    }
  }

  @Test
  void badInputIsAStatus() {
    MipBuilder crossed = new MipBuilder();
    crossed.term(crossed.continuous(2, 1, 1), 1).row(0, 5);
    Request request = Request.of(Method.DUAL_SIMPLEX);
    assertEquals(Status.INFEASIBLE, solve(crossed.minimise(0), request).solution().status());
    Mip lp = covering(20);
    Mip misfit = new Mip(tiny(1).objective(), lp.variables(), lp.rows());
    assertEquals(Status.FAILED, solve(misfit, request).solution().status());
    for (Basis start : List.of(Basis.of(new int[3], 1), Basis.of(new int[60], 40))) {
      assertOptimal(
          lp, solve(lp, new Request(Method.DUAL_SIMPLEX, false, start, 999, n -> {})).solution());
    }
  }

  @Test
  void theJvmEndsQuietlyWhileHighsRuns() throws Exception {
    ChildJvm child =
        ChildJvm.run("-cp", System.getProperty("java.class.path"), HighsTest.class.getName());
    assertEquals(new ChildJvm(7, ""), child);
  }

  public static void main(String[] args) {
    Request request =
        new Request(Method.INTERIOR_POINT, true, null, LpEngine.UNLIMITED, n -> System.exit(7));
    solve(covering(4000), request);
  }
}
