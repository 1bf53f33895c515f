package org.mirsep.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.fuzz.LotSizing;
import org.mirsep.lp.exact.RationalSimplex;
import org.mirsep.lp.sweep.SweepMethod;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** The simplex methods and the sweeps against SCIP's LP solver. */
class SimplexTest {
  /** A feasible LP with small integer data, and so degenerate. */
  private static Mip randomLp(int rows, int variables, double density, SplittableRandom random) {
    MipBuilder model = new MipBuilder();
    double[] inside = random.ints(variables, 0, 3).asDoubleStream().toArray();
    for (int j = 0; j < variables; j++) {
      double lower = random.nextInt(12) == 0 ? NEGATIVE_INFINITY : 0;
      double upper = random.nextInt(4) == 0 ? POSITIVE_INFINITY : 2;
      model.continuous(lower, upper, random.nextInt(-3, 6));
    }
    for (int i = 0; i < rows; i++) {
      double activity = 0;
      for (int j = 0; j < variables; j++) {
        int entry = random.nextDouble() < density ? random.nextInt(-4, 5) : 0;
        model.term(j, entry);
        activity += entry * inside[j];
      }
      double below = random.nextInt(4) == 0 ? POSITIVE_INFINITY : random.nextInt(2);
      model.row(activity - below, activity + random.nextInt(3));
    }
    return model.minimise(0);
  }

  private static Simplex load(Mip model, int[] status) {
    BoundedSystem system = new BoundedSystem(model);
    Simplex lp = new Simplex(new ScaledMatrix(system.rows(), ScaledMatrix.columnScales(model)));
    for (int k = 0; k < system.entries(); k++) {
      lp.setBounds(k, system.lower(k), system.upper(k));
    }
    lp.setCost(SparseVector.ofDense(model.objective().cost()));
    lp.setBasis(status);
    return lp;
  }

  private static LpSolution reference(Mip model) {
    return ScipBackend.of(ScipLibrary.load()).solveLp(model, null, Stop.never());
  }

  private static void assertSolves(Mip model, Simplex lp) {
    assertSolved(model, lp, lp.solve(Long.MAX_VALUE, Stop.never()));
  }

