package org.mirsep.scip.host;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;

/**
 * Takes the bridge's callbacks for one separator. A failure interrupts the solve, so that SCIP ends
 * in good order, and is then thrown to whoever called SCIP.
 */
final class SeparatorLink implements Native.SeparatorCallback {
  private static final int ON_START = 0;
  private static final int ON_RUN = 1;
  private static final int ON_SEPARATE = 2;
  private static final int ON_ROUND = 3;
  private static final int ON_RESUME = 4;
  private static final int ON_END = 5;
  private static final int ON_FREE = 6;
  private static final int ON_RUN_END = 7;
  private static final int ON_TABLE = 8;
  private static final int ON_BRANCHED = 9;
  private static final int ON_HEURISTIC = 10;
  private static final int ON_RETURN = 11;

  /** In place of a result, this has the callback return SCIP_ERROR. */
  private static final int ERROR = 0;

  /** Kinds of message handler: one that may call Java, and one that cannot be kept from it. */
  private static final int AUDIBLE = 1;

  private static final int LOGGING = 2;

  private final Host host;
  private final Separator separator;
  private final Host.Caller caller;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private boolean silenced;

  SeparatorLink(Host host, Separator separator, Host.Caller caller) {
    this.host = host;
    this.separator = separator;
    this.caller = caller;
  }

  @Override
  public int dispatch(int event, boolean pending) {
    try {
      host.tell(Host.Observer::entered);
      if (silenced && !pending) {
        silenced = false;
        Native.setQuiet(host.api(), host.pointer(), false);
      }
      switch (event) {
        case ON_START -> {
          host.restarts().clear();
          host.statisticsReset().beginSolve();
          separator.start();
        }
        case ON_RUN -> {
          host.restarts().clear();
          separator.beginRun();
        }
        case ON_RUN_END -> {
          host.freePool();
          separator.endRun();
        }
        case ON_TABLE -> separator.table().forEach(host::printInTable);
        case ON_SEPARATE, ON_ROUND, ON_BRANCHED, ON_HEURISTIC -> {
          return pending ? Separator.Result.DID_NOT_RUN.code : atNode(event);
        }
        case ON_RESUME -> {}
        case ON_RETURN -> separator.pause();
        case ON_END -> {
          host.statisticsReset().endSolve();
          separator.end();
        }
        case ON_FREE -> host.freed();
        default -> throw new IllegalArgumentException("no event " + event);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      host.tell(observer -> observer.failed(e));
      boolean separates = event == ON_SEPARATE || event == ON_ROUND;
      if (separates || event == ON_BRANCHED || event == ON_HEURISTIC) {
        host.say("mirsep: interrupting the solve: " + e);
        if (caller == Host.Caller.NATIVE && separates) {
          return ERROR;
        }
        Native.interruptSolve(host.api(), host.pointer());
        if (caller == Host.Caller.JSCIPOPT && silence()) {
          rethrow();
        }
      }
    }
    return Separator.Result.DID_NOT_RUN.code;
  }

  void pause() {
    try {
      separator.pause();
    } catch (RuntimeException e) {
      failure.compareAndSet(null, e);
    }
  }

  private int atNode(int event) {
    FocusNode node = new FocusNode(host);
    host.heartbeat().enter(node.seconds());
    try {
      return switch (event) {
        case ON_ROUND -> separator.beginRound(node).code;
        case ON_SEPARATE -> separator.separate(node).code;
        case ON_HEURISTIC -> separator.findSolutions(node).code;
        default -> {
          separator.branched(node);
          yield Separator.Result.DID_NOT_RUN.code;
        }
      };
    } finally {
      host.heartbeat().leave(node.seconds());
      node.leave();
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
