package org.mirsep.proof;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.Correction;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.Proof.Side;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/** Variations on the basic MIR inequality: x + v ≥ 1.5 and v ≥ 0 give 0.5 x + v ≥ 1. */
class ProofCheckerTest {
  private static final Inequality MIR = new Inequality(ofDense(0.5, 1), 1);
  private static final Split SPLIT = new Split(ofDense(1), 1);
  private static final Side DOWN = new Side(0.5, ofDense(1), List.of());
  private static final Side UP = new Side(0.5, SparseVector.EMPTY, List.of());
  private static final Proof PROOF = new Proof(DOWN, UP, List.of());

  private final Mip model = model(0);

  /** Rows: x + v ≥ 1.5, 3v − 3w ≥ 0, −2w ≤ 0. Both x and w are free. */
  private static Mip model(double lowerOfV) {
    MipBuilder model = new MipBuilder();
    int x = model.integer(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    int v = model.continuous(lowerOfV, POSITIVE_INFINITY, 0);
    int w = model.continuous(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    model.term(x, 1).term(v, 1).row(1.5, POSITIVE_INFINITY);
    model.term(v, 3).term(w, -3).row(0, POSITIVE_INFINITY);
    model.term(w, -2).row(NEGATIVE_INFINITY, 0);
    return model.minimise(0);
  }

  @Test
  void acceptsTheCut() {
    assertEquals(Optional.empty(), fault(model, new SplitCut(MIR, SPLIT, PROOF)));
  }

  @Test
  void rejectsARightHandSideOneDoubleHigher() {
    assertFault(
        "the down side of the split fails: the right-hand side is 2.22E-16 above",
        new SplitCut(new Inequality(MIR.terms(), Math.nextUp(1.0)), SPLIT, PROOF));
  }

  /** Three times the double below 1/3 rounds to 1, which the sides would prove. */
  @Test
  void multipliesTheCutByTheDenominatorWithoutRounding() {
    Side down = new Side(1, ofDense(2), List.of());
    Proof thirds = new Proof(down, new Side(1, SparseVector.EMPTY, List.of()), List.of(), 3);
    assertFault("variable", new SplitCut(new Inequality(ofDense(1.0 / 3, 1), 0), SPLIT, thirds));
  }

  @Test
  void rejectsATamperedCoefficient() {
    assertFault("upper bound that variable 'v' lacks", withTerms(ofDense(0.5, Math.nextDown(1.0))));
    assertFault("lower bound that variable 'x' lacks", withTerms(ofDense(Math.nextUp(0.5), 1)));
    assertFault("variable 'w' lacks", withTerms(ofDense(0.5, 1, Double.MIN_VALUE)));
  }

  @Test
  void rejectsATamperedMultiplier() {
    assertFault("variable 'x' lacks", withDown(new Side(0.5, ofDense(1.25), List.of())));
    assertFault("upper side that row 'a' lacks", withDown(new Side(0.5, ofDense(-1), List.of())));
    assertFault("weight is negative", withDown(new Side(-0.5, ofDense(0), List.of())));
  }

  @Test
  void rejectsATamperedSplit() {
    assertFault("the down side", withSplit(new Split(ofDense(1), 2)));
    assertFault("the up side", withSplit(new Split(ofDense(1), 0)));
    assertFault("not an integer", withSplit(new Split(ofDense(1), 1.5)));
    assertFault("fractional coefficient on variable 'x'", withSplit(new Split(ofDense(0.5), 1)));
    assertFault("continuous variable 'v'", withSplit(new Split(ofDense(1, 1), 1)));
  }

  @Test
  void rejectsATamperedModel() {
    Optional<String> fault = fault(model(-Double.MIN_VALUE), new SplitCut(MIR, SPLIT, PROOF));
    assertTrue(fault.orElseThrow().contains("4.94E-324 above"), fault::toString);
  }

  @Test
  void rejectsWhatIsMalformed() {
    assertFault("no finite number for variable 'v'", withTerms(ofDense(0.5, Double.NaN)));
    assertFault("variable #3, which the model lacks", withTerms(ofDense(0.5, 1, 0, 1)));
    assertFault("'x' twice", withTerms(new SparseVector(new int[2], new double[] {1, -0.5})));
    assertFault("not finite", new SplitCut(new Inequality(ofDense(), Double.NaN), SPLIT, PROOF));
    assertFault("not finite", withDown(new Side(POSITIVE_INFINITY, ofDense(1), List.of())));
    assertFault("denominator", withDown(new Side(0.5, ofDense(), List.of(fraction(0, -1, -1)))));
    assertFault(
        "cut 1, which does not come before",
        withDown(new Side(0.5, ofDense(), List.of(fraction(3, 1, 1)))));
  }

  @Test
  void addsOneToALargeSplitExactly() {
    MipBuilder builder = new MipBuilder();
    builder.integer(0x1p60, POSITIVE_INFINITY, 0);
    builder.continuous(-1, 0, 0);
    Side down = new Side(0, ofDense(), List.of());
    Side up = new Side(1, ofDense(), List.of());
    SplitCut cut =
        new SplitCut(
            new Inequality(ofDense(1, 1), 0x1p60),
            new Split(ofDense(1), 0x1p60),
            new Proof(down, up, List.of()));
    assertTrue(fault(builder.minimise(0), cut).orElseThrow().startsWith("the down side"));
    Split below = new Split(ofDense(1), 0x1p60 - 128);
    Proof loose = new Proof(down, up, List.of());
    SplitCut shifted = new SplitCut(new Inequality(ofDense(1), 0x1p60), below, loose);
    assertTrue(fault(builder.minimise(0), shifted).orElseThrow().contains("is 127 above"));
  }

  @Test
  void cancelsAFreeVariableByARationalMultiplier() {
    Mip free = model(NEGATIVE_INFINITY);
    Side exact = new Side(0.5, ofDense(0, 0, -0.5), List.of(fraction(1, 1, 3)));
    Side rounded = new Side(0.5, ofDense(0, 1.0 / 3, -0.5), List.of());
    assertEquals(Optional.empty(), fault(free, withUp(exact, List.of())));
    assertTrue(fault(free, withUp(rounded, List.of())).orElseThrow().contains("lacks"));
  }

  @Test
  void derivesEachImpliedBoundFromThoseBefore() {
    Mip free = model(NEGATIVE_INFINITY);
    ImpliedBound w = new ImpliedBound(2, false, 0, 2);
    ImpliedBound v = new ImpliedBound(1, false, 0, 1);
    assertEquals(Optional.empty(), fault(free, withUp(UP, List.of(w, v))));
    for (List<ImpliedBound> wrong :
        List.of(
            List.of(v, w),
            List.of(w, new ImpliedBound(1, false, Double.MIN_VALUE, 1)),
            List.of(w, new ImpliedBound(1, false, 0, 2)),
            List.of(w, v, new ImpliedBound(1, true, 9, 1)))) {
      String fault = fault(free, withUp(UP, wrong)).orElseThrow();
      assertTrue(fault.matches("the implied .* bound of variable 'v' fails.*"), fault);
    }
  }

  @Test
  void forgetsTheImpliedBoundsOfEarlierCuts() {
    ProofChecker checker = new ProofChecker(model(NEGATIVE_INFINITY));
    List<ImpliedBound> bounds =
        List.of(new ImpliedBound(2, false, 0, 2), new ImpliedBound(1, false, 0, 1));
    assertEquals(Optional.empty(), checker.fault(withUp(UP, bounds)));
    assertTrue(checker.fault(withUp(UP, List.of())).isPresent());
  }

  /** Row 0 looks the best pivot for f, but then only a negative multiplier of row 2 cancels g. */
  @Test
  void correctsDualsOnOtherRowsIfTheFirstChoiceGivesAWrongSign() {
    MipBuilder builder = new MipBuilder();
    int f = builder.continuous(NEGATIVE_INFINITY, POSITIVE_INFINITY, 1);
    int g = builder.continuous(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    builder.term(f, 1).term(g, 1).row(0, 0);
    builder.term(f, 1).row(8, POSITIVE_INFINITY);
    builder.term(g, 1).row(-99, POSITIVE_INFINITY);
    SparseVector duals = new SparseVector(new int[] {1, 2}, new double[] {0.125, 0});
    assertEquals(8, new ProofChecker(builder.minimise(0)).bound(new Duals(false, duals)).value());
  }

  /** No row with a multiplier holds the free f, and a residual of either sign needs another row. */
  @Test
  void correctsDualsOnSlackRowsThatBoundAFreeVariable() {
    for (double cost : new double[] {0x1p-40, -0x1p-40}) {
      MipBuilder builder = new MipBuilder();
      int f = builder.continuous(NEGATIVE_INFINITY, POSITIVE_INFINITY, cost);
      int y = builder.continuous(0, 8, 1);
      builder.term(y, 1).row(1, POSITIVE_INFINITY);
      builder.term(f, 1).row(-4, POSITIVE_INFINITY);
      builder.term(f, 1).row(NEGATIVE_INFINITY, 4);
      ProofChecker checker = new ProofChecker(builder.minimise(0));
      assertEquals(1 - 0x1p-38, checker.bound(new Duals(false, ofDense(1))).value());
    }
  }

  private void assertFault(String expected, SplitCut cut) {
    String fault = fault(model, cut).orElseThrow();
    assertTrue(fault.contains(expected), fault);
  }

  private static Optional<String> fault(Mip model, SplitCut cut) {
    return new ProofChecker(model, List.of("x", "v", "w"), List.of("a", "b", "c")).fault(cut);
  }

  private static Correction fraction(int row, long numerator, long denominator) {
    return new Correction(row, BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  private static SplitCut withTerms(SparseVector terms) {
    return new SplitCut(new Inequality(terms, MIR.rhs()), SPLIT, PROOF);
  }

  private static SplitCut withSplit(Split split) {
    return new SplitCut(MIR, split, PROOF);
  }

  private static SplitCut withDown(Side down) {
    return new SplitCut(MIR, SPLIT, new Proof(down, UP, List.of()));
  }

  private static SplitCut withUp(Side up, List<ImpliedBound> bounds) {
    return new SplitCut(MIR, SPLIT, new Proof(DOWN, up, bounds));
  }
}
