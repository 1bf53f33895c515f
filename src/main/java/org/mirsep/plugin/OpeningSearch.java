package org.mirsep.plugin;

import org.mirsep.closure.ClosureOutcome;
import org.mirsep.memory.Lesson.Verdict;
import org.mirsep.plugin.policy.Opening;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.ObjectiveMap;

/** Follows a search that a memory has started ahead of SCIP's separators, and SCIP after it. */
final class OpeningSearch {
  private final ObjectiveMap objective;
  private final int run;
  private volatile double first = Double.NaN;
  private volatile double reached = Double.NaN;
  private volatile double root = Double.NEGATIVE_INFINITY;
  private volatile double best = Double.POSITIVE_INFINITY;

  OpeningSearch(FocusNode node) {
    objective = node.objectiveMap();
    run = node.run();
  }

  /** Takes each of the search's outcomes, on any thread. */
  void note(ClosureOutcome outcome) {
    first = objective.toLevel(outcome.lpBound());
    reached = objective.toLevel(outcome.bound());
  }

  /** Follows SCIP's root and its solutions. */
  void observe(FocusNode node) {
    best = node.objectiveMap().toLevel(node.primalBound());
    if (node.isRoot() && node.run() == run) {
      root = objective.toLevel(node.dualBound());
    }
  }

  /** Takes the part of the solve's work that came after its first root. */
  Verdict verdict(double treeShare) {
    Opening opening = new Opening(first, reached, root, best, treeShare);
    if (opening.isOvertaken()) {
      return Verdict.OVERTAKEN;
    }
    return opening.hasKeptUp() ? Verdict.PAID : Verdict.UNPAID;
  }
}
