package org.mirsep.mir;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.model.Examples.assertInequality;
import static org.mirsep.model.Examples.support;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mirsep.mir.estimate.ReducedMir;
import org.mirsep.mir.estimate.Violation;
import org.mirsep.model.Examples;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;

class SafeMirTest {
  private static Multipliers lambda(double... values) {
    return Multipliers.of(SparseVector.ofDense(values));
  }

  private static Violation violation(ReducedSupport at, Multipliers multipliers) {
    return new ReducedMir(at.system()).violation(at, multipliers);
  }

  private static Optional<SplitCut> cut(
      ReducedSupport at, Multipliers multipliers, CutLimits limits) {
    SafeMir mir = new SafeMir(at.system(), new ImpliedBounds(at.system()), limits);
    Optional<SplitCut> cut = mir.cut(at, multipliers, violation(at, multipliers).betaHat());
    assertEquals(Optional.empty(), cut.flatMap(new ProofChecker(at.system().model())::fault));
    return cut;
  }

  private static SplitCut cut(ReducedSupport at, Multipliers multipliers) {
    return cut(at, multipliers, CutLimits.WIDEST).orElseThrow();
  }

  @Test
  void basicMixedIntegerInequality() {
    SplitCut cut = cut(support(Examples.basic(2.25), 0, 2.25), lambda(1));
    assertInequality(cut.inequality(), 1, 0.25, 0.75);
    assertEquals(SparseVector.of(1, 1), cut.split().terms());
    assertEquals(2, cut.split().rhs());
  }

  @Test
  void example1NeedsMultipliersOfBothSigns() {
    ReducedSupport at = support(Examples.one(), 2, 0.5);
    assertInequality(cut(at, lambda(-0.125, 0.125)).inequality(), -1, 0, 0);
    for (int first = 0; first <= 16; first++) {
      for (int second = 0; second <= 16; second++) {
        assertTrue(violation(at, lambda(first / 16.0, second / 16.0)).eta() < 1e-12);
      }
    }
  }

  @Test
  void example14RanksItsCutsDifferentlyByEachMeasure() {
    double[] point = {0.001, 0.5};
    ReducedSupport at = support(Examples.fourteen(), point);
    Multipliers weak = lambda(-0.5, 0.5);
    Multipliers strong = lambda(0.005, 0.005);
    assertInequality(cut(at, weak).inequality(), 1, 0, 0.006);
    assertInequality(cut(at, strong).inequality(), 1, 0, 1);
    assertEquals(0.25, violation(at, weak).eta(), 1e-12);
    assertEquals(0.000999, violation(at, strong).eta(), 1e-12);
    assertEquals(0.5, violation(at, weak).etaPrime(), 1e-12);
    assertEquals(0.999, violation(at, strong).etaPrime(), 1e-9);
    assertEquals(0.005, cut(at, weak).inequality().efficacy(point), 1e-9);
    assertEquals(0.999, cut(at, strong).inequality().efficacy(point), 1e-9);
  }

  @Test
  void integerCoefficientsAreRoundedAsInInequality2() {
    MipBuilder model = new MipBuilder();
    model.term(model.integer(0, POSITIVE_INFINITY, 0), 1);
    model.term(model.integer(0, POSITIVE_INFINITY, 0), 2.25);
    model.term(model.integer(0, POSITIVE_INFINITY, 0), -1.25);
    model.term(model.continuous(0, POSITIVE_INFINITY, 0), 3);
    model.term(model.continuous(0, POSITIVE_INFINITY, 0), -3).row(4.5, POSITIVE_INFINITY);
    SplitCut cut = cut(support(model.minimise(0), 4.5, 0, 0, 0, 0), lambda(1));
    assertInequality(cut.inequality(), 0.5, 1.25, -0.5, 3, 0, 2.5);
  }

  /** v + x ≥ 2.25 and its relatives, with v in a box and x = 2.25. */
  private static ReducedSupport shifted(
      double vLow, double vHigh, double v, double low, double high) {
    MipBuilder model = new MipBuilder();
    model.term(model.continuous(vLow, vHigh, 0), 1).term(model.integer(-7, 9, 0), 1).row(low, high);
    return support(model.minimise(0), v, 2.25);
  }

