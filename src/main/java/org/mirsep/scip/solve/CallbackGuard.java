package org.mirsep.scip.solve;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a user's callback throws from SCIP's frames, until SCIP has returned. After the first
 * failure no callback runs any more.
 */
public final class CallbackGuard {
  private volatile @Nullable Throwable failure;

  /** For any thread. A solve should stop once this is true. */
  public boolean hasFailed() {
    return failure != null;
  }

  /** Throws the failure itself, if there is one; a checked one is wrapped. */
  public void rethrow() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw new IllegalStateException("a callback failed: " + thrown, thrown);
    }
  }

  int call(IntSupplier callback, int ifFailed) {
    try {
      return hasFailed() ? ifFailed : callback.getAsInt();
    } catch (Throwable thrown) {
      failure = thrown;
      return ifFailed;
    }
  }
}
