package org.mirsep.plugin;

import java.util.List;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.ObjectiveMap;
import org.mirsep.scip.Separator.Result;

/**
 * The only writer to SCIP. Each method takes a search that {@linkplain Search#fits fits} the node,
 * and one of its outcomes; it counts what SCIP gets, and tells the log.
 */
final class CutTransfer {
  /** Relative to the bound: ten times the duality gap that the master LP accepts. */
  private static final double BOUND_MARGIN = 1e-6;

  private final Host host;
  private final StatisticsRecorder statistics;

  CutTransfer(Host host, StatisticsRecorder statistics) {
    this.host = host;
    this.statistics = statistics;
  }

  /** The level that an outcome proves, less the master's tolerance. */
  static double safeBound(Search search, ClosureOutcome outcome) {
    double bound = outcome.bound();
    if (Double.isNaN(bound)) {
      return Double.NEGATIVE_INFINITY;
    }
    double margin = Double.isFinite(bound) ? BOUND_MARGIN * Math.max(1, Math.abs(bound)) : 0;
    return search.objective().toLevel(bound - margin);
  }

  /** Adds cuts that stay in the LP. */
  Result keepInLp(FocusNode node, Search search, ClosureOutcome outcome, List<KeptCut> chosen) {
    search.verify(outcome);
    List<Inequality> cuts = search.unsent(chosen).stream().filter(node::keepsIntact).toList();
    if (!cuts.isEmpty()) {
      report(node, search, cuts.size(), safeBound(search, outcome), false);
    }
    return node.add(search.snapshot().lp(), cuts, search.rank(chosen), false);
  }

  /** Adds cuts that SCIP may drop while they are slack. */
  Result addRows(FocusNode node, Search search, ClosureOutcome outcome, List<KeptCut> chosen) {
    List<Inequality> cuts = search.unsent(chosen).stream().filter(node::keepsIntact).toList();
    if (cuts.isEmpty()) {
      return Result.DID_NOT_FIND;
    }
    search.verify(outcome);
    search.sent(cuts);
    double bound = safeBound(search, outcome);
    report(node, search, cuts.size(), node.isRoot() ? bound : Double.NEGATIVE_INFINITY, false);
    if (node.isRoot()) {
      node.raiseBound(search.objective().toPresolved(bound));
    }
    Mip lp = search.snapshot().lp();
    return node.isRoot()
        ? node.add(lp, cuts, search.rank(chosen), true)
        : node.addPooled(lp, cuts, search.rank(chosen), -1);
  }

  /** Restarts SCIP with cuts as constraints, and returns whether it did. */
  boolean restart(FocusNode node, Search search, ClosureOutcome outcome, List<KeptCut> chosen) {
    List<Inequality> cuts =
        chosen.stream()
            .map(kept -> kept.cut().inequality())
            .filter(node.outlivesRestart().and(node::keepsIntact))
            .toList();
    if (cuts.isEmpty() || !node.mayRestart()) {
      return false;
    }
    search.verify(outcome);
    report(node, search, cuts.size(), safeBound(search, outcome), true);
    node.restartWith(search.snapshot().lp(), cuts);
    return true;
  }

  /** Ends a solve whose cutoff the outcome's bound has passed. */
  Result closeTree(FocusNode node, Search search, ClosureOutcome outcome) {
    search.verify(outcome);
    report(node, search, 0, search.objective().toLevel(node.cutoff()), false);
    statistics.explain(Reason.GAP_CLOSED);
    return node.closeTree();
  }

  private void report(FocusNode node, Search search, int cuts, double bound, boolean restart) {
    ObjectiveMap objective = search.objective();
    double before = objective.toLevel(node.dualBound());
    double after = Math.max(before, Math.min(bound, objective.toLevel(node.cutoff())));
    statistics.handed(cuts, restart);
    if (after > before) {
      statistics.raised(after - before);
    }
    host.mention(
        Plugin.NAME
            + ": "
            + cuts
            + (restart ? " cuts and a restart" : " cuts")
            + ", dual bound "
            + StatisticsTable.number(objective.toUser(before))
            + " -> "
            + StatisticsTable.number(objective.toUser(after)));
  }
}
