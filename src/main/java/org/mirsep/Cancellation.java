package org.mirsep;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;

/**
 * A caller's wish to stop, by a flag or by interruption of the thread that made this object, in the
 * form that {@link Stop} needs: it stays true, and never throws on the threads that poll it.
 */
final class Cancellation {
  private final Thread caller = Thread.currentThread();
  private final BooleanSupplier flag;
  private volatile boolean requested;
  private volatile @Nullable RuntimeException failure;

  Cancellation(BooleanSupplier flag) {
    this.flag = Objects.requireNonNull(flag, "cancelled");
  }

  Stop stopAfter(double seconds) {
    return new Stop(System.nanoTime(), seconds, this::poll);
  }

  /** Throws what the flag threw, if anything. */
  void rethrow() {
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
  }

  private boolean poll() {
    try {
      if (!requested && (caller.isInterrupted() || flag.getAsBoolean())) {
        requested = true;
      }
    } catch (RuntimeException e) {
      failure = e;
      requested = true;
    }
    return requested;
  }
}
