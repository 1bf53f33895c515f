package org.mirsep.certificate;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.mirsep.model.Stop;

/**
 * The time for the searches that follow a run, such as that for duals: together what the run left
 * of its limit, and for each a grace, so that a run that was stopped can still prove its bound.
 * Thread-safe.
 */
public final class DualTime {
  /** For each row, variable and non-zero: about what refining optimal duals takes. */
  private static final double GRACE_SECONDS_PER_ENTRY = 1e-6;

  private static final double GRACE_SECONDS = 1;

  private final double grace;
  private double left;

  /** For an LP with so many entries, after a run that left so many seconds, possibly infinite. */
  public DualTime(long entries, double left) {
    this.grace = GRACE_SECONDS + GRACE_SECONDS_PER_ENTRY * (double) entries;
    this.left = left;
  }

  /** Runs a search, which is stopped a grace after the time is up or it is cancelled. */
  public <T> T spend(BooleanSupplier cancelled, Function<Stop, T> search) {
    Stop stop = Stop.after(left()).or(cancelled).laterBy(grace);
    try {
      return search.apply(stop);
    } finally {
      deduct(stop.elapsed());
    }
  }

  private synchronized double left() {
    return left;
  }

  private synchronized void deduct(double seconds) {
    left = Math.max(0, left - seconds);
  }
}
