package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.mirsep.scip.FocusNode.Counts;

/** The arithmetic of effort 0, without SCIP. */
class PayoffTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** The first LP is at 0 and the root at 100. */
  private static Standing standing(double treeGain, double lead, double cutoff) {
    return new Standing(0, 100, 100 + treeGain, treeGain, 100 + lead, cutoff, true);
  }

  @Test
  void theShareFollowsTheRatioOfGains() {
    Standing ahead = standing(5, 40, INF);
    double winning = Payoff.share(ahead, false, 20, 1);
    double level = Payoff.share(ahead, false, 10, 10);
    double idle = Payoff.share(ahead, false, 0, 0);
    double losing = Payoff.share(ahead, false, 0, 30);
    assertTrue(winning >= 1 && winning > level && level > idle && idle > losing);
    assertTrue(losing > 0 && losing <= 0.05);
    assertEquals(winning, Payoff.share(ahead, false, 1e9, 0), "SCIP always keeps a part");
  }

  @Test
  void aSearchFarBehindTheTreeEarnsLess() {
    assertTrue(
        Payoff.share(standing(50, 2, INF), false, 10, 10)
            < Payoff.share(standing(50, 100, INF), false, 10, 10) / 2);
  }

  @Test
  void theShareIsTheSameInAnyUnitAndDefinedWithoutAGap() {
    Standing scaled = new Standing(0, 1e8, 1.05e8, 5e6, 1.4e8, INF, true);
    assertEquals(
        Payoff.share(standing(5, 40, INF), true, 3, 4), Payoff.share(scaled, true, 3e6, 4e6), 1e-9);
    assertTrue(Payoff.share(standing(0, 0, 100), false, 0, 0) > 0);
  }

  @Test
  void aStalledTreeLeavesTimeEvenToASearchThatHasNotMoved() {
    Standing flat = standing(0, 0, 150);
    assertTrue(Payoff.isStalled(flat, 0));
    assertFalse(Payoff.isStalled(standing(10, 0, 150), 0));
    assertTrue(Payoff.shareWhenStalled(flat, 0) > 2 * Payoff.share(flat, false, 0, 0));
    assertEquals(1, Payoff.shareWhenStalled(flat, 1), "the tree keeps half of the time");
  }

  @Test
  void aYoungSolveGrantsLittleWhateverTheSearchGains() {
    double earned = Payoff.share(standing(0, 40, INF), true, 1e9, 0);
    assertTrue(Payoff.mostShareAfter(0) > 0);
    assertTrue(Payoff.mostShareAfter(1) < earned / 4);
    assertTrue(Payoff.mostShareAfter(10) >= earned);
  }

  @Test
  void denserCutsMustGainMore() {
    Standing slight = standing(0, 2, INF);
    assertTrue(Payoff.paysForNodes(slight, 0.05));
    assertFalse(Payoff.paysForNodes(slight, 3));
    assertTrue(Payoff.paysForNodes(standing(0, 2, 103), 3));
  }

  @Test
  void aRestartNeedsAClearLeadOrAllButTheOptimum() {
    assertTrue(Payoff.outrunsTree(standing(5, 20, INF)));
    assertFalse(Payoff.outrunsTree(standing(15, 20, INF)));
    assertTrue(Payoff.outrunsTree(standing(15, 20, 120.1)));
    assertFalse(Payoff.outrunsTree(standing(1, 20, 340)), "a slight part of a known gap");
  }

  @Test
  void aSolveIsNearItsEndOnlyWithASolutionInReach() {
    assertTrue(Payoff.isNearEnd(standing(15, 0, 120), 4));
    assertFalse(Payoff.isNearEnd(standing(15, 0, 120), 1));
    assertFalse(Payoff.isNearEnd(standing(15, 0, INF), 4));
  }

  @Test
  void scipsRoundsEndOnlyWhenTheyCrawlAfterADelivery() {
    assertFalse(skips(0, 0, 0));
    assertTrue(skips(5, 0, 0));
    assertFalse(skips(5, 1, 0));
    assertTrue(skips(5, 1, 0.9));
    assertFalse(skips(5, 10, 0.3));
    assertTrue(skips(5, 10, 0.9));
  }

  /** Eight rounds of a second each, with a delivery after each. */
  private static boolean skips(double lead, double gainPerRound, double used) {
    RootRounds rounds = new RootRounds();
    boolean skips = false;
    for (int k = 1; k <= 8; k++) {
      double root = 100 + k * (lead + gainPerRound);
      Standing now = new Standing(0, root, root, 0, root + lead, INF, false);
      skips = rounds.skips(k, used, now);
      rounds.noteDelivery(now);
    }
    return skips;
  }

  @Test
  void theRecentGainIsThatOfTheLaterHalf() {
    GainCurve curve = new GainCurve();
    assertEquals(0, curve.recent());
    curve.add(1, 10);
    assertEquals(5, curve.recent(), 1e-9);
    curve.add(2, 3);
    assertEquals(3, curve.recent(), 1e-9);
    assertEquals(3, curve.outlook(), 1e-9);
    curve.add(3, -7);
    assertTrue(curve.outlook() > 0 && curve.outlook() < curve.recent() / 2);
    curve.add(4, INF);
    assertEquals(0, curve.recent(), 1e-9);
  }

  @Test
  void theClockCountsOnlyOnceATimeLimitIsInSight() {
    Counts counts = new Counts(1000, 10, 5, 100, 1000);
    double counted = seconds(counts, 1, INF);
    assertTrue(counted > 0);
    assertEquals(counted, seconds(counts, 500, INF));
    assertEquals(counted, seconds(counts, 1, 100));
    assertEquals(50 - 2, seconds(counts, 50, 100));
  }

  private static double seconds(Counts counts, double clock, double limit) {
    WorkMeter meter = new WorkMeter();
    meter.addSearch(1000, 2);
    meter.readScip(counts, false, clock, limit);
    return meter.scip();
  }
}
