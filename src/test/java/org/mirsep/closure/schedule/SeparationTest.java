package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mirsep.backend.Backend;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.mir.ImpliedBounds;
import org.mirsep.mir.estimate.VariableBounds;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Examples;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Stop;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SplitPool;

class SeparationTest {
  private static final Backend BACKEND = ScipBackend.of(ScipLibrary.load());
  private static final Mip MODEL = Examples.knapsacks(20, 60, 1);
  private static final BoundedSystem SYSTEM = new BoundedSystem(MODEL);
  private static final SeparationContext CONTEXT =
      new SeparationContext(
          SYSTEM,
          new ImpliedBounds(SYSTEM),
          new VariableBounds(SYSTEM),
          ScaledMatrix.columnScales(MODEL),
          SearchPlan.DEFAULT.cutLimits(),
          BACKEND);

  private static SeparationPoint optimumWith(List<FoundCut> cuts) {
    Mip lp = MODEL.withRows(cuts.stream().map(found -> found.cut().inequality()).toList());
    double[] point = BACKEND.solveLp(lp, null, Stop.never()).primal();
    return new SeparationPoint(
        CONTEXT, new ReducedSupport(SYSTEM, point), Optional.empty(), new SplitPool(SYSTEM), 0);
  }

  @Test
  @Timeout(60)
  void backgroundThreadsSeparateTheGuidesPointsAndTellItTheirCuts() throws InterruptedException {
    Separation.Effort brief = new Separation.Effort(1, Long.MAX_VALUE);
    try (Separation separation = new Separation(CONTEXT, SearchPlan.DEFAULT.withThreads(3))) {
      SeparationPoint first = optimumWith(List.of());
      SeparationPoint second =
          optimumWith(separation.separate(first, brief, Stop.never(), Stop.never()));
      BlockingQueue<List<FoundCut>> told = new LinkedBlockingQueue<>();
      separation.follow(
          new Guide() {
            @Override
            public long workPerPoint() {
              return 1;
            }

            @Override
            public Optional<SeparationPoint> next(List<FoundCut> found) {
              told.add(found);
              return Optional.of(second);
            }
          });
      List<FoundCut> news = told.take();
      while (news.stream().allMatch(c -> second.support().violation(c.cut().inequality()) <= 0)
          || second.found() == 0) {
        news = told.take();
      }
      separation.rest();
      assertTrue(separation.separateAndRest(first, brief, Stop.never()).containsAll(news));
    }
  }
}
