package org.mirsep.scip.solve;

import java.util.function.Consumer;
import java.util.function.DoubleToLongFunction;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipStatus;

/** Solves an instance's problems within counts of nodes and LP iterations, so that runs repeat. */
public final class LimitedSolve {
  /** A solve pauses after so many nodes, to tell how far it is. */
  private static final long NODES_PER_LOOK = 100;

  private final ScipInstance scip;
  private final long api;

  /** At most one for each instance, before its problem is transformed. */
  public LimitedSolve(ScipInstance scip) {
    this.scip = scip;
    api = scip.host().api();
    Calls.check("watch a search", Native.prepareSearch(api, scip.pointer()));
  }

  public ScipInstance scip() {
    return scip;
  }

  /**
   * From now on, only solutions better than this objective value count.
   *
   * @return whether SCIP takes the value for finite
   */
  public static boolean cutOff(ScipInstance scip, double value) {
    long api = scip.host().api();
    boolean finite = Math.abs(value) < Native.infinity(api, scip.pointer());
    if (finite) {
      Calls.check("set a cutoff", Native.setObjectiveLimit(api, scip.pointer(), value));
    }
    return finite;
  }

  /**
   * Solves. A count of {@link Long#MAX_VALUE} is no limit.
   *
   * @param nodesAfter from the value of a new best solution, how many further nodes to allow; if
   *     negative, the limit stays
   * @param watcher gets the figures now and then, on this thread
   */
  public ScipInstance.Outcome run(
      long nodes,
      long iterations,
      DoubleToLongFunction nodesAfter,
      Consumer<ScipInstance.Outcome> watcher,
      Stop stop) {
    Parameters parameters = scip.parameters();
    parameters.set("limits/totalnodes", nodes == Long.MAX_VALUE ? -1 : nodes);
    long perLp = iterations >= Integer.MAX_VALUE ? -1 : iterations;
    parameters.set("lp/iterlim", perLp);
    parameters.set("lp/rootiterlim", perLp);
    for (long pause = NODES_PER_LOOK; ; pause += NODES_PER_LOOK) {
      parameters.set("limits/nodes", pause);
      ScipInstance.Outcome now =
          scip.solve(stop, () -> Native.search(api, scip.pointer(), iterations, nodesAfter));
      if (now.status() != ScipStatus.NODELIMIT || now.iterations() >= iterations) {
        return now;
      }
      watcher.accept(now);
    }
  }

  /** Whether a solve has run to its end, so that no better solution exists. */
  public static boolean isExhausted(ScipInstance.Outcome end) {
    return end.status() == ScipStatus.OPTIMAL || end.status() == ScipStatus.INFEASIBLE;
  }
}
