package org.mirsep.scip.host;

import java.util.Set;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipStatus;

/**
 * Keeps an instance usable where the user has SCIP keep its statistics from solve to solve. SCIP
 * then also keeps a request for a restart, on which the next solve crashes, and a final status,
 * with which it refuses to solve again. Where the separator may have caused either, they are reset
 * once.
 */
public final class StatisticsReset {
  public static final String PARAMETER = "misc/resetstat";

  private static final Set<ScipStatus> FINAL =
      Set.of(ScipStatus.OPTIMAL, ScipStatus.INFEASIBLE, ScipStatus.UNBOUNDED, ScipStatus.INFORUNBD);

  private final Host host;
  private boolean changedSolve;
  private boolean forced;

  StatisticsReset(Host host) {
    this.host = host;
  }

  /** Notes that SCIP has got cuts or a bound. */
  void noteChange() {
    changedSolve = true;
  }

  void beginSolve() {
    changedSolve = false;
    if (forced) {
      forced = false;
      host.parameters().set(PARAMETER, false);
    }
  }

  /** For the moment at which SCIP discards a solve, just before it would reset. */
  void endSolve() {
    if (changedSolve && host.parameters().number(PARAMETER) == 0) {
      int code = Native.getStatus(host.api(), host.pointer());
      forced =
          host.restarts().isPending()
              || FINAL.contains(ScipStatus.of(code, host.library().majorVersion()));
      if (forced) {
        host.parameters().set(PARAMETER, true);
      }
    }
  }
}
