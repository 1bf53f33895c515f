package org.mirsep.scip;

import java.util.Random;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;

/** Generated models for the tests that run SCIP. */
public final class Models {
  private static final double INF = Double.POSITIVE_INFINITY;

  private Models() {}

  /** A knapsack with several rows and general integers, on which SCIP's own cuts leave a gap. */
  public static Mip knapsacks(int rows, int variables, long seed) {
    Random random = new Random(seed);
    MipBuilder mip = new MipBuilder();
    for (int j = 0; j < variables; j++) {
      mip.integer(0, 3, 50 + random.nextInt(50));
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < variables; j++) {
        mip.term(j, 10 + random.nextInt(90));
      }
      mip.row(-INF, 47 * variables + random.nextInt(50));
    }
    return mip.maximise(7);
  }

  /** Items whose demands of eight periods are met from stock, or after a set-up with a big M. */
  public static Mip setUps(int items) {
    Random random = new Random(1);
    MipBuilder mip = new MipBuilder();
    for (int i = 0; i < items; i++) {
      int stock = mip.continuous(0, 0, 0);
      for (int t = 0; t < 8; t++) {
        int made = mip.continuous(0, INF, 0);
        int setUp = mip.integer(0, 1, 50 + random.nextInt(100));
        int left = mip.continuous(0, INF, 1);
        int demand = 10 + random.nextInt(40);
        mip.term(stock, 1).term(made, 1).term(left, -1).row(demand, demand);
        mip.term(made, 1).term(setUp, -400).row(-INF, 0);
        stock = left;
      }
    }
    return mip.minimise(0);
  }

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
