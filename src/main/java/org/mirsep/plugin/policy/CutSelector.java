package org.mirsep.plugin.policy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mirsep.cost.CutPrice;

/** Decides which cuts SCIP gets, if any. */
public final class CutSelector {
  /** {@code mingain} takes the gap for at most this part of the bound. */
  private static final double GAP_CAP = 0.01;

  /** SCIP's work grows by this factor between restarts. */
  private static final double RESTART_SPACING = 2;

  /** A set of cuts that the search has had at some time. */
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
   * @param minGain the share of the gap that it must close; with 0, cuts have no price
   */
  public static <T extends Offer> Optional<T> choose(
      SolveProgress now, List<T> offers, double minGain) {
    SolveProgress.ScipSide scip = now.scip();
    double gap =
        Math.min(
            scip.cutoff() - scip.rootBound(), GAP_CAP * Math.max(1, Math.abs(scip.rootBound())));
    double least = (scip.atRoot() ? scip.rootBound() : scip.dualBound()) + minGain * gap;
    boolean priced = minGain > 0;
    return offers.stream()
        .filter(offer -> offer.bound() > least)
        .max(Comparator.comparingDouble(offer -> priced ? profit(now, offer) : offer.bound()))
        .filter(
            offer -> !priced || (profit(now, offer) > 0 && (scip.atRoot() || !now.isNearEnd())));
  }

  /** Whether the last restart lies far enough back for another. */
  public static boolean mayRestart(SolveProgress now) {
    return now.scip().work() >= RESTART_SPACING * now.search().restartedAt();
  }

  /**
   * Whether the search has gained more per step for this offer than SCIP's last rounds have, or all
   * of them where there have been few. Rounds that have not been tried are not outpaced.
   */
  public static boolean outpacesRounds(SolveProgress now, Offer offer) {
    SolveProgress.ScipSide scip = now.scip();
    double gain = Double.isFinite(scip.gain()) ? scip.gain() : scip.rootBound() - scip.firstBound();
    double pace = gain / (scip.work() + now.search().work());
    boolean tried = Double.isFinite(scip.gain()) || now.hasRisen();
    return tried && offer.bound() - scip.rootBound() >= pace * now.search().work();
  }

  /** A restart forgoes what the tree gains in one doubling of its work. */
  private static double profit(SolveProgress now, Offer offer) {
    SolveProgress.ScipSide scip = now.scip();
    double perDoubling = now.treeGain(1);
    double gain = offer.bound() - scip.rootBound() - (scip.atRoot() ? 0 : perDoubling);
    return CutPrice.profit(gain, offer.terms(), scip.nonZeros(), perDoubling);
  }
}
