package org.mirsep.closure.master;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.closure.Searches.BACKEND;
import static org.mirsep.closure.Searches.rounds;
import static org.mirsep.closure.Searches.run;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.backend.Backend;
import org.mirsep.backend.LpEngine;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.Round;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.rank.Closure;
import org.mirsep.fuzz.LotSizing;
import org.mirsep.model.Basis;
import org.mirsep.model.Examples;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

class MasterTest {
  @Test
  void whereTheMasterIsDearARoundTakesManyStepsAndRepeats() {
    Mip model = Examples.signedGraph(700, 2800);
    ClosureOutcome outcome = run(model, rounds(3));
    List<Round> trace = outcome.trace();
    assertTrue(outcome.bound() > 2 * trace.get(2).bound(), trace::toString);
    ClosureOutcome again =
        Closure.optimise(model, MasterStart.COLD, rounds(3), BACKEND, Stop.never(), round -> {});
    assertEquals(outcome.bound(), again.bound());
  }

  @Test
  void stepsBesideADearMasterLeaveItsBoundRight() {
    ClosureOutcome outcome = run(Examples.signedGraph(700, 2800), rounds(3).withThreads(3));
    assertTrue(outcome.bound() > outcome.trace().get(2).bound(), outcome.trace()::toString);
  }

  @Test
  void theBoundNeverMovesBackAndTheMasterStaysSmall() {
    ClosureOutcome outcome = run(Examples.knapsacks(8, 40, 2), rounds(150));
    List<Round> trace = outcome.trace();
    for (int k = 1; k < trace.size(); k++) {
      assertTrue(trace.get(k).bound() <= trace.get(k - 1).bound() + 1e-7);
    }
    int found = outcome.sources().values().stream().mapToInt(tally -> tally.cutsFound()).sum();
    assertTrue(3 * trace.get(trace.size() - 1).cuts() < found);
  }

  @Test
  void aWideModelIsSolvedOverWorkingColumns() {
    ClosureOutcome outcome = run(Examples.knapsacks(6, 3000, 3), rounds(15));
    assertTrue(outcome.bound() < outcome.lpBound());
  }

  /** With equations, the variables that the first LP starts on cannot meet the rows. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVeryWideFirstLpHasTheOptimumOfTheWholeModel(boolean equations) {
    Mip model = Examples.covering(200, 6000, equations);
    double[] point = BACKEND.solveLp(model, null, Stop.never()).primal();
    double optimum = SparseVector.ofDense(model.objective().cost()).dot(point);
    assertEquals(optimum, run(model, rounds(1)).lpBound(), 1e-6 * Math.abs(optimum));
  }

  @Test
  void aMasterOnWhichTheSimplexMethodWandersTakesBoundedWork() {
    ClosureOutcome outcome = run(Examples.steinerTriples(109), rounds(1));
    assertTrue(
        outcome.bound() > 110 && outcome.work() < 1_200_000_000,
        outcome.bound() + " " + outcome.work());
  }

  @Test
  void aSingularBasisDoesNotKeepAShortSliceFromItsFirstLp() {
    Mip model = LotSizing.withNonZeros(20_000);
    int[] variables = new int[model.variableCount()];
    Arrays.fill(variables, Basis.BASIC);
    int[] rows = new int[model.rowCount()];
    Arrays.fill(rows, Basis.LOWER);
    MasterStart start = new MasterStart(List.of(), Optional.of(new Basis(variables, rows)));
    try (Closure closure = new Closure(model, start, rounds(0), BACKEND)) {
      double bound = closure.advance(1, Stop.never(), round -> {}).bound();
      assertEquals(run(model, rounds(0)).lpBound(), bound, 1e-6 * bound);
    }
  }

  @Test
  void nearlyIntegralIsNotIntegralBesideALargeCoefficient() {
    MipBuilder model = new MipBuilder();
    model.term(model.integer(0, 1, 1), 1e9).term(model.continuous(0, 9, 0), -1).row(0, 1e10);
    assertFalse(Feasibility.isIntegral(model.minimise(0), new double[] {5e-9, 5}));
    assertTrue(Feasibility.isIntegral(model.minimise(0), new double[] {1 - 5e-9, 5}));
  }

  @Test
  void aTinyDualOfTheWrongSignDoesNotHideUnboundedness() {
    MipBuilder model = new MipBuilder();
    model.term(model.integer(0, POSITIVE_INFINITY, 4.5), 2e9);
    model.term(model.continuous(0, 3, 1), -7e9).row(-1.36e9, POSITIVE_INFINITY);
    assertEquals(Status.UNBOUNDED, run(model.maximise(0), rounds(9)).status());
  }

  /** The real solvers, on a platform that has no interior-point method. */
  private static Backend withoutInteriorPoint() {
    LpEngine.Result failed =
        new LpEngine.Result(LpSolution.without(LpSolution.Status.FAILED), false, 0, 0, 0);
    LpEngine none = proxy(LpEngine.class, (self, method, arguments) -> failed);
    return proxy(
        Backend.class,
        (self, method, arguments) ->
            method.getName().equals("largeLpEngine") ? none : method.invoke(BACKEND, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void aShortSliceGivesUpAFirstLpThatTheInteriorPointMethodDoesNotEnd() {
    Mip model = Examples.covering(1500, 6000, true);
    try (Closure closure =
        new Closure(model, MasterStart.COLD, rounds(0), withoutInteriorPoint())) {
      ClosureOutcome outcome = closure.advance(1, Stop.never(), round -> {});
      assertEquals(ClosureOutcome.Status.ROUND_LIMIT, outcome.status());
      assertTrue(
          Double.isNaN(outcome.bound()) && outcome.work() < 500_000_000,
          outcome.bound() + " " + outcome.work());
    }
  }
}
