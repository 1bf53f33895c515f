package org.mirsep.source.paper;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.backend.SubMipSolver.Request;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.estimate.ReducedMir;
import org.mirsep.model.Examples;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.Epsilons;
import org.mirsep.source.RowNeighbourhood;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;

class SeparationMipTest {
  private static final long ALL = SubMipSolver.UNLIMITED;
  private static final int LARGEST_ALPHA = 2;

  private final SubMipSolver solver = ScipBackend.of(ScipLibrary.load()).newSubMipSolver();

  @AfterEach
  void close() {
    solver.close();
  }

  private double[] solve(SeparationMip.Model model) {
    Request search = new Request(NEGATIVE_INFINITY, ALL, value -> ALL, ALL, 0);
    SubMipSolver.Result result = solver.solve(model.mip(), search, Stop.never());
    assertTrue(result.exhausted());
    return result.solutions().get(0);
  }

  private static double value(SeparationMip.Model model, double[] solution) {
    return SparseVector.ofDense(model.mip().objective().cost()).dot(solution);
  }

  private double appxMirSep(ReducedSupport at, Epsilons epsilons) {
    SeparationMip.Model model =
        SeparationMip.appxMirSep(at, RowNeighbourhood.whole(at), epsilons, LARGEST_ALPHA);
    double[] solution = solve(model);
    double value = value(model, solution);
    if (value > 1e-4) {
      assertTrue(
          eta(at, model.multipliers(solution), model.split(solution)) > value - 1e-5, "Lemma 6");
    }
    return value;
  }

  private static double eta(ReducedSupport at, SparseVector rows, SparseVector split) {
    ReducedMir mir = new ReducedMir(at.system());
    return mir.violation(at, mir.forSplit(at, rows, split)).eta();
  }

  /** The optimum of MIR-SEP with ᾱ in its box: the split LP of every split, solved by SCIP. */
  private static double mirSep(ReducedSupport at, double[] split, int next) {
    if (next == split.length) {
      return violationOf(at, SparseVector.ofDense(split));
    }
    double best = 0;
    int range = at.isInteger(next) ? LARGEST_ALPHA : 0;
    for (int alpha = -range; alpha <= range; alpha++) {
      split[next] = alpha;
      best = Math.max(best, mirSep(at, split, next + 1));
    }
    return best;
  }

  private static double violationOf(ReducedSupport at, SparseVector split) {
    double f = at.fraction(split);
    if (!at.hasFraction(f)) {
      return 0;
    }
    MipBuilder lp = new MipBuilder();
    double[] cost = split.toDense(at.width());
    for (int column = 0; column < cost.length; column++) {
      int j = at.variable(column);
      lp.continuous(-reach(at, j, 1 - f), reach(at, j, f), cost[column]);
    }
    for (int i = 0; i < at.rows().lines(); i++) {
      SparseVector row = at.rows().line(i);
      for (int k = 0; k < row.size(); k++) {
        lp.term(row.index()[k], row.value()[k]);
      }
      int entry = at.system().variables() + i;
      lp.row(-reach(at, entry, 1 - f), reach(at, entry, f));
    }
    double[] w =
        ScipBackend.of(ScipLibrary.load()).solveLp(lp.maximise(0), null, Stop.never()).primal();
    return f * (1 - f) - split.dot(w);
  }

  private static double reach(ReducedSupport at, int entry, double f) {
    return Math.min(f * at.distance(entry, true), (1 - f) * at.distance(entry, false));
  }

  /** Two integers and a continuous variable, with two rows of any type at or near the point. */
  private static ReducedSupport randomSupport(SplittableRandom random) {
    MipBuilder model = new MipBuilder();
    double[] point = {random.nextDouble(-1, 2), random.nextDouble(0, 1), random.nextInt(2) / 7.0};
    model.integer(-1, random.nextBoolean() ? 2 : POSITIVE_INFINITY, 0);
    model.integer(random.nextBoolean() ? 0 : NEGATIVE_INFINITY, 1, 0);
    model.continuous(0, random.nextBoolean() ? 0.2 : POSITIVE_INFINITY, 0);
    for (int i = 0; i < 2; i++) {
      double activity = 0;
      for (int j = 0; j < point.length; j++) {
        double entry = random.nextInt(-9, 10) / 2.0 + 0.25;
        model.term(j, entry);
        activity += entry * point[j];
      }
      model.row(activity - random.nextInt(3) / 5.0, activity + (random.nextBoolean() ? 0.3 : 9));
    }
    return Examples.support(model.minimise(0), point);
  }

