package org.mirsep.scip.host;

import java.util.Arrays;
import java.util.Optional;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;

/**
 * What a solve has found out about the variables of the original problem, in the order of their
 * creation. Pseudocosts are {@linkplain ObjectiveMap minimised values} per unit, two for each
 * variable: down, then up. NaN stands for an unknown one.
 */
public final class UserHistory {
  private final Host host;
  private final Variables variables;

  /** For the solve that a node belongs to, until that is freed. */
  public UserHistory(FocusNode node) {
    host = node.host();
    variables = Variables.original(host);
  }

  /** The best solution, if there is one. Also between nodes, and as a run ends. */
  public Optional<double[]> best() {
    return variables.best(host);
  }

  public double[] pseudocosts(FocusNode node) {
    double scale = node.objectiveMap().scale();
    double[] costs =
        Calls.orFail(Native.pseudocosts(host.api(), node.scip(), variables.addresses()));
    return Arrays.stream(costs).map(cost -> cost * scale).toArray();
  }

  /** Has SCIP take pseudocosts as seen so many times, where it has seen none in this run. */
  public void suggestPseudocosts(FocusNode node, double[] costs, int times) {
    if (costs.length != 2 * variables.count()) {
      throw new IllegalArgumentException(
          costs.length + " pseudocosts do not fit " + variables.count() + " variables");
    }
    double scale = node.objectiveMap().scale();
    double[] scaled = Arrays.stream(costs).map(cost -> cost / scale).toArray();
    Calls.check(
        "suggest pseudocosts",
        Native.suggestPseudocosts(host.api(), node.scip(), variables.addresses(), scaled, times));
  }
}
