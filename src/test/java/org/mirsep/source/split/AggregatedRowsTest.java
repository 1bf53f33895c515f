package org.mirsep.source.split;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mirsep.mir.CutLimits;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SplitPool;

class AggregatedRowsTest {
  /** Over (y, x₁, x₂, x₃): a flow x₁ ≤ 10y that passes two nodes, to meet a demand of 3. */
  private static Mip path() {
    MipBuilder model = new MipBuilder();
    model.integer(0, 1, 1);
    for (int j = 1; j <= 3; j++) {
      model.continuous(0, POSITIVE_INFINITY, 0);
    }
    model.term(1, 1).term(0, -10).row(NEGATIVE_INFINITY, 0);
    model.term(1, 1).term(2, -1).row(0, 0);
    model.term(2, 1).term(3, -1).row(0, 0);
    model.term(3, 1).row(3, POSITIVE_INFINITY);
    return model.minimise(0);
  }

  private static List<SplitCut> cutsAt(double... values) {
    SeparationContext context =
        SeparationContext.of(path(), CutLimits.WIDEST, ScipBackend.of(ScipLibrary.load()));
    ReducedSupport at = new ReducedSupport(context.system(), values);
    SeparationPoint point =
        new SeparationPoint(context, at, Optional.empty(), new SplitPool(at.system()), 0);
    try (CutGenerator generator = new CutGenerator(context, 1, Long.MAX_VALUE)) {
      Source source = new AggregatedRows(generator);
      int steps = 0;
      while (source.step(point) == Source.Step.MORE) {
        assertTrue(++steps < 100);
      }
      return generator.takeCuts();
    }
  }

  @Test
  void eliminatesAPathOfContinuousVariables() {
    List<SplitCut> cuts = cutsAt(0.3, 3, 3, 3);
    SplitCut cut = cuts.get(0);
    assertEquals(4, cut.proof().rows().distinct().count());
    assertArrayEquals(new int[] {0}, cut.inequality().terms().index());
    assertTrue(cut.inequality().violation(new double[] {0.3, 3, 3, 3}) > 0.1);
  }

  @Test
  void findsNothingAtAFeasiblePoint() {
    assertEquals(List.of(), cutsAt(1, 3, 3, 3));
  }
}
