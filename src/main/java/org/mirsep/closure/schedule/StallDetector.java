package org.mirsep.closure.schedule;

import org.mirsep.model.Mip;

/** Judges from the master's values whether a run is still getting anywhere. */
public final class StallDetector {
  /** The share of the gain so far that a round must add, for the stall limit of the budget. */
  private static final double ROUND_GAIN = 0.01;

  /** The share of the gain so far that starts the count of stalled work anew. */
  private static final double NOTABLE_GAIN = 1e-4;

  /** Relative to the value, a smaller gain is the LP's noise. */
  private static final double LEAST_GAIN = 1e-9;

  /** The work that is allowed without such a gain, however early in the run. */
  private static final long STALL_WORK_PER_ENTRY = 3_000_000;

  private static final long MOST_STALL_WORK = 10_000_000_000L;

  private final double first;
  private final long stallWork;
  private double last;
  private double notable;
  private long workAtNotable;
  private int stalledRounds;

  /** Starts at the first LP, which counts as a gain. */
  public StallDetector(double first, long work, Mip model) {
    this.first = first;
    last = first;
    notable = first;
    workAtNotable = work;
    stallWork = Math.min(MOST_STALL_WORK, STALL_WORK_PER_ENTRY * model.size());
  }

  public void record(double value, long work) {
    stalledRounds = gains(value, last, ROUND_GAIN) ? 0 : stalledRounds + 1;
    last = value;
    if (gains(value, notable, NOTABLE_GAIN)) {
      notable = value;
      workAtNotable = work;
    }
  }

  private boolean gains(double value, double before, double share) {
    return value - before > share * (value - first) + LEAST_GAIN * Math.max(1, Math.abs(value));
  }

  /** Counts the idle rounds anew. */
  public void resetRounds() {
    stalledRounds = 0;
  }

  /** The rounds in a row that have added next to nothing. */
  public int stalledRounds() {
    return stalledRounds;
  }

  /** The work for the sub-MIPs, where nothing else finds a cut. */
  public long lastTry() {
    return stallWork / 2;
  }

  /** The total work at which to give up unless the bound moves again. */
  public long deadline() {
    return workAtNotable + Math.max(stallWork, 2 * workAtNotable);
  }
}
