package org.mirsep.mir.estimate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mirsep.model.Examples.assertInequality;
import static org.mirsep.model.Examples.support;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.ImpliedBounds;
import org.mirsep.mir.Multipliers;
import org.mirsep.mir.SafeMir;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;

class LiftingTest {
  private static final double CAPACITY = 10;

  /** Over (x₁, y₁, x₂, y₂): x₁ + x₂ ≥ 1, x₁ ≤ 10y₁, and x₂ ≤ My₂ written with the given sign. */
  private static Mip twoArcs(double capacity, int sign) {
    MipBuilder model = new MipBuilder();
    int x1 = model.continuous(0, POSITIVE_INFINITY, 0);
    int y1 = model.integer(0, 1, 1);
    int x2 = model.continuous(0, POSITIVE_INFINITY, 0);
    int y2 = model.integer(0, 1, 2);
    model.term(x1, 1).term(x2, 1).row(1, POSITIVE_INFINITY);
    model.term(x1, 1).term(y1, -CAPACITY).row(NEGATIVE_INFINITY, 0);
    model.term(x2, sign).term(y2, -sign * capacity);
    model.row(sign > 0 ? NEGATIVE_INFINITY : 0, sign > 0 ? 0 : POSITIVE_INFINITY);
    return model.minimise(0);
  }

  /** The cut of the first two rows where the first arc carries the flow, lifted and proved. */
  private static Inequality lifted(Mip model, double y2, double scale, double load) {
    ReducedSupport at = support(model, 1, 1 / CAPACITY, 0, y2);
    BoundedSystem system = at.system();
    double lambda = scale / CAPACITY;
    Multipliers given = Multipliers.of(SparseVector.ofDense(new double[] {lambda, -lambda}));
    ReducedMir reduced = new ReducedMir(system);
    Violation violation = reduced.violation(at, given);
    Multipliers lifted =
        new Lifting(system, new VariableBounds(system)).lift(at, given, violation, load);
    assertEquals(violation.eta(), reduced.violation(at, lifted).eta(), 1e-12);
    SafeMir safe = new SafeMir(system, new ImpliedBounds(system), CutLimits.WIDEST);
    SplitCut cut = safe.cut(at, lifted, violation.betaHat()).orElseThrow();
    assertEquals(Optional.empty(), new ProofChecker(model).fault(cut));
    return cut.inequality();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void anUnusedArcEntersTheCutByItsSwitch(int sign) {
    assertInequality(lifted(twoArcs(CAPACITY, sign), 0, 1, 0.8), 0, 1, 0, 1, 1);
  }

  @Test
  void theOppositeMultipliersGiveTheSameCut() {
    assertInequality(lifted(twoArcs(CAPACITY, 1), 0, -1, 0.8), 0, 1, 0, 1, 1);
  }

  @Test
  void anArcThatWouldCarryLittleKeepsItsFlow() {
    assertInequality(lifted(twoArcs(CAPACITY, 1), 0, 1, 0.05), 0, 1, 1, 0, 1);
  }

  @Test
  void anOpenArcKeepsItsFlow() {
    assertInequality(lifted(twoArcs(CAPACITY, 1), 0.5, 1, 0.8), 0, 1, 1, 0, 1);
  }

  @Test
  void aHugeCapacityStaysOutOfTheCut() {
    assertInequality(lifted(twoArcs(1e9, 1), 0, 1, 0.8), 0, 1, 1, 0, 1);
  }
}
