package org.mirsep.plugin.policy;

import java.util.Optional;
import java.util.function.Function;
import org.mirsep.cost.CutPrice;

/** Decides which cuts SCIP gets, if any. */
public final class CutSelector {
  /** {@code mingain} takes the gap for at most this part of the bound. */
  private static final double GAP_CAP = 0.01;

  /** SCIP's work grows by this factor between restarts. */
  private static final double RESTART_SPACING = 2;

  /** Cuts with less than this part of the LP's non-zeros are not worth thinning. */
  private static final double LIGHT = 0.125;

  /** Some of a search's cuts. */
  public interface Offer {
    /** What they give together with the search's LP. */
    double bound();

    /** Their non-zeros. */
    long terms();
  }

  private CutSelector() {}

  /**
   * The offer whose gain exceeds its price by most, if any does.
   *
   * @param thinner gives a part of an offer's cuts, if it has one
   * @param minGain the share of the gap that an offer must close; with 0, cuts have no price
   */
  public static <T extends Offer> Optional<T> choose(
      SolveProgress now, T all, Function<T, Optional<T>> thinner, double minGain) {
    SolveProgress.ScipSide scip = now.scip();
    double gap =
        Math.min(
            scip.cutoff() - scip.rootBound(), GAP_CAP * Math.max(1, Math.abs(scip.rootBound())));
    double least = scip.dualBound() + minGain * gap;
    if (minGain == 0) {
      return Optional.of(all).filter(offer -> offer.bound() > least);
    }
    if (!scip.atRoot() && now.isNearEnd()) {
      return Optional.empty();
    }
    T best = null;
    double most = 0;
    for (T offer = all; offer != null && offer.bound() > least && gain(now, offer) > most; ) {
      double profit =
          CutPrice.profit(gain(now, offer), offer.terms(), scip.nonZeros(), now.treeGain(1));
      if (profit > most) {
        best = offer;
        most = profit;
      }
      boolean isLight = (double) offer.terms() <= LIGHT * (double) scip.nonZeros();
      offer = isLight ? null : thinner.apply(offer).orElse(null);
    }
    return Optional.ofNullable(best);
  }

  /** A handover has SCIP do its root again, so it forgoes what one doubling of the work gains. */
  private static double gain(SolveProgress now, Offer offer) {
    return offer.bound() - now.scip().rootBound() - now.treeGain(1);
  }

  /** Whether the last restart lies far enough back for another. */
  public static boolean mayRestart(SolveProgress now) {
    return now.scip().work() >= RESTART_SPACING * now.search().restartedAt();
  }
}
