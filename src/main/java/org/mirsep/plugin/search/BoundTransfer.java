package org.mirsep.plugin.search;

import org.mirsep.plugin.report.Reason;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Limits;
import org.mirsep.scip.host.ObjectiveMap;
import org.mirsep.scip.host.Separator.Result;

/**
 * Holds a bound whose cuts SCIP has not got, until it ends the solve or the solve is about to end.
 * Below the root, SCIP takes a bound only with a restart, which loses its tree.
 */
public final class BoundTransfer {
  /** The last part of a time limit, in which SCIP's own tree is worth less than the bound. */
  private static final double LAST_PART = 0.05;

  private final CutTransfer transfer;
  private final String origin;
  private final Reason closing;
  private double bound = Double.NEGATIVE_INFINITY;
  private Runnable check = () -> {};
  private double setUpSeconds = Double.NaN;
  private double restartedAt;
  private boolean optimal;

  /**
   * Begins without a bound.
   *
   * @param origin whose bound it is, for the log
   * @param closing what the statistics say if it ends the solve
   */
  public BoundTransfer(CutTransfer transfer, String origin, Reason closing) {
    this.transfer = transfer;
    this.origin = origin;
    this.closing = closing;
  }

  /**
   * Takes a minimised value below which there is no better solution.
   *
   * @param verification runs before SCIP relies on it
   */
  public void hold(double minimised, Runnable verification) {
    if (minimised > bound) {
      bound = minimised;
      check = verification;
    }
  }

  /**
   * Notes that no solution is better than SCIP's best, whatever rounding makes of the two minimised
   * values.
   */
  public void holdOptimality() {
    optimal = true;
  }

  /** Whether the bound leaves no better solution. */
  public boolean closesGap(FocusNode node) {
    ObjectiveMap objective = node.objectiveMap();
    return optimal
        || (bound > Double.NEGATIVE_INFINITY
            && (bound >= objective.toMinimised(node.primalBound())
                || node.reachesCutoff(objective.toPresolved(bound))));
  }

  /**
   * The time until a bound must be on its way to reach SCIP within its limit. A restart takes about
   * as long as SCIP took to its first call.
   */
  double secondsLeft(FocusNode node) {
    setUpSeconds = Double.isNaN(setUpSeconds) ? node.seconds() : setUpSeconds;
    double part = LAST_PART * node.seconds();
    return node.secondsLeft() - part - Math.min(setUpSeconds, 2 * part);
  }

  /** For each call of the separator. */
  public Result call(FocusNode node) {
    transfer.completeRestart(node);
    if (closesGap(node)) {
      if (!node.mayCloseTree()) {
        return Result.DID_NOT_RUN;
      }
      check.run();
      return transfer.closeTree(node, bound, closing);
    }
    if (isDue(node)) {
      if (node.isEffectiveRoot()) {
        check.run();
        transfer.raise(node, bound, origin);
      } else if (mayRestart(node)) {
        node.awaitBranching();
      }
    }
    return Result.DID_NOT_RUN;
  }

  /** For the call that {@link FocusNode#awaitBranching} has asked for. Whether SCIP restarts. */
  public boolean branched(FocusNode node) {
    boolean restarts = isDue(node) && !closesGap(node) && mayRestart(node);
    if (restarts) {
      restartedAt = node.seconds();
      check.run();
      transfer.restart(node, bound, origin);
    }
    return restarts;
  }

  /** Some settings keep the separator from the new root, and a second restart would fail too. */
  private boolean mayRestart(FocusNode node) {
    return !transfer.isCarryingBound() && node.seconds() >= 2 * restartedAt && node.mayRestart();
  }

  private boolean isDue(FocusNode node) {
    boolean late = secondsLeft(node) <= 0;
    return bound > Double.NEGATIVE_INFINITY
        && node.raisable(node.objectiveMap().toPresolved(bound)) > node.dualBound()
        && (late || Limits.areMetBy(node, bound));
  }
}
