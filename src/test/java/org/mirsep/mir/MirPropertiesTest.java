package org.mirsep.mir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mirsep.fuzz.Oracle;
import org.mirsep.fuzz.RandomModels;
import org.mirsep.mir.estimate.ReducedMir;
import org.mirsep.mir.estimate.Violation;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** Arbitrary multipliers on random models: whatever a source proposes, the cut is right. */
class MirPropertiesTest {
  private static final int MODELS = 1500;
  private static final int MULTIPLIERS = 12;

  private int cuts;
  private int violated;

  @Test
  void noMultipliersGiveAWrongCutAndLemma4Holds() {
    for (long seed = 0; seed < MODELS; seed++) {
      Mip model = RandomModels.of(seed);
      LpSolution lp = ScipBackend.of(ScipLibrary.load()).solveLp(model, null, Stop.never());
      if (lp.status() == LpSolution.Status.OPTIMAL && model.rowCount() > 0) {
        check(new ReducedSupport(new BoundedSystem(model), lp.primal()), seed);
      }
    }
    assertTrue(cuts > 2000 && violated > 100, cuts + " cuts, " + violated + " violated");
  }

  private void check(ReducedSupport at, long seed) {
    BoundedSystem system = at.system();
    SplittableRandom random = new SplittableRandom(seed);
    Oracle oracle = new Oracle(system.model());
    ProofChecker checker = new ProofChecker(system.model());
    ProofChecker inDecimals = RandomModels.decimalChecker(system.model());
    CutLimits limits = random.nextBoolean() ? CutLimits.WIDEST : new CutLimits(9, 100);
    SafeMir mir = new SafeMir(system, new ImpliedBounds(system), limits);
    for (int k = 0; k < MULTIPLIERS; k++) {
      Multipliers multipliers = multipliers(at, random);
      Violation violation = new ReducedMir(system).violation(at, multipliers);
      double betaHat = k % 4 == 0 ? random.nextDouble() : violation.betaHat();
      Optional<SplitCut> cut = mir.cut(at, multipliers, betaHat);
      if (cut.isPresent()) {
        cuts++;
        assertEquals(Optional.empty(), checker.fault(cut.get()), "seed " + seed);
        assertEquals(Optional.empty(), inDecimals.fault(cut.get()), "decimals, seed " + seed);
        assertEquals(
            Optional.empty(),
            oracle.removedBy(cut.get().inequality()).map(Arrays::toString),
            "seed " + seed);
        checkClearOfSnapping(cut.get());
      }
      if (violation.eta() > 1e-6) {
        violated++;
        checkLemma4(at, multipliers, violation);
      }
    }
  }

  private static Multipliers multipliers(ReducedSupport at, SplittableRandom random) {
    BoundedSystem system = at.system();
    double[] lambda = new double[system.model().rowCount()];
    for (int i = 0; i < lambda.length; i++) {
      SparseVector row = system.rows().line(i);
      if (row.size() > 0 && random.nextBoolean()) {
        double size = random.nextBoolean() ? random.nextInt(-2, 3) : random.nextDouble(-2, 2);
        lambda[i] = size / row.value()[random.nextInt(row.size())];
      }
    }
    int[] far = IntStream.range(0, system.entries()).filter(k -> random.nextInt(8) == 0).toArray();
    return new Multipliers(
        SparseVector.ofDense(lambda),
        far,
        SparseVector.ofDense(random.ints(at.width(), -1, 2).asDoubleStream().toArray()));
  }

  private static void checkClearOfSnapping(SplitCut cut) {
    for (double value : cut.inequality().terms().value()) {
      double distance = Math.abs(value - Math.rint(value));
      assertTrue(distance == 0 || distance >= 0.99 * Coefficients.SNAP_CLEARANCE, "" + value);
    }
  }

  private static void checkLemma4(ReducedSupport at, Multipliers multipliers, Violation violation) {
    double betaHat = violation.betaHat();
    double delta = 1 - at.fraction(new ReducedMir(at.system()).split(at, multipliers, violation));
    assertTrue(0 < betaHat && betaHat < 1);
    assertTrue(0 < delta && delta < 1, violation::toString);
    assertTrue(violation.eta() <= betaHat * (1 - betaHat) + 1e-12, violation::toString);
  }
}
