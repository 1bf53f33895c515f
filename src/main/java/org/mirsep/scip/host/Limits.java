package org.mirsep.scip.host;

import java.util.stream.Stream;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;

/** What the user's limits mean for a bound that comes from outside SCIP's tree. */
public final class Limits {
  private Limits() {}

  /** Whether the solve is to end after some number of nodes. */
  public static boolean countNodes(Parameters parameters) {
    return Stream.of("nodes", "totalnodes", "stallnodes")
        .anyMatch(name -> parameters.number("limits/" + name) >= 0);
  }

  /**
   * Whether a dual bound of this minimised value would end the solve at a limit on the gap or the
   * bound.
   */
  public static boolean areMetBy(FocusNode node, double minimised) {
    Parameters parameters = node.host().parameters();
    ObjectiveMap objective = node.objectiveMap();
    double primal = objective.toMinimised(node.primalBound());
    double gap = primal - minimised;
    double base = primal * minimised > 0 ? Math.min(Math.abs(primal), Math.abs(minimised)) : 0;
    double target = parameters.has("limits/dual") ? parameters.number("limits/dual") : Double.NaN;
    boolean hasTarget = Math.abs(target) < Native.infinity(node.host().api(), node.scip());
    return gap < parameters.number("limits/absgap")
        || gap < parameters.number("limits/gap") * base
        || (hasTarget && minimised >= objective.sense() * target);
  }
}
