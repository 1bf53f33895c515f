package org.mirsep.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.estimate.ReducedMir;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

class SplitLpTest {
  /** Blocks of twelve variables, each with ten rows that are tight at a fractional point. */
  private static SeparationPoint blocks(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder model = new MipBuilder();
    double[] point = new double[12 * count];
    for (int first = 0; first < point.length; first += 12) {
      for (int j = first; j < first + 12; j++) {
        model.integer(0, 3, 0);
        point[j] = random.nextInt(3) == 0 ? 0.05 : random.nextDouble(3);
      }
      for (int i = 0; i < 10; i++) {
        double activity = 0;
        for (int j : random.ints(first, first + 12).distinct().limit(3).toArray()) {
          double entry = random.nextDouble(-4, 4);
          model.term(j, entry);
          activity += entry * point[j];
        }
        model.row(activity, i % 3 == 0 ? activity : activity + 0.1);
      }
    }
    SeparationContext context =
        SeparationContext.of(
            model.minimise(0), CutLimits.WIDEST, ScipBackend.of(ScipLibrary.load()));
    ReducedSupport at = new ReducedSupport(context.system(), point);
    return new SeparationPoint(context, at, Optional.empty(), new SplitPool(at.system()), 0);
  }

  private static double eta(ReducedSupport at, SparseVector rows, SparseVector split) {
    ReducedMir mir = new ReducedMir(at.system());
    return mir.violation(at, mir.forSplit(at, rows, split)).eta();
  }

  @Test
  void theGrowingTableauAndTheFactoredLpFindTheSameViolation() {
    int cuts = 0;
    for (int seed = 0; seed < 30; seed++) {
      SeparationPoint point = blocks(2, seed);
      SplitLp growing = new SplitLp(point.support().system());
      FactoredSplitLp factored = new FactoredSplitLp(point);
      for (int column = 0; column < point.support().width(); column++) {
        SparseVector split = SparseVector.of(column, 1);
        SparseVector expected =
            factored.solve(split, SparseVector.EMPTY, Long.MAX_VALUE, Stop.never());
        double best = eta(point.support(), expected, split);
        if (best > 1e-3) {
          SparseVector found = growing.solveLocally(point, point.rows(), split);
          assertEquals(best, eta(point.support(), found, split), 1e-3 * best);
          cuts++;
        }
      }
    }
    assertTrue(cuts > 100, cuts + " splits had a cut");
  }

  @Test
  void theWorkOfASolveDoesNotGrowWithTheRestOfTheModel() {
    assertEquals(workInFirstBlock(blocks(200, 1)), workInFirstBlock(blocks(2000, 1)), 5000);
  }

  private static double workInFirstBlock(SeparationPoint point) {
    SplitLp lp = new SplitLp(point.support().system());
    for (int column = 0; column < 12; column++) {
      lp.solve(point, SparseVector.of(column, 1), SparseVector.EMPTY, Stop.never());
    }
    return lp.work();
  }
}
