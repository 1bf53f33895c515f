package org.mirsep.closure.rank;

import org.mirsep.closure.CuttingPlanes;

/** An optimum of a master LP, and the stage that can read it. */
record StageOptimum(Stage stage, CuttingPlanes.Optimum optimum) {
  Relaxation relaxation() {
    return stage.relaxation(optimum);
  }

  /** On the original model's rows. */
  Relaxation restored() {
    return stage.reduction().restore(relaxation());
  }
}