  private static void assertSolved(Mip model, Simplex lp, Status status) {
    LpSolution expected = reference(model);
    assertEquals(expected.status(), status);
    if (expected.status() == Status.OPTIMAL) {
      double[] point = new double[model.variableCount()];
      Arrays.setAll(point, lp::value);
      SparseVector cost = SparseVector.ofDense(model.objective().cost());
      assertEquals(cost.dot(expected.primal()), cost.dot(point), 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"6, 8, 0.5, 200", "90, 120, 0.9, 4", "400, 500, 0.008, 4", "20, 600, 0.3, 4"})
  void anyStartAndAnyChangeOfCostLeadToTheOptimum(
      int rows, int columns, double density, int count) {
    SplittableRandom random = new SplittableRandom(rows);
    for (int k = 0; k < count; k++) {
      Mip model = randomLp(rows, columns, density, random);
      Simplex lp = load(model, random.ints(rows + columns, 0, 4).toArray());
      assertSolves(model, lp);

      double[] cost = random.ints(columns, -3, 6).asDoubleStream().toArray();
      lp.setCost(SparseVector.ofDense(cost));
      assertSolves(new Mip(new Mip.Objective(false, cost, 0), model.variables(), model.rows()), lp);
    }
  }

  private static SweepMethod sweeps(Mip model) {
    SweepMethod method =
        new SweepMethod(
            model.objective().cost(), model.variables(), ScaledMatrix.columnScales(model));
    method.restart(new double[model.variableCount()]);
    return method;
  }

  private static Simplex loadNear(Mip model, double[] point, double[] duals) {
    int n = point.length;
    int[] status = new int[n + duals.length];
    for (int j = 0; j < n; j++) {
      int above = point[j] < model.variables().upper()[j] ? Basis.BASIC : Basis.UPPER;
      status[j] = point[j] > model.variables().lower()[j] ? above : Basis.LOWER;
    }
    for (int i = 0; i < duals.length; i++) {
      status[n + i] = duals[i] == 0 ? Basis.BASIC : duals[i] > 0 ? Basis.LOWER : Basis.UPPER;
    }
    Simplex lp = load(model, status);
    IntStream.range(0, n).forEach(j -> lp.setValue(j, point[j]));
    return lp;
  }

  /** Some of these are unbounded, and every third is made infeasible. */
  @ParameterizedTest
  @CsvSource({"6, 8, 0.5, 200", "90, 120, 0.1, 9", "20, 600, 0.3, 3"})
  void aFewSweepsAreASafeStartOnAnyLp(int rows, int columns, double density, int count) {
    SplittableRandom random = new SplittableRandom(columns);
    for (int k = 0; k < count; k++) {
      Mip model = randomLp(rows, columns, density, random);
      model.rows().upper()[0] += k % 3 == 0 ? 99 : 0;
      model.rows().lower()[0] += k % 3 == 0 ? 99 : 0;
      SweepMethod method = sweeps(model);
      double[] duals = new double[rows];
      method.improve(model.rows(), duals, 0, 0, Stop.never());
      Simplex lp = loadNear(model, method.point(), duals);
      assertSolved(model, lp, lp.solveNear(duals, Long.MAX_VALUE, Stop.never()));
    }
  }

  @Test
  void sweepsComeNearTheOptimumAndLeaveFewPivots() {
    SplittableRandom random = new SplittableRandom(7);
    MipBuilder builder = new MipBuilder();
    for (int j = 0; j < 400; j++) {
      builder.continuous(0, j % 2 == 0 ? 1 : POSITIVE_INFINITY, 1 + random.nextInt(3));
    }
    for (int i = 0; i < 900; i++) {
      random.ints(0, 400).distinct().limit(4).forEach(j -> builder.term(j, 1));
      builder.row(1, POSITIVE_INFINITY);
    }
    Mip model = builder.minimise(0);
    double optimum = SparseVector.ofDense(model.objective().cost()).dot(reference(model).primal());
    SweepMethod method = sweeps(model);
    double[] duals = new double[900];
    method.improve(model.rows(), duals, 0, 0, Stop.never());
    SweepMethod.Estimate estimate =
        method.improve(model.rows(), duals, 1e-4 * optimum, 1_000_000_000, Stop.never());
    assertTrue(estimate.error() <= 1e-4 * optimum, estimate::toString);
    assertEquals(optimum, estimate.value(), estimate.error());

    Simplex near = loadNear(model, method.point(), duals);
    assertSolved(model, near, near.solveNear(duals, Long.MAX_VALUE, Stop.never()));
    assertTrue(IntStream.range(0, 400).noneMatch(j -> near.status(j) == Basis.ZERO), "a vertex");
    Simplex cold = loadNear(model, new double[400], new double[900]);
    assertSolves(model, cold);
    assertTrue(4 * near.pivots() < cold.pivots(), near.pivots() + " against " + cold.pivots());
  }

  /** One pivot mends all rows, and each has a far larger weight than a new basis assumes. */
  @Test
  void aNewBasisDoesNotHaveEveryViolatedRowWeighed() {
    int rows = 5000;
    int chain = 6;
    MipBuilder model = new MipBuilder();
    for (int j = 0; j <= chain; j++) {
      model.continuous(0, POSITIVE_INFINITY, 1);
    }
    for (int j = 0; j < chain; j++) {
      model.term(j, 1).term(j + 1, -1).row(0, 0);
    }
    for (int i = 0; i < rows; i++) {
      model.term(0, 1).row(1, POSITIVE_INFINITY);
    }
    int[] status = new int[2 * chain + 1 + rows];
    Arrays.fill(status, Basis.BASIC);
    Arrays.fill(status, chain, 2 * chain + 1, Basis.LOWER);
    Simplex lp = load(model.minimise(0), status);
    assertEquals(Status.OPTIMAL, lp.solve(Long.MAX_VALUE, Stop.never()));
    assertEquals(1, lp.value(chain), 1e-9);
    assertTrue(lp.work() < 300L * rows, "work " + lp.work());
  }

  /** Each row is there three times, and all are wished to be tight. */
  @Test
  void dependentRowsDoNotMakeAFactorisationQuadratic() {
    int size = 2001;
    MipBuilder model = new MipBuilder();
    for (int j = 0; j < size; j++) {
      model.continuous(0, 9, 1);
    }
    for (int i = 0; i < 3 * size; i++) {
      model.term(i % size, 3).term((i + 1) % size, 1).term((i + 3) % size, 1).row(5, 5);
    }
    int[] status = new int[4 * size];
    Arrays.fill(status, 0, size, Basis.BASIC);
    Simplex lp = load(model.minimise(0), status);
    assertTrue(lp.work() < 3000L * size, "work " + lp.work());
    assertEquals(Status.OPTIMAL, lp.solve(Long.MAX_VALUE, Stop.never()));
    assertEquals(1, lp.value(0), 1e-9);
  }

  @Test
  void siftingTheRowsOfATallLpKeepsItsOptimumAndSavesWork() {
    SplittableRandom random = new SplittableRandom(5);
    MipBuilder builder = new MipBuilder();
    for (int j = 0; j < 60; j++) {
      builder.continuous(0, POSITIVE_INFINITY, 1 + random.nextDouble());
    }
    for (int i = 0; i < 6000; i++) {
      random.ints(0, 60).distinct().limit(5).forEach(j -> builder.term(j, 1 + random.nextInt(9)));
      builder.row(1, POSITIVE_INFINITY);
    }
    Mip model = builder.minimise(0);
    int[] status = new int[6060];
    Arrays.fill(status, 60, status.length, Basis.BASIC);
    Simplex whole = load(model, status);
    Simplex sifted = load(model, status);
    int[] idle = new int[6000];
    Arrays.fill(idle, Simplex.IDLE_FOR_EVER);
    sifted.siftRows(idle);
    sifted.setBasis(status);
    assertSolves(model, whole);
    assertSolves(model, sifted);
    assertTrue(sifted.work() < whole.work() / 2, sifted.work() + " against " + whole.work());
  }

  @Test
  void aPivotInAVerySparseLpCostsFarLessThanAPassOverItsRows() {
    Mip model = LotSizing.withNonZeros(80_000);
    int[] status = new int[model.variableCount() + model.rowCount()];
    Arrays.fill(status, model.variableCount(), status.length, Basis.BASIC);
    Simplex lp = load(model, status);
    assertSolves(model, lp);
    assertTrue(lp.work() / lp.pivots() < model.rowCount() / 4, lp.work() + " / " + lp.pivots());
  }

  @Test
  void aLongColumnDoesNotMakeAFactorisationQuadratic() {
    int rows = 3000;
    MipBuilder model = new MipBuilder();
    for (int j = 0; j <= rows; j++) {
      model.continuous(0, 9, 1);
    }
    for (int i = 0; i < rows; i++) {
      model.term(i, 1).term(rows, 1).row(2, 2);
    }
    model.term(rows, 1).row(1, 1);
    int[] status = new int[2 * (rows + 1)];
    Arrays.fill(status, Basis.LOWER);
    Arrays.fill(status, 0, rows + 1, Basis.BASIC);
    Simplex lp = load(model.minimise(0), status);
    assertEquals(Status.OPTIMAL, lp.solve(Long.MAX_VALUE, Stop.never()));
    assertEquals(1, lp.value(0), 1e-12);
    assertTrue(lp.work() < 500L * rows, "work " + lp.work());
  }

  @Test
  void pivotingOutKeepsTheVertexAndItsOptimality() {
    SplittableRandom random = new SplittableRandom(3);
    long pivots = 0;
    for (int k = 0; k < 100; k++) {
      Mip model = randomLp(12, 16, 0.25, random);
      Simplex lp = load(model, new int[28]);
      if (lp.solve(Long.MAX_VALUE, Stop.never()) != Status.OPTIMAL) {
        continue;
      }
      double[] vertex = IntStream.range(0, 16).mapToDouble(lp::value).toArray();
      int[] atZero =
          IntStream.range(0, 16)
              .filter(j -> model.variables().lower()[j] == 0 && Math.abs(vertex[j]) < 1e-12)
              .toArray();
      long before = lp.pivots();
      lp.pivotOut(atZero, Long.MAX_VALUE, Stop.never());
      long after = lp.pivots();
      pivots += after - before;
      assertEquals(Status.OPTIMAL, lp.solve(Long.MAX_VALUE, Stop.never()));
      assertEquals(after, lp.pivots());
      assertArrayEquals(vertex, IntStream.range(0, 16).mapToDouble(lp::value).toArray(), 1e-9);
    }
    assertTrue(pivots > 10, pivots + " pivots");
  }

  @Test
  void theRationalMethodAgrees() {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 200; k++) {
      Mip model = randomLp(5, 6, 0.6, random);
      model.rows().upper()[0] += k % 3 == 0 ? 9 : 0;
      model.rows().lower()[0] += k % 3 == 0 ? 9 : 0;
      LpSolution expected = reference(model);
      LpSolution exact = RationalSimplex.minimise(model, Stop.never());
      assertEquals(expected.status(), exact.status());
      assertEquals(expected.status(), RationalSimplex.classify(model, Stop.never()));
      if (exact.status() == Status.OPTIMAL) {
        SparseVector cost = SparseVector.ofDense(model.objective().cost());
        assertEquals(cost.dot(expected.primal()), cost.dot(exact.primal()), 1e-7);
      }
    }
  }

