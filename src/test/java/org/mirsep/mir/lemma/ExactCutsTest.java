package org.mirsep.mir.lemma;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mirsep.fuzz.RandomModels;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.ImpliedBounds;
import org.mirsep.mir.Multipliers;
import org.mirsep.mir.SafeMir;
import org.mirsep.mir.estimate.ReducedMir;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.proof.ProofChecker;

/** The cuts of a x + b v ≥ c, for an integer x and a continuous v, by the multiplier 1/a. */
class ExactCutsTest {
  @Test
  void aCutWithMarginsGetsItsCoprimeIntegers() {
    Mip model = model(7, 3, 16, 0, POSITIVE_INFINITY);
    SplitCut safe = safe(model, 1.0 / 7, 16.0 / 7, 0);
    ExactCuts.Multiple exact = convert(model, safe).orElseThrow();
    assertEquals(new Inequality(ofDense(2, 3), 6), exact.cut().inequality());
    assertEquals(safe.split(), exact.cut().split());
    assertEquals(6, exact.factor() * safe.inequality().rhs(), 1e-12);
    assertEquals(Optional.empty(), convert(model, exact.cut()));
  }

  @Test
  void theRightHandSideCountsAmongTheIntegers() {
    Mip model = model(3, 1, 4.25, 0.25, 10);
    assertEquals(new Inequality(ofDense(4, 4), 9), exact(model, 1.0 / 3, 4.0 / 3, 0.25));
  }

  /** The doubles of the row do not imply 2 x + 3 v ≥ 6, which is the cut of its decimals. */
  @Test
  void decimalsLeaveAMarginInTheRightHandSideAlone() {
    Inequality cut = exact(model(0.7, 0.3, 1.6, 0, 10), 1 / 0.7, 16.0 / 7, 0);
    assertEquals(ofDense(2, 3), cut.terms());
    assertTrue(cut.rhs() < 6 && cut.rhs() > 6 - 1e-12, cut::toString);
  }

  @Test
  void aCutStaysWhereNoBoundCanPayForItsDecimals() {
    Mip model = model(7, 0.3, 16, 0, POSITIVE_INFINITY);
    assertEquals(Optional.empty(), convert(model, safe(model, 1.0 / 7, 16.0 / 7, 0)));
  }

  @Test
  void aCutWithLargeIntegersStays() {
    Mip model = model(7, 3_000_001, 16, 0, 1);
    assertEquals(Optional.empty(), convert(model, safe(model, 1.0 / 7, 16.0 / 7, 0)));
  }

  @Test
  void aWeakerCutIsRefused() {
    Mip model = model(1, 1, 2.5, 0, 10);
    SplitCut safe = safe(model, 1, 2.5, 0);
    Inequality stronger = new Inequality(safe.inequality().terms(), safe.inequality().rhs() + 1e-6);
    assertNotEquals(Optional.empty(), convert(model, safe));
    assertEquals(
        Optional.empty(), convert(model, new SplitCut(stronger, safe.split(), safe.proof())));
  }

  private static Mip model(double a, double b, double c, double lower, double upper) {
    MipBuilder model = new MipBuilder();
    int x = model.integer(0, 10, 0);
    int v = model.continuous(lower, upper, 0);
    model.term(x, a).term(v, b).row(c, POSITIVE_INFINITY);
    return model.minimise(0);
  }

  private static SplitCut safe(Mip model, double multiplier, double... point) {
    BoundedSystem system = new BoundedSystem(model);
    ReducedSupport at = new ReducedSupport(system, point);
    Multipliers lambda = Multipliers.of(ofDense(multiplier));
    return new SafeMir(system, new ImpliedBounds(system), CutLimits.WIDEST)
        .cut(at, lambda, new ReducedMir(system).violation(at, lambda).betaHat())
        .orElseThrow();
  }

  private static Inequality exact(Mip model, double multiplier, double... point) {
    return convert(model, safe(model, multiplier, point)).orElseThrow().cut().inequality();
  }

  private static Optional<ExactCuts.Multiple> convert(Mip model, SplitCut safe) {
    Optional<ExactCuts.Multiple> found = new ExactCuts(model).of(safe, List.of());
    Optional<SplitCut> cut = found.map(ExactCuts.Multiple::cut);
    assertEquals(Optional.empty(), cut.flatMap(new ProofChecker(model)::fault));
    assertEquals(Optional.empty(), cut.flatMap(RandomModels.decimalChecker(model)::fault));
    return found;
  }
}
