package org.mirsep.scip.host;

import java.util.Arrays;
import java.util.OptionalLong;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;

/**
 * Asks SCIP for restarts. A request only sets a flag, which nothing takes back: if SCIP refuses or
 * stops first, its next solve acts on the flag whatever its settings and its stage. So a request is
 * made only where SCIP will grant it.
 */
final class Restarts {
  private final Host host;
  private boolean pending;
  private OptionalLong dropped = OptionalLong.empty();

  Restarts(Host host) {
    this.host = host;
  }

  /**
   * SCIP's own conditions, and that no limit ends the solve at this node. The master of a Benders'
   * decomposition is not made for restarts from the tree.
   */
  boolean areAllowed() {
    long api = host.api();
    long scip = host.pointer();
    int run = Native.getNRuns(api, scip);
    return Native.getNActivePricers(api, scip) == 0
        && Native.getNActiveBenders(api, scip) == 0
        && !mayLoseConstraints(api, scip)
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

  /**
   * Whether a restart after this node could drop a constraint of any kind. Before 9.2.3, SCIP takes
   * a node for the root as soon as all others are pruned, and deletes for good the constraints that
   * the node's bounds make redundant. But it makes those bounds global only when it enters the next
   * node, and a restart discards them. The node's children are safe again.
   */
  private static boolean mayLoseConstraints(long api, long scip) {
    int[] version = {Native.version(api, 0), Native.version(api, 1), Native.version(api, 2)};
    int depth = Native.getDepth(api, scip);
    return Arrays.compare(version, new int[] {9, 2, 3}) < 0
        && depth > 0
        && depth <= Native.getEffectiveRootDepth(api, scip);
  }

  void request() {
    pending = true;
    Calls.check("restart", Native.restartSolve(host.api(), host.pointer()));
  }

  /** Has the restart that is asked for leave out our cuts from a batch on. */
  void dropCutsFrom(long batch) {
    dropped = OptionalLong.of(batch);
  }

  /** By the end of a run, SCIP has made constraints of all the cuts that it would keep. */
  void endRun() {
    dropped.ifPresent(
        batch -> Calls.check("take back cuts", Native.dropCuts(host.api(), host.pointer(), batch)));
    dropped = OptionalLong.empty();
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
