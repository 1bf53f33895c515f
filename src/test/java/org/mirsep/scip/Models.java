package org.mirsep.scip;

import java.util.Random;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;

/** Generated models for the tests that run SCIP. */
public final class Models {
  private static final double INF = Double.POSITIVE_INFINITY;

  private Models() {}

  /** Cornuéjols and Dawande's market split: solutions are easy, and the proof takes hours. */
  public static Mip marketSplit() {
    Random random = new Random(1);
    MipBuilder mip = new MipBuilder();
    int n = 50;
    for (int j = 0; j < n; j++) {
      mip.integer(0, 1, 0);
    }
    for (int i = 0; i < 6; i++) {
      int sum = 0;
      for (int j = 0; j < n; j++) {
        int weight = random.nextInt(100);
        mip.term(j, weight);
        sum += weight;
      }
      mip.term(mip.continuous(0, INF, 1), 1).term(mip.continuous(0, INF, 1), -1);
      mip.row(sum / 2, sum / 2);
    }
    return mip.minimise(0);
  }
}