  @Test
  void theRationalMethodSeesWhatNoToleranceCan() {
    MipBuilder model = new MipBuilder();
    model.continuous(0, Double.POSITIVE_INFINITY, 1);
    model.continuous(0, 0x1p-70, 0);
    model.term(0, 0x3p-200).term(1, 0x1p-130).row(0x7p-200, Double.POSITIVE_INFINITY);
    Mip lp = model.minimise(0);
    LpSolution exact = RationalSimplex.minimise(lp, Stop.never());
    assertArrayEquals(new double[] {2, 0x1p-70}, exact.primal());
    assertArrayEquals(new double[] {0x1p200 / 3}, exact.duals());
    lp.variables().upper()[0] = Math.nextDown(2.0);
    assertEquals(Status.INFEASIBLE, RationalSimplex.minimise(lp, Stop.never()).status());
  }

  @Test
  void aSolveKeepsToItsWork() {
    Mip model = randomLp(400, 500, 0.02, new SplittableRandom(2));
    Simplex lp = load(model, new int[900]);
    long before = lp.work();
    assertEquals(Status.STOPPED, lp.solve(200_000, Stop.never()));
    assertTrue(lp.work() - before < 400_000);
  }

  @Test
  void anInverseRowIsolatesItsBasicVariable() {
    MipBuilder model = new MipBuilder();
    model.continuous(0, 9, 0);
    model.continuous(0, 9, 0);
    model.term(0, 200).term(1, 1).row(1, 1);
    model.term(0, 100).term(1, 3).row(1, 1);
    int[] status = {Basis.BASIC, Basis.BASIC, Basis.LOWER, Basis.LOWER};
    double[] lambda = load(model.minimise(0), status).inverseRow(1).toDense(2);
    assertEquals(-0.2, lambda[0], 1e-12);
    assertEquals(0.4, lambda[1], 1e-12);
  }
}
