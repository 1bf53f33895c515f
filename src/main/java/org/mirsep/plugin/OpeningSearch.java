package org.mirsep.plugin;

import org.mirsep.closure.ClosureOutcome;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.ObjectiveMap;

/**
 * Judges a search that a memory has started ahead of SCIP's separators. SCIP takes any cuts at that
 * stage, so they have paid only if they raised the root's bound more than SCIP then did.
 */
final class OpeningSearch {
  private final ObjectiveMap objective;
  private final int run;
  private volatile double first = Double.NaN;
  private volatile double reached = Double.NaN;
  private volatile double root = Double.NEGATIVE_INFINITY;

  OpeningSearch(FocusNode node) {
    objective = node.objectiveMap();
    run = node.run();
  }

  /** Takes each of the search's outcomes, on any thread. */
  void note(ClosureOutcome outcome) {
    first = objective.toLevel(outcome.lpBound());
    reached = objective.toLevel(outcome.bound());
  }

  /** Follows SCIP's root. */
  void observe(FocusNode node) {
    if (node.isRoot() && node.run() == run) {
      root = objective.toLevel(node.dualBound());
    }
  }

  boolean hasKeptUp() {
    return reached >= root || root - reached <= reached - first;
  }
}
