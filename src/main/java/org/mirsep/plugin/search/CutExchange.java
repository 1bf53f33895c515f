package org.mirsep.plugin.search;

import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.plugin.policy.CutSelector;
import org.mirsep.plugin.policy.Handover;
import org.mirsep.plugin.policy.SolveProgress;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.settings.Settings;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Separator.Result;

/**
 * Hands SCIP the cuts that should pay, and takes back those that then have not. In the tree, either
 * takes a restart, which waits until SCIP has branched.
 */
final class CutExchange {
  /**
   * A handover that is yet to be judged, together with those that follow it until then.
   *
   * @param batch the {@link FocusNode#batch} of its cuts
   */
  private record Probation(Handover handover, long batch) {}

  private final CutTransfer transfer;
  private final ProgressTracker tracker;
  private final StatisticsRecorder statistics;
  private @Nullable CutOffer pending;
  private @Nullable Probation probation;
  private boolean hasFailed;

  CutExchange(CutTransfer transfer, ProgressTracker tracker, StatisticsRecorder statistics) {
    this.transfer = transfer;
    this.tracker = tracker;
    this.statistics = statistics;
  }

  /** Judges the cuts that SCIP has had for long enough. */
  void review(FocusNode node, Settings settings) {
    SolveProgress now = tracker.progress();
    if (probation == null || !probation.handover().isDue(now)) {
      return;
    }
    double demand = settings.number(Setting.TAKEBACK);
    hasFailed =
        demand > 0
            && node.mayRestart()
            && probation.handover().hasFailed(now, node.lpNonZeros(), demand);
    if (hasFailed) {
      node.awaitBranching();
    } else {
      probation = null;
    }
  }

  /** Hands over the best of the offers, if it should pay. */
  Result offer(FocusNode node, Offers offers, Settings settings, Stop stop) {
    SolveProgress now = tracker.progress();
    double minGain = settings.number(Setting.MINGAIN);
    CutOffer offer =
        CutSelector.choose(now, offers.all(), last -> offers.thinnerThan(last, stop), minGain)
            .orElse(null);
    if (offer == null) {
      if (offers.all().bound() > now.scip().rootBound()) {
        statistics.refused();
      }
      return Result.DID_NOT_RUN;
    }
    if (!now.scip().atRoot() && node.mayRestart()) {
      if (CutSelector.mayRestart(now)) {
        pending = offer;
        node.awaitBranching();
      }
      return Result.DID_NOT_RUN;
    }
    Probation begun = probation(node);
    Result result = transfer.addRows(node, offer);
    if (result == Result.SEPARATED) {
      handed(begun, offer);
    }
    return result;
  }

  /**
   * For the call that {@link FocusNode#awaitBranching} has asked for.
   *
   * @param isRestarting whether a restart has just been asked for
   */
  void branched(FocusNode node, boolean isRestarting) {
    CutOffer offer = pending;
    pending = null;
    if (isRestarting) {
      tracker.noteRestart();
    } else if (hasFailed && probation != null && node.mayRestart()) {
      Log.logger().debug("mirsep: taking back {} at {}", probation.handover(), tracker.progress());
      transfer.takeBack(node, probation.batch());
      tracker.noteTakingBack();
      probation = null;
    } else if (offer != null && offer.search().fits(node)) {
      Probation begun = probation(node);
      if (transfer.restart(node, offer)) {
        handed(begun, offer);
        tracker.noteRestart();
      }
    }
    hasFailed = false;
  }

  private Probation probation(FocusNode node) {
    return probation != null
        ? probation
        : new Probation(new Handover(tracker.progress(), node.lpNonZeros()), node.batch());
  }

  private void handed(Probation begun, CutOffer offer) {
    probation = begun;
    tracker.noteHandover(offer.bound());
  }
}
