package org.mirsep.scip.host;

import org.mirsep.scip.Native;

/** Takes the bridge's callbacks for one separator. */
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

  private final Host host;
  private final Separator separator;
  private final Host.Caller caller;

  SeparatorLink(Host host, Separator separator, Host.Caller caller) {
    this.host = host;
    this.separator = separator;
    this.caller = caller;
  }

  @Override
  public int dispatch(int event, boolean pending) {
    try {
      host.tell(Host.Observer::entered);
      if (!pending) {
        host.failures().restoreLog();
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
          host.restarts().endRun();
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
      host.failures().note(e);
      host.tell(observer -> observer.failed(e));
      boolean separates = event == ON_SEPARATE || event == ON_ROUND;
      if (separates || event == ON_BRANCHED || event == ON_HEURISTIC) {
        host.say("mirsep: interrupting the solve: " + e);
        if (caller == Host.Caller.NATIVE && separates) {
          return ERROR;
        }
        host.failures().endSolve();
      }
    }
    return Separator.Result.DID_NOT_RUN.code;
  }

  void pause() {
    try {
      separator.pause();
    } catch (RuntimeException e) {
      host.failures().note(e);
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
}
