package org.mirsep.plugin;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Tells when SCIP's own rounds at the root have little left to add to the search's cuts. SCIP's
 * stall limit would not, as every delivery of cuts resets it, and its heuristics and its tree wait.
 */
final class RootRounds {
  private static final int WINDOW = 6;

  /** At their pace, the rounds must close this part of the gap in as long again as SCIP has run. */
  private static final double LEAST_PROMISE = 0.02;

  private record Round(double seconds, double bound) {}

  private final Deque<Round> rounds = new ArrayDeque<>();
  private boolean delivered;
  private boolean spent;

  /** SCIP has got cuts. If they move the LP far, its separators deserve another try. */
  void noteDelivery(Standing now) {
    delivered = true;
    spent &= now.lead() < LEAST_PROMISE * now.likelyGap();
    rounds.clear();
  }

  /** Notes that a round begins after so many seconds of SCIP, and returns whether to skip it. */
  boolean skips(double seconds, Standing now) {
    rounds.add(new Round(seconds, now.root()));
    if (rounds.size() > WINDOW) {
      Round oldest = rounds.remove();
      double promise = (now.root() - oldest.bound()) * seconds;
      spent |=
          delivered && promise < LEAST_PROMISE * now.likelyGap() * (seconds - oldest.seconds());
    }
    return spent;
  }
}
