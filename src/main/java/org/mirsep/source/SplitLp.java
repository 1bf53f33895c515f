package org.mirsep.source;

import org.jspecify.annotations.Nullable;
import org.mirsep.cost.SourceCost;
import org.mirsep.lp.growing.BoxedRows;
import org.mirsep.lp.growing.GrowingSimplex;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/**
 * The best multipliers for a given split π (the LP in the proof of Theorem 11, in its dual form).
 * With f the fractional part of πx*, it solves
 *
 * <pre>
 * max πw, where each entry of (w, Aw) is within
 * [−min(f·(z* − l), (1 − f)(u − z*)), min(f·(u − z*), (1 − f)(z* − l))].</pre>
 *
 * The row duals are λ, and their violation η is f(1 − f) less the optimum. Any dual solution is a
 * set of multipliers, so the LP's status does not matter. Few multipliers come from a {@link
 * GrowingSimplex}, whose cost follows the cut, and many from a {@link FactoredSplitLp}. Not
 * thread-safe.
 */
final class SplitLp {
  /** A solve on a neighbourhood is cut short after this work. */
  private static final long MOST_LOCAL_WORK = 20_000_000;

  /** One on all rows gets this and a share of the work so far, so that none eats a short run. */
  private static final long LONGEST_FIRST_SOLVE = 30_000_000;

  private static final long SOLVES_PER_RUN = 20;

  /** The weight of the latest solve in the mean work of the factored LP. */
  private static final double RECENCY = 0.1;

  /** The growing tableau gets this share of that mean before the factored LP takes over. */
  private static final double GROWING_SHARE = 0.5;

  private static final double LEAST_SUCCESS = 0.25;

  private final GrowingSimplex growing;
  private @Nullable FactoredSplitLp factored;
  private double factoredWork;

  /** The share of the recent solves without a hint that the growing tableau finished. */
  private double blindSuccess = 1;

  private long work;

  SplitLp(BoundedSystem system) {
    growing = new GrowingSimplex(system.variables(), system.model().rowCount());
  }

  /** The multipliers on a neighbourhood's rows, for a split on its columns. */
  SparseVector solveLocally(SeparationPoint point, SplitRows part, SparseVector split) {
    return grow(point, part, split, MOST_LOCAL_WORK).duals();
  }

  /**
   * The multipliers on all rows.
   *
   * @param hint multipliers that were good for this split at another point, or none
   */
  SparseVector solve(SeparationPoint point, SparseVector split, SparseVector hint, Stop stop) {
    SplitRows whole = point.rows();
    double usual = Math.max(factoredWork, (double) whole.work());
    long allowed = (long) (GROWING_SHARE * usual);
    SparseVector start = hint;
    if (SourceCost.growMultipliers(hint.size(), split.size()) < allowed && isWorthGrowing(hint)) {
      GrowingSimplex.Result result = grow(point, whole, split, allowed);
      if (hint.size() == 0) {
        blindSuccess += RECENCY * ((result.optimal() ? 1 : 0) - blindSuccess);
      }
      if (result.optimal()) {
        return result.duals();
      }
      start = hint.size() > 0 ? hint : result.duals();
    }
    if (factored == null || !factored.isAt(point)) {
      factored = new FactoredSplitLp(point);
    }
    SparseVector multipliers =
        factored.solve(split, start, LONGEST_FIRST_SOLVE + work / SOLVES_PER_RUN, stop);
    long spent = factored.takeWork();
    work += spent;
    factoredWork += RECENCY * ((double) spent - factoredWork);
    return multipliers;
  }

  /** Without a hint it goes by earlier tries, and now and then tries in spite of them. */
  private boolean isWorthGrowing(SparseVector hint) {
    if (hint.size() > 0 || blindSuccess >= LEAST_SUCCESS) {
      return true;
    }
    blindSuccess += RECENCY * RECENCY * LEAST_SUCCESS;
    return false;
  }

  /** The duals of the result are on the model's rows. */
  private GrowingSimplex.Result grow(
      SeparationPoint point, SplitRows part, SparseVector split, long limit) {
    SparseVector local = part.toColumns(split);
    double[] cost = new double[local.size()];
    for (int k = 0; k < cost.length; k++) {
      cost[k] = local.value()[k] * part.matrix.scale(local.index()[k]);
    }
    BoxedRows box = part.box(point.support().fraction(split));
    GrowingSimplex.Result result =
        growing.maximise(box, new SparseVector(local.index(), cost), limit);
    SparseVector duals = result.duals();
    for (int k = 0; k < duals.size(); k++) {
      duals.value()[k] /= part.matrix.scale(part.columns.length + duals.index()[k]);
      duals.index()[k] = part.rows[duals.index()[k]];
    }
    work += result.work();
    return result;
  }

  /** The operations counted so far. */
  long work() {
    return work;
  }
}
