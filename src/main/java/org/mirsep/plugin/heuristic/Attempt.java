package org.mirsep.plugin.heuristic;

import org.mirsep.cost.ScipCost;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.solve.NeighbourhoodSearch;
import org.mirsep.scip.solve.ProblemCopy;

/**
 * What one search of a neighbourhood has come to.
 *
 * @param exhausted whether the neighbourhood has no better solution
 * @param found whether SCIP has taken a better one
 */
record Attempt(double work, boolean exhausted, boolean found) {
  /**
   * Makes attempts for one heuristic.
   *
   * @param where its solutions lie, for the log
   */
  record Maker(FocusNode node, StatisticsRecorder statistics, String where, Stop stop) {
    /** Searches a copy for about so much work, and offers SCIP its best solution. */
    Attempt search(ProblemCopy copy, Neighbourhood part, double work) {
      int lines = node.counts().lines();
      NeighbourhoodSearch.Effort spent =
          copy.search(part, (long) (work / ScipCost.iteration(lines)), stop);
      boolean found = copy.best().filter(point -> copy.offerTo(node, point)).isPresent();
      if (found) {
        statistics.solved();
        Log.solution(node.host(), node, where);
      }
      double iterationWork = ScipCost.iteration((int) (lines * spent.part()));
      return new Attempt(iterationWork * (double) spent.iterations(), spent.exhausted(), found);
    }
  }
}
