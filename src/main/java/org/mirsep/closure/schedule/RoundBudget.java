package org.mirsep.closure.schedule;

import org.mirsep.model.Stop;

/** How long a round separates, and at which point. */
public final class RoundBudget {
  /**
   * A round separates for a multiple of the last master LP's work, plus a share of all work so far:
   * early on a few cuts move the point, and later only many together do.
   */
  private static final double LEAST_MULTIPLE = 0.7;

  private static final double MOST_MULTIPLE = 25;
  private static final double SHARE_OF_RUN = 0.025;

  /** The first LP starts from nothing, so its work overstates that of the next. */
  private static final double FIRST_MULTIPLE = 0.3;

  /** In operations: about what setting up a round costs on a small model. */
  private static final long SHORTEST_ROUND = 300_000;

  /** Separation ends this many times the last master LP's time before the deadline, and more. */
  private static final double MASTER_MARGIN = 1.5;

  private static final double SHORTEST_MARGIN_SECONDS = 0.05;

  /** One round in so many separates the LP solution itself, and the others a mean of solutions. */
  private static final int PLAIN_EVERY = 10;

  /** The least slack of a row in the split LPs at a mean, as a share of its terms. */
  private static final double MEAN_SLACK = 0.01;

  /** That slack hides slight violations, so one round in so many does without. */
  private static final int EXACT_EVERY = 4;

  private long masterWork;
  private double masterSeconds;

  /** Notes what the last master LP took. */
  public void record(long work, double seconds) {
    masterWork = work;
    masterSeconds = seconds;
  }

  /** The operations after which a round that has a cut ends. */
  public long enough(int round, long workSoFar) {
    double last = (double) masterWork;
    double grown = LEAST_MULTIPLE * last + SHARE_OF_RUN * (double) workSoFar;
    double work = round == 0 ? FIRST_MULTIPLE * last : Math.min(MOST_MULTIPLE * last, grown);
    return (long) work + SHORTEST_ROUND;
  }

  /** An earlier deadline, which leaves the master LP time to use the cuts. */
  public Stop beforeMaster(Stop stop) {
    double margin = MASTER_MARGIN * masterSeconds + SHORTEST_MARGIN_SECONDS;
    return stop.earlierBy(() -> margin);
  }

  public static boolean separatesMean(int round) {
    return round % PLAIN_EVERY != 0;
  }

  public static double slackAtMean(int round) {
    return round % EXACT_EVERY == EXACT_EVERY - 1 ? 0 : MEAN_SLACK;
  }
}