  @Test
  void theorem7BoundsTheErrorOfTheApproximation() {
    SplittableRandom random = new SplittableRandom(7);
    int separable = 0;
    for (int trial = 0; trial < 40; trial++) {
      ReducedSupport at = randomSupport(random);
      int bits = 1 + trial % Epsilons.DEFAULT_BITS;
      double exact = mirSep(at, new double[at.width()], 0);
      double approximate = appxMirSep(at, Epsilons.powersOfTwo(bits));
      assertTrue(exact >= approximate - 1e-5, exact + " < " + approximate);
      assertTrue(approximate > exact - Math.scalb(1.0, -bits), approximate + " against " + exact);
      separable += exact > 0.05 ? 1 : 0;
    }
    assertTrue(separable > 15, separable + " points had a good cut");
  }

  @Test
  void theSplitLpFindsTheBestCutOfItsSplit() {
    SplittableRandom random = new SplittableRandom(11);
    for (int trial = 0; trial < 300; trial++) {
      ReducedSupport at = randomSupport(random);
      SparseVector split = SparseVector.ofDense(random.nextInt(-2, 3), 1);
      SeparationContext context =
          SeparationContext.of(
              at.system().model(), CutLimits.WIDEST, ScipBackend.of(ScipLibrary.load()));
      SeparationPoint point =
          new SeparationPoint(context, at, Optional.empty(), new SplitPool(at.system()), 0);
      SparseVector hint = SparseVector.ofDense(random.nextInt(2), random.nextInt(2));
      double best = violationOf(at, split);
      SparseVector found =
          new CutGenerator(context, 0, Long.MAX_VALUE).trySplit(point, split, hint).multipliers();
      assertTrue(best < 1e-3 || eta(at, found, split) > best - 1e-7);
    }
  }

  @Test
  void theorem13MakesTheModelExact() {
    MipBuilder model = new MipBuilder();
    model.term(model.continuous(0, POSITIVE_INFINITY, 0), 1);
    model.term(model.integer(0, POSITIVE_INFINITY, 0), 3).row(1, POSITIVE_INFINITY);
    ReducedSupport at = Examples.support(model.minimise(0), 0, 1 / 3.0);
    assertEquals(List.of(1 / 3.0, 2 / 3.0), Epsilons.exact(3).values());
    assertEquals(2 / 9.0, appxMirSep(at, Epsilons.exact(3)), 1e-6);
    assertEquals(2 / 9.0, appxMirSep(at, Epsilons.parse("0.2, 0.3333333333")), 1e-6);
    assertTrue(appxMirSep(at, Epsilons.powersOfTwo(3)) < 2 / 9.0 - 0.01);
  }

  @Test
  void example14HasTheLargestPossibleViolation() {
    ReducedSupport at = Examples.support(Examples.fourteen(), 0.001, 0.5);
    assertEquals(0.25, appxMirSep(at, Epsilons.powersOfTwo(Epsilons.DEFAULT_BITS)), 1e-6);
  }

  @Test
  void intSepFindsTheMostViolatedChvatalGomoryCut() {
    MipBuilder builder = new MipBuilder();
    for (int j = 0; j < 3; j++) {
      builder.integer(0, 1, 0);
    }
    for (int j = 0; j < 3; j++) {
      builder.term(j, 1).term((j + 1) % 3, 1).row(NEGATIVE_INFINITY, 1);
    }
    Mip triangle = builder.maximise(0);
    ReducedSupport at = Examples.support(triangle, 0.5, 0.5, 0.5);
    SeparationMip.Model model = SeparationMip.intSep(at, RowNeighbourhood.whole(at), 4);
    Request search = SubMips.limits(SourceKind.INT_SEP, ALL, 0);
    double[] solution = solver.solve(model.mip(), search, Stop.never()).solutions().get(0);
    assertEquals(0.5, value(model, solution), 1e-6);
    assertTrue(eta(at, model.multipliers(solution), model.split(solution)) > 0.004);
  }

  @Test
  void nodeLimitsAreThoseOfSection63UpToACap() {
    Request intSep = SubMips.limits(SourceKind.INT_SEP, ALL, 0);
    Request mirSep = SubMips.limits(SourceKind.APPX_MIR_SEP, ALL, 0);
    assertEquals(1000, intSep.nodes());
    assertEquals(1000, mirSep.nodes());
    assertEquals(1000, intSep.nodesAfter().applyAsLong(0.19));
    assertEquals(100, intSep.nodesAfter().applyAsLong(0.2));
    assertEquals(1000, mirSep.nodesAfter().applyAsLong(0.09));
    assertEquals(100, mirSep.nodesAfter().applyAsLong(0.1));
    Request capped = SubMips.limits(SourceKind.APPX_MIR_SEP, 50, 0);
    assertEquals(50, capped.nodes());
    assertEquals(5, capped.nodesAfter().applyAsLong(0.1));
  }

  @Test
  void badEpsilonsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Epsilons.parse("0.5 half"));
    assertThrows(IllegalArgumentException.class, () -> Epsilons.parse("0.5, 0"));
    assertThrows(IllegalArgumentException.class, () -> Epsilons.powersOfTwo(0));
  }
}
