package org.mirsep.scip;

/**
 * Asks SCIP for restarts. A request only sets a flag, which nothing takes back: if SCIP refuses or
 * stops first, its next solve acts on the flag whatever its settings and its stage. So a request is
 * made only where SCIP will grant it.
 */
final class Restarts {
  private final Host host;
  private boolean pending;

  Restarts(Host host) {
    this.host = host;
  }

  /**
   * SCIP's own conditions, and that no limit ends the solve at this node. Two kinds of problem are
   * not made for restarts from the tree: the master of a Benders' decomposition, and those with
   * SOS1 constraints, which SCIP may afterwards fail to enforce.
   */
  boolean areAllowed() {
    long api = host.api();
    long scip = host.pointer();
    int run = Native.getNRuns(api, scip);
    return Native.getNActivePricers(api, scip) == 0
        && Native.getNActiveBenders(api, scip) == 0
        && Native.constraintCount(api, scip, Calls.text("SOS1")) == 0
        && !host.isReoptimising()
        && !host.isExact()
        && isWithin("presolving/maxrestarts", run)
        // A restart within this limit would bring forward the end of the solve that it sets.
        && number("limits/restarts") < 0
        && number(StatisticsReset.PARAMETER) != 0
        && isWithin("limits/nodes", Native.getNNodes(api, scip) + 1)
        && isWithin("limits/stallnodes", Native.getNNodes(api, scip) + 1)
        && isWithin("limits/totalnodes", Native.getNTotalNodes(api, scip) + 1)
        && !Native.isStopped(api, scip);
  }

  void request() {
    pending = true;
    Calls.check("restart", Native.restartSolve(host.api(), host.pointer()));
  }

  /** Whether SCIP has yet to act on a request. */
  boolean isPending() {
    return pending;
  }

  /** A run or a solve begins, so no request is left. */
  void clear() {
    pending = false;
  }

  private boolean isWithin(String limit, long count) {
    double most = number(limit);
    return most < 0 || count <= most;
  }

  private double number(String parameter) {
    return host.parameters().number(parameter);
  }
}
