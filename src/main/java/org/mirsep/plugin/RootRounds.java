package org.mirsep.plugin;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Tells when SCIP's own rounds at the root have little left to add to the search's cuts. SCIP's
 * stall limit would not, as every delivery of cuts resets it, and its heuristics and its tree wait.
 */
final class RootRounds {
  private static final int WINDOW = 6;
  private static final int LATE_WINDOW = 2;

  /** At their pace, the rounds must close this part of the gap in as long again as SCIP has run. */
  private static final double LEAST_PROMISE = 0.02;

  /**
   * From this part of a time limit on, the heuristics are overdue, and rounds must promise ever
   * more.
   */
  private static final double LATE_PART = 0.3;

  private static final double LATE_PROMISE = 0.15;

  /** The bound is without what the search's cuts have added. */
  private record Round(double seconds, double bound) {}

  private final Deque<Round> rounds = new ArrayDeque<>();
  private double delivered;
  private boolean spent;

  void noteDelivery(Standing now) {
    delivered += now.lead();
  }

  /**
   * Notes that a round begins, and returns whether to skip it.
   *
   * @param seconds of SCIP so far
   * @param used the part of the time limit that has passed
   */
  boolean skips(double seconds, double used, Standing now) {
    Round latest = new Round(seconds, now.root() - delivered);
    rounds.add(latest);
    int window = used < LATE_PART ? WINDOW : LATE_WINDOW;
    while (rounds.size() > window) {
      Round oldest = rounds.remove();
      double promise = (latest.bound() - oldest.bound()) * seconds;
      double least =
          used < LATE_PART ? LEAST_PROMISE : LATE_PROMISE * Math.pow(used / LATE_PART, 3);
      spent |= delivered > 0 && promise < least * now.likelyGap() * (seconds - oldest.seconds());
    }
    return spent;
  }
}
