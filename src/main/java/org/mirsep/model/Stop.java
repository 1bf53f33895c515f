package org.mirsep.model;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** A deadline and a cancellation flag, polled from any thread many times a millisecond. */
public final class Stop {
  private static final double NANOS = 1e9;

  private final long startNanos;
  private final DoubleSupplier seconds;
  private final BooleanSupplier cancelled;

  /**
   * Starts the clock at a {@link System#nanoTime} reading.
   *
   * @param seconds the time allowed from then on, possibly infinite
   * @param cancelled cheap and thread-safe; once true, it stays true
   */
  public Stop(long startNanos, double seconds, BooleanSupplier cancelled) {
    this(startNanos, () -> seconds, cancelled);
  }

  private Stop(long startNanos, DoubleSupplier seconds, BooleanSupplier cancelled) {
    this.startNanos = startNanos;
    this.seconds = seconds;
    this.cancelled = cancelled;
  }

  public static Stop after(double seconds) {
    return new Stop(System.nanoTime(), seconds, () -> false);
  }

  public static Stop never() {
    return after(Double.POSITIVE_INFINITY);
  }

  /** The same deadline, with one more reason to cancel. */
  public Stop or(BooleanSupplier other) {
    return new Stop(startNanos, seconds, () -> cancelled() || other.getAsBoolean());
  }

  /** The same reasons to cancel, with the deadline brought forward by a margin that may change. */
  public Stop earlierBy(DoubleSupplier margin) {
    return new Stop(startNanos, () -> seconds.getAsDouble() - margin.getAsDouble(), cancelled);
  }

  /** The same, but over once another clock has no seconds left. */
  public Stop within(DoubleSupplier secondsLeft) {
    return new Stop(
        startNanos,
        () -> Math.min(seconds.getAsDouble(), elapsed() + secondsLeft.getAsDouble()),
        cancelled);
  }

  /**
   * The deadline put off by a grace, and a cancellation that acts so long after it is first seen.
   */
  public Stop laterBy(double grace) {
    AtomicReference<Stop> sinceCancelled = new AtomicReference<>();
    return new Stop(
        startNanos,
        () -> seconds.getAsDouble() + grace,
        () ->
            cancelled()
                && sinceCancelled
                    .updateAndGet(end -> end == null ? after(grace) : end)
                    .requested());
  }

  public double elapsed() {
    return (System.nanoTime() - startNanos) / NANOS;
  }

  /** Seconds from the start to the deadline: possibly negative or infinite. */
  public double allowed() {
    return seconds.getAsDouble();
  }

  /** Seconds to the deadline: never negative, possibly infinite. */
  public double remaining() {
    return Math.max(0, allowed() - elapsed());
  }

  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }

  public boolean requested() {
    return remaining() == 0 || cancelled();
  }
}
