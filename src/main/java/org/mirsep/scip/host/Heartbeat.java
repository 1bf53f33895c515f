package org.mirsep.scip.host;

import org.mirsep.model.Stop;

/**
 * Tells from the separator's calls whether SCIP still solves. After an error in a user's callback,
 * SCIPsolve returns with no change of its stage or status, and only its silence shows that.
 */
final class Heartbeat {
  /** SCIP counts as gone after twice its longest silence so far, and this much at least. */
  private static final double LEAST_SECONDS = 1;

  private volatile Stop silence = Stop.never();
  private double lastCall;
  private double longest;

  /** A call begins, at this reading of SCIP's clock. */
  void enter(double seconds) {
    silence = Stop.never();
    longest = Math.max(longest, seconds - lastCall);
  }

  void leave(double seconds) {
    lastCall = seconds;
    silence = Stop.after(Math.max(LEAST_SECONDS, 2 * longest));
  }

  /** For any thread. */
  boolean isAlive() {
    return !silence.requested();
  }
}
