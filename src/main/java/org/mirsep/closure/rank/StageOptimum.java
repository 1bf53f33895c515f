package org.mirsep.closure.rank;

import org.mirsep.closure.CuttingPlanes;

/** An optimum of a master LP, and the stage that can read it. */
record StageOptimum(Stage stage, CuttingPlanes.Optimum optimum) {
  /**
   * The search's result once the next optimum is in. Where no solver could close that LP's duality
   * gap, its bound may be below this one.
   */
  StageOptimum followedBy(StageOptimum next) {
    return next.optimum.isAttained() || next.optimum.value() >= optimum.value() ? next : this;
  }

  Relaxation relaxation() {
    return stage.relaxation(optimum);
  }

  /** On the original model's rows. */
  Relaxation restored() {
    return stage.reduction().restore(relaxation());
  }
}
