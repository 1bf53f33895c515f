package org.mirsep.closure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mirsep.closure.schedule.Intake;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Inequality;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Proof;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;
import org.mirsep.source.SplitPool;

class CutPoolTest {
  private static final BoundedSystem SQUARE = square();
  private static final FoundCut DEEP = cut(1, 0, 5);
  private static final FoundCut NEARLY_PARALLEL = cut(1, 0.1, 4);
  private static final FoundCut ACROSS = cut(0, 1, 2);
  private static final FoundCut SLACK = cut(1, 1, 1);

  private static BoundedSystem square() {
    MipBuilder model = new MipBuilder();
    model.integer(0, 9, 0);
    model.integer(0, 9, 0);
    return new BoundedSystem(model.minimise(0));
  }

  /** The pool never reads a proof. */
  private static FoundCut cut(double x, double y, double rhs) {
    Proof.Side side = new Proof.Side(1, SparseVector.EMPTY, List.of());
    return new FoundCut(
        new SplitCut(
            new Inequality(SparseVector.ofDense(x, y), rhs),
            new Split(SparseVector.of(0, 1), 0),
            new Proof(side, side, List.of())),
        SourceVariant.of(SourceKind.ROWS));
  }

  private static List<FoundCut> admit(CutPool pool, List<FoundCut> found, double... point) {
    pool.admit(found, point, new ReducedSupport(SQUARE, point), new Intake(9, 15, 1e-7));
    return pool.active().stream().map(member -> member.found).toList();
  }

  @Test
  void theDeepestCutsEnterAndAParallelOneWaits() {
    CutPool pool = new CutPool(Set.of());
    assertEquals(
        List.of(DEEP, ACROSS), admit(pool, List.of(SLACK, ACROSS, NEARLY_PARALLEL, DEEP), 1, 1));
    assertEquals(List.of(DEEP, ACROSS, NEARLY_PARALLEL), admit(pool, List.of(), 1, 1));
  }

  @Test
  void aParallelCutFromAMemoryDoesNotWait() {
    FoundCut recalled = new FoundCut(NEARLY_PARALLEL.cut(), SourceVariant.of(SourceKind.MEMORY));
    assertEquals(
        List.of(DEEP, recalled), admit(new CutPool(Set.of()), List.of(recalled, DEEP), 1, 1));
  }

  @Test
  void aCutLeavesAfterThreeSlackRoundsAndReturnsWhenViolated() {
    CutPool pool = new CutPool(Set.of());
    admit(pool, List.of(DEEP), 1, 1);
    for (int round = 0; round < 3; round++) {
      assertEquals(1, pool.active().size());
      pool.review(new SplitPool(SQUARE));
    }
    assertEquals(List.of(), admit(pool, List.of(), 6, 1));
    assertEquals(List.of(DEEP), admit(pool, List.of(), 4, 1));
  }

  @Test
  void retractingDropsTheCutsSinceTheLastExactSolve() {
    CutPool pool = new CutPool(Set.of());
    admit(pool, List.of(DEEP), 1, 1);
    assertEquals(1, pool.confirm());
    admit(pool, List.of(ACROSS), 5, 1);
    pool.review(new SplitPool(SQUARE));
    pool.retract();
    assertEquals(List.of(DEEP), admit(pool, List.of(), 5, 1));
  }
}
