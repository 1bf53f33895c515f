package org.mirsep.scip.solve;

import java.util.function.DoublePredicate;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Variables;

/** Seeks solutions in a part of an instance's problem, once and in place of a solve. */
public final class NeighbourhoodSearch {
  private static final int FIRST_CHOICE = Integer.MAX_VALUE / 4;

  /**
   * What a search has taken.
   *
   * @param part of the variables, which presolving has left
   * @param exhausted whether it has left no better solution within its bounds
   */
  public record Effort(long iterations, double part, boolean exhausted) {}

  private final ScipInstance scip;
  private final Variables variables;

  /** For original variables, before the problem is transformed. */
  public NeighbourhoodSearch(ScipInstance scip, Variables variables) {
    this.scip = scip;
    this.variables = variables;
  }

  /** Takes the settings of SCIP's own neighbourhood searches, which suit many short ones. */
  NeighbourhoodSearch light() {
    Calls.run("set up a search", () -> Native.lighten(scip.host().api(), scip.pointer()));
    Parameters parameters = scip.parameters();
    parameters.set("presolving/maxrestarts", 0);
    parameters.set("nodeselection/estimate/stdpriority", FIRST_CHOICE);
    parameters.set("branching/inference/priority", FIRST_CHOICE);
    return this;
  }

  /**
   * An error of SCIP's just ends the search.
   *
   * @param enough whether a solution of this value ends it
   */
  public Effort run(Neighbourhood part, long iterations, DoublePredicate enough, Stop stop) {
    variables.narrow(scip.host(), part.lower(), part.upper());
    try {
      ScipInstance.Outcome end =
          new LimitedSolve(scip)
              .run(
                  1 + iterations / FocusNode.ITERATIONS_PER_NODE,
                  iterations,
                  value -> enough.test(value) ? 0 : -1,
                  now -> {},
                  stop);
      double left = Native.getNVars(scip.host().api(), scip.pointer());
      return new Effort(
          Math.max(end.iterations(), FocusNode.ITERATIONS_PER_NODE * end.nodes()),
          Math.min(1, left / Math.max(1, variables.count())),
          LimitedSolve.isExhausted(end));
    } catch (ScipException e) {
      return new Effort(iterations, 1, false);
    }
  }
}
