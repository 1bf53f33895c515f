package org.mirsep.scip;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Takes the bridge's callbacks for one separator. A failure interrupts the solve, so that SCIP ends
 * in good order, and is then thrown to whoever called SCIP.
 */
final class SeparatorLink {
  private static final int ON_START = 0;
  private static final int ON_SEPARATE = 1;
  private static final int ON_FREE = 2;

  /** Kinds of message handler: one that may call Java, and one that cannot be kept from it. */
  private static final int AUDIBLE = 1;

  private static final int LOGGING = 2;

  private final Host host;
  private final Separator separator;
  private final boolean foreign;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private boolean silenced;

  /**
   * Links a separator.
   *
   * @param foreign whether someone else's binding calls SCIP, which will not ask for the failure
   */
  SeparatorLink(Host host, Separator separator, boolean foreign) {
    this.host = host;
    this.separator = separator;
    this.foreign = foreign;
  }

  /**
   * Called from C. What this throws unwinds no native frame: it stays pending until the foreign
   * binding's own native method returns.
   *
   * @param pending whether an earlier failure is on its way to the caller
   */
  int dispatch(int event, boolean pending) {
    try {
      if (silenced && !pending) {
        silenced = false;
        Native.setQuiet(host.api(), host.pointer(), false);
      }
      if (event == ON_START) {
        separator.start();
      } else if (event == ON_SEPARATE && !pending) {
        return separate();
      } else if (event == ON_FREE) {
        host.freed();
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      if (event == ON_SEPARATE) {
        Native.interruptSolve(host.api(), host.pointer());
        host.say("mirsep: interrupting the solve: " + e);
        if (foreign && silence()) {
          rethrow();
        }
      }
    }
    return Separator.Result.DID_NOT_RUN.code;
  }

  private int separate() {
    RootNode root = new RootNode(host);
    try {
      return separator.separate(root).code;
    } finally {
      root.leave();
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

  /** Throws the failure that has not been thrown yet, if there is one. */
  void rethrow() {
    Throwable cause = failure.getAndSet(null);
    if (cause != null) {
      throw new ScipException("the mirsep separator failed: " + cause.getMessage(), cause);
    }
  }
}
