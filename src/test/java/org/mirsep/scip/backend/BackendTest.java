package org.mirsep.scip.backend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.backend.SubMipSolver.UNLIMITED;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.backend.Backend;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.backend.SubMipSolver.Request;
import org.mirsep.backend.SubMipSolver.Result;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.scip.Models;
import org.mirsep.scip.load.ScipLibrary;

@Tag("scip")
class BackendTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Backend backend = ScipBackend.of(ScipLibrary.load());

  /** max 5x + 4y with 6x + 4y ≤ 24 and x + 2y ≤ 6: 21 at (3, 1.5), and 20 in integers. */
  private static Mip small() {
    MipBuilder mip = new MipBuilder();
    int x = mip.integer(0, INF, 5);
    int y = mip.integer(0, INF, 4);
    mip.term(x, 6).term(y, 4).row(-INF, 24);
    mip.term(x, 1).term(y, 2).row(-INF, 6);
    return mip.maximise(0);
  }

  private static Request search(double cutoff, long nodes, long after) {
    return new Request(cutoff, nodes, value -> after, UNLIMITED, 0);
  }

  private static Stop cancelledAtPoll(int poll) {
    AtomicInteger polls = new AtomicInteger();
    return Stop.never().or(() -> polls.incrementAndGet() >= poll);
  }

  private Status status(Mip model) {
    return backend.solveLp(model, null, Stop.never()).status();
  }

  @Test
  void lpGivesPrimalDualsAndBasisFromAnyStart() {
    Basis optimal = new Basis(new int[] {1, 1}, new int[] {2, 2});
    Basis nonsense = new Basis(new int[] {7, 1}, new int[] {3});
    for (Basis start : new Basis[] {null, optimal, nonsense}) {
      LpSolution lp = backend.solveLp(small(), start, Stop.never());
      assertArrayEquals(new double[] {3, 1.5}, lp.primal(), 1e-9);
      assertArrayEquals(new double[] {0.75, 0.5}, lp.duals(), 1e-9);
      assertArrayEquals(optimal.variables(), lp.basis().variables());
      assertArrayEquals(optimal.rows(), lp.basis().rows());
    }
  }

  @Test
  void lpTellsUnboundedFromInfeasible() {
    MipBuilder mip = new MipBuilder();
    assertEquals(Status.OPTIMAL, status(mip.minimise(0)));
    mip.continuous(0, INF, -1);
    assertEquals(Status.OPTIMAL, status(mip.maximise(0)));
    assertEquals(Status.UNBOUNDED, status(mip.minimise(0)));
    int y = mip.continuous(0, 1, 0);
    mip.term(y, 1).row(2, INF);
    assertEquals(Status.INFEASIBLE, status(mip.minimise(0)));
  }

  @Test
  void lpWithAnImpossibleEmptyRowOrCrossedBoundsIsInfeasible() {
    MipBuilder empty = new MipBuilder();
    empty.row(1, 2);
    assertEquals(Status.INFEASIBLE, status(empty.minimise(0)));
    MipBuilder crossed = new MipBuilder();
    crossed.continuous(1, 0, 1);
    assertEquals(Status.INFEASIBLE, status(crossed.minimise(0)));
  }

  @Test
  void cancellationEndsALongLp() {
    Random random = new Random(1);
    MipBuilder mip = new MipBuilder();
    int n = 6000;
    for (int j = 0; j < n; j++) {
      mip.continuous(0, 1, 1 + random.nextDouble());
    }
    for (int i = 0; i < n; i++) {
      random.ints(0, n).distinct().limit(20).forEach(j -> mip.term(j, random.nextDouble()));
      mip.row(1, INF);
    }
    assertEquals(
        Status.STOPPED, backend.solveLp(mip.minimise(0), null, cancelledAtPoll(3)).status());
  }

  @Test
  void oneSolverServesManyProblemsAndHonoursTheCutoff() {
    try (SubMipSolver solver = backend.newSubMipSolver()) {
      for (double cutoff : new double[] {-INF, 25, 19}) {
        Result result = solver.solve(small(), search(cutoff, UNLIMITED, 99), Stop.never());
        assertTrue(result.exhausted());
        if (cutoff < 20) {
          assertArrayEquals(new double[] {4, 0}, result.solutions().get(0), 1e-9);
        }
      }
    }
  }

  @Test
  void theFirstGoodSolutionReplacesTheNodeLimit() {
    Mip hard = Models.marketSplit();
    try (SubMipSolver solver = backend.newSubMipSolver()) {
      Result none = solver.solve(hard, search(0.5, 30, 5), Stop.never());
      assertEquals(30, none.nodes());
      Result some = solver.solve(hard, search(INF, UNLIMITED, 5), Stop.never());
      assertFalse(some.exhausted());
      assertTrue(some.solutions().size() > 1 && some.nodes() < 500, some.toString());
    }
  }

  @Test
  void iterationLimitAndCancellationEndASearchAndRunsRepeat() {
    Mip hard = Models.marketSplit();
    Request limited = new Request(INF, UNLIMITED, value -> UNLIMITED, 500, 3);
    try (SubMipSolver solver = backend.newSubMipSolver()) {
      Result first = solver.solve(hard, limited, Stop.never());
      assertTrue(first.iterations() >= 500 && first.iterations() < 2000, first.toString());
      Request endless = search(INF, UNLIMITED, UNLIMITED);
      assertFalse(solver.solve(hard, endless, cancelledAtPoll(4)).exhausted());
      Result again = solver.solve(hard, limited, Stop.never());
      assertEquals(first.nodes(), again.nodes());
      assertArrayEquals(first.solutions().toArray(), again.solutions().toArray());
    }
  }

  @Test
  void theMemoryCapEndsASearch() {
    try (SubMipSolver solver =
        ScipBackend.of(ScipLibrary.load(), 1, line -> {}).newSubMipSolver()) {
      Request endless = search(INF, UNLIMITED, UNLIMITED);
      assertFalse(solver.solve(Models.marketSplit(), endless, Stop.never()).exhausted());
    }
  }

  @Test
  void aCallbackExceptionReachesTheCallerAndTheSolverLivesOn() {
    RuntimeException failure = new IllegalArgumentException("from the callback");
    Request failing =
        new Request(
            -INF,
            UNLIMITED,
            value -> {
              throw failure;
            },
            UNLIMITED,
            0);
    Request plain = search(-INF, UNLIMITED, UNLIMITED);
    SubMipSolver solver = backend.newSubMipSolver();
    assertSame(
        failure, assertThrows(Exception.class, () -> solver.solve(small(), failing, Stop.never())));
    assertTrue(solver.solve(small(), plain, Stop.never()).exhausted());
    solver.close();
    assertThrows(IllegalStateException.class, () -> solver.solve(small(), plain, Stop.never()));
  }
}