  @Test
  void aShiftedVariableIsMeasuredFromItsLowerBound() {
    ReducedSupport at = shifted(-1.5, POSITIVE_INFINITY, -1.5, 0.75, POSITIVE_INFINITY);
    assertInequality(cut(at, lambda(1)).inequality(), 1, 0.25, -0.75);
  }

  @Test
  void anUpperBoundedVariableIsComplemented() {
    ReducedSupport at = shifted(NEGATIVE_INFINITY, 1, 1, NEGATIVE_INFINITY, 3.25);
    assertInequality(cut(at, lambda(1)).inequality(), -1, -0.75, -2.5);
  }

  @Test
  void aRangeUsesItsNearerSideAndAnEquationEither() {
    assertInequality(cut(shifted(0, 5, 0, 2.25, 8), lambda(1)).inequality(), 1, 0.25, 0.75);
    assertInequality(cut(shifted(-5, 0, 0, -3, 2.25), lambda(-1)).inequality(), -1, -0.75, -1.5);
    assertInequality(cut(shifted(0, 5, 0, 2.25, 2.25), lambda(1)).inequality(), 1, 0.25, 0.75);
  }

  @Test
  void aFreeVariableMustCancel() {
    ReducedSupport at = shifted(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0, 2.25, POSITIVE_INFINITY);
    assertEquals(NEGATIVE_INFINITY, violation(at, lambda(1)).eta());
  }

  @Test
  void freeVariablesThatCancelOnlyNearlyAreRepairedExactly() {
    MipBuilder model = new MipBuilder();
    int free = model.continuous(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    int x = model.integer(0, POSITIVE_INFINITY, 0);
    int v = model.continuous(0, POSITIVE_INFINITY, 0);
    int w = model.continuous(0, POSITIVE_INFINITY, 0);
    model.term(free, 3).term(x, 3).term(w, 1).row(4.5, POSITIVE_INFINITY);
    model.term(free, -7).term(v, 1).row(0, POSITIVE_INFINITY);
    SplitCut cut = cut(support(model.minimise(0), 0, 1.5, 0, 0), lambda(1 / 3.0, 1 / 7.0));
    assertInequality(cut.inequality(), 0, 0.5, 1 / 7.0, 1 / 3.0, 1);
    assertFalse(cut.proof().down().corrections().isEmpty());
  }

  @Test
  void aFractionalBoundOnAnIntegerIsRounded() {
    MipBuilder model = new MipBuilder();
    model.integer(0.5, 10, 0);
    Multipliers unit = new Multipliers(SparseVector.EMPTY, new int[0], SparseVector.of(0, 1));
    assertInequality(cut(support(model.minimise(0), 0.5), unit).inequality(), 1, 1);
  }

  private static Mip withTinyTerm(double upper, boolean impliedBound) {
    MipBuilder model = new MipBuilder();
    int tiny = model.continuous(0, upper, 0);
    model.term(tiny, 1e-11).term(model.integer(0, 9, 0), 1).row(2.5, POSITIVE_INFINITY);
    model.term(tiny, 1).row(NEGATIVE_INFINITY, impliedBound ? 100 : POSITIVE_INFINITY);
    return model.minimise(0);
  }

  @Test
  void aTinyCoefficientIsDroppedIfABoundPaysAndRaisedIfNot() {
    SplitCut bounded = cut(support(withTinyTerm(100, false), 0, 2.5), lambda(1, 0));
    assertEquals(SparseVector.of(1, 1), bounded.inequality().terms());
    assertEquals(3 - 2e-9, bounded.inequality().rhs(), 1e-12);

    SplitCut implied = cut(support(withTinyTerm(POSITIVE_INFINITY, true), 0, 2.5), lambda(1, 0));
    assertEquals(SparseVector.of(1, 1), implied.inequality().terms());
    assertEquals(1, implied.proof().bounds().size());

    SplitCut raised = cut(support(withTinyTerm(POSITIVE_INFINITY, false), 0, 2.5), lambda(1, 0));
    assertEquals(SparseVector.ofDense(1e-8, 1), raised.inequality().terms());
  }

  @Test
  void aCutBeyondTheLimitOnTermsIsNotMade() {
    ReducedSupport at = support(Examples.basic(2.25), 0, 2.25);
    assertEquals(Optional.empty(), cut(at, lambda(1), new CutLimits(1, 1e8)));
  }
}
