package org.mirsep.plugin.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.mirsep.plugin.policy.Solves.NONE;
import static org.mirsep.plugin.policy.Solves.NON_ZEROS;
import static org.mirsep.plugin.policy.Solves.NOT_BEGUN;
import static org.mirsep.plugin.policy.Solves.root;
import static org.mirsep.plugin.policy.Solves.tree;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CutSelectorTest {
  private record Offer(double bound, long terms) implements CutSelector.Offer {}

  /** Each offer is thinner than the one before. */
  private static Optional<Offer> choice(
      SolveProgress.ScipSide scip, double minGain, Offer... offers) {
    List<Offer> all = List.of(offers);
    return CutSelector.choose(
        new SolveProgress(scip, NOT_BEGUN),
        offers[0],
        last -> all.stream().skip(all.indexOf(last) + 1).findFirst(),
        minGain);
  }

  @Test
  void theOfferWithTheBestGainForItsPriceIsTaken() {
    Offer light = new Offer(120, NON_ZEROS / 2);
    Offer heavy = new Offer(125, 7 * NON_ZEROS);
    SolveProgress.ScipSide scip = root(1e9, 100, 160, 0);
    assertEquals(Optional.of(light), choice(scip, 0.01, heavy, light, new Offer(110, 1)));
    assertEquals(Optional.of(heavy), choice(scip, 0.01, heavy));
    assertEquals(Optional.empty(), choice(scip, 0.01, new Offer(119, 7 * NON_ZEROS)));
    assertEquals(Optional.of(heavy), choice(scip, 0, heavy, light));
    assertEquals(Optional.empty(), choice(scip, 0, new Offer(100, 1)));
  }

  @Test
  void cutsAreNotThinnedWhereThatCannotPay() {
    SolveProgress now = new SolveProgress(root(1e9, 100, 160, 0), NOT_BEGUN);
    Offer weak = new Offer(104, NON_ZEROS);
    Offer light = new Offer(150, NON_ZEROS / 10);
    assertEquals(Optional.empty(), CutSelector.choose(now, weak, last -> fail(), 0.01));
    assertEquals(Optional.of(light), CutSelector.choose(now, light, last -> fail(), 0.01));
  }

  @Test
  void thePriceDoesNotDependOnTheLead() {
    SolveProgress.ScipSide noSolution = root(1e9, 120, NONE, 0);
    assertEquals(Optional.empty(), choice(noSolution, 0.01, new Offer(139, NON_ZEROS)));
    assertTrue(choice(noSolution, 0.01, new Offer(141, NON_ZEROS)).isPresent());
    assertEquals(Optional.empty(), choice(noSolution, 0.01, new Offer(141, 3 * NON_ZEROS)));
  }

  @Test
  void aRestartMustPassTheTreeAndPayForOneMoreDoubling() {
    SolveProgress.ScipSide scip = tree(1e10, 115, 180, 10);
    assertEquals(Optional.empty(), choice(scip, 0.01, new Offer(114, 1)));
    assertEquals(Optional.empty(), choice(scip, 0.01, new Offer(119, NON_ZEROS)));
    assertTrue(choice(scip, 0.01, new Offer(121, NON_ZEROS)).isPresent());
    assertTrue(
        CutSelector.mayRestart(
            new SolveProgress(scip, new SolveProgress.SearchSide(1, 0, 0, 5e9))));
    assertFalse(
        CutSelector.mayRestart(
            new SolveProgress(scip, new SolveProgress.SearchSide(1, 0, 0, 6e9))));
  }

  @Test
  void aSolveNearItsEndGetsNoRestart() {
    assertEquals(Optional.empty(), choice(tree(1e11, 170, 180, 20), 0.01, new Offer(179, 10)));
  }
}
