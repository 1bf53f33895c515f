package org.mirsep.scip.host;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;

/**
 * Takes what a callback throws past SCIP's frames. The solve is interrupted, so that SCIP ends in
 * good order, and the first failure is then thrown to whoever called SCIP.
 */
public final class Failures {
  /** The one stage with callbacks in which SCIP takes no interrupt. */
  private static final int STAGE_INITSOLVE = 8;

  /** Kinds of message handler: one that may call Java, and one that cannot be kept from it. */
  private static final int AUDIBLE = 1;

  private static final int LOGGING = 2;

  private final Host host;
  private final Host.Caller caller;
  private final AtomicReference<@Nullable Throwable> unthrown = new AtomicReference<>();

  /** The last that a user's callback threw. It is not ours to wrap, whatever it passes through. */
  private volatile @Nullable Throwable users;

  private boolean silenced;

  Failures(Host host, Host.Caller caller) {
    this.host = host;
    this.caller = caller;
  }

  /** Runs a user's callback, unless a failure is waiting to be thrown. */
  public int guard(IntSupplier callback, int ifFailed) {
    if (unthrown.get() == null) {
      try {
        return callback.getAsInt();
      } catch (Throwable thrown) {
        users = thrown;
        note(thrown);
      }
    }
    endSolve();
    return ifFailed;
  }

  void note(Throwable failure) {
    unthrown.compareAndSet(null, failure);
  }

  /** Under JSCIPOpt this throws, as only a pending exception gets out of its native method. */
  public void endSolve() {
    if (Native.getStage(host.api(), host.pointer()) != STAGE_INITSOLVE) {
      Native.interruptSolve(host.api(), host.pointer());
    }
    if (caller == Host.Caller.JSCIPOPT && silence()) {
      rethrow();
    }
  }

  /** JSCIPOpt aborts the process if its message handler runs while an exception is pending. */
  private boolean silence() {
    int kind = Native.messageHandlerKind(host.api(), host.pointer());
    if (kind == AUDIBLE) {
      silenced = true;
      Native.setQuiet(host.api(), host.pointer(), true);
    }
    return kind != LOGGING;
  }

  /** For a callback in which no exception is pending. */
  void restoreLog() {
    if (silenced) {
      silenced = false;
      Native.setQuiet(host.api(), host.pointer(), false);
    }
  }

  void rethrow() {
    Throwable cause = unthrown.getAndSet(null);
    if (cause == null) {
      return;
    }
    if (!cause.equals(users)) {
      throw new ScipException("the mirsep separator failed: " + cause.getMessage(), cause);
    }
    if (cause instanceof Error error) {
      throw error;
    }
    throw cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException("a callback failed: " + cause, cause);
  }
}
