package org.mirsep.closure.rank;

import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.CuttingPlanes;
import org.mirsep.closure.schedule.DiminishingReturns;
import org.mirsep.model.Stop;

/** The stage on the model's own rows, once later ones have begun. It goes on while that pays. */
final class LowestStage {
  final Stage stage;
  final DiminishingReturns returns;
  private boolean isExhausted;

  LowestStage(Stage stage, DiminishingReturns returns) {
    this.stage = stage;
    this.returns = returns;
  }

  /** Whether work would gain more here than in a later stage. */
  boolean outpaces(DiminishingReturns later) {
    return !isExhausted && later.fallBehind(returns);
  }

  /** Goes on for about so much work. */
  void resume(long slice, Stop stop, CuttingPlanes.Control control) {
    if (!isExhausted) {
      isExhausted = stage.loop.run(slice, stop, control) != Status.ROUND_LIMIT && !stop.requested();
    }
  }
}
