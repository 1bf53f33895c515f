package org.mirsep.plugin.search;

import java.util.List;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.report.StatisticsTable;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.ObjectiveMap;
import org.mirsep.scip.host.Separator.Result;

/**
 * Gives SCIP all its cuts and bounds, counts them, and tells the log. An offer must be of a search
 * that {@linkplain ClosureSearch#fits fits} the node.
 */
public final class CutTransfer {
  private final Host host;
  private final StatisticsRecorder statistics;
  private double carriedBound = Double.NEGATIVE_INFINITY;

  public CutTransfer(Host host, StatisticsRecorder statistics) {
    this.host = host;
    this.statistics = statistics;
  }

  /** Adds cuts that stay in the LP. */
  Result keepInLp(FocusNode node, CutOffer offer) {
    boolean all = offer.cuts().size() == offer.outcome().cuts().size();
    List<Inequality> cuts = newRows(node, offer, all);
    return cuts.isEmpty()
        ? Result.DID_NOT_FIND
        : node.add(lp(offer), cuts, offer.search().rank(offer.cuts()));
  }

  /** Adds cuts that SCIP may drop while they are slack, and gets back where they are violated. */
  Result addRows(FocusNode node, CutOffer offer) {
    List<Inequality> cuts = newRows(node, offer, node.isEffectiveRoot());
    if (cuts.isEmpty()) {
      return Result.DID_NOT_RUN;
    }
    node.raiseBound(node.objectiveMap().toPresolved(offer.bound()));
    return node.addPooled(lp(offer), cuts, offer.search().rank(offer.cuts()));
  }

  /** Gives the root after a restart the bound of the cuts, some of which it may have lost. */
  void completeRestart(FocusNode node) {
    if (isCarryingBound() && node.isRoot()) {
      node.raiseBound(node.objectiveMap().toPresolved(carriedBound));
      carriedBound = Double.NEGATIVE_INFINITY;
    }
  }

  /** Whether the bound of the last restart has not reached a root yet. */
  boolean isCarryingBound() {
    return carriedBound > Double.NEGATIVE_INFINITY;
  }

  /**
   * The cuts that SCIP has not had yet, which from now on count as handed over.
   *
   * @param global whether SCIP's dual bound becomes the offer's
   */
  private List<Inequality> newRows(FocusNode node, CutOffer offer, boolean global) {
    ClosureSearch search = offer.search();
    List<Inequality> cuts = search.unsent(offer.cuts()).stream().filter(node::keepsIntact).toList();
    if (!cuts.isEmpty()) {
      search.verify(offer.outcome());
      search.sent(cuts);
      statistics.handed(cuts.size(), false);
      report(node, cuts.size() + " cuts", global ? offer.bound() : Double.NEGATIVE_INFINITY);
    }
    return cuts;
  }

  /** Restarts SCIP with cuts as constraints, and returns whether it did. */
  boolean restart(FocusNode node, CutOffer offer) {
    List<Inequality> cuts =
        offer.inequalities().stream()
            .filter(node.outlivesRestart().and(node::keepsIntact))
            .toList();
    if (cuts.isEmpty() || !node.mayRestart()) {
      return false;
    }
    offer.search().verify(offer.outcome());
    statistics.handed(cuts.size(), true);
    report(node, cuts.size() + " cuts and a restart", offer.bound());
    carriedBound = offer.bound();
    node.restartWith(lp(offer), cuts);
    return true;
  }

  /** Restarts SCIP without the cuts from a batch on, where {@link FocusNode#restart} is allowed. */
  void takeBack(FocusNode node, long batch) {
    statistics.handed(0, true);
    Log.line(host, "a restart without the last cuts, which have not paid");
    node.restartWithout(batch);
  }

  /** Ends a solve whose cutoff a minimised value has reached. */
  Result closeTree(FocusNode node, double bound, Reason why) {
    report(node, "no better solution exists", bound);
    statistics.explain(why);
    return node.closeTree();
  }

  /** Gives the effective root a bound without its cuts. */
  void raise(FocusNode node, double bound, String origin) {
    report(node, origin, bound);
    node.raiseBound(node.objectiveMap().toPresolved(bound));
  }

  /** The same below the root, where {@link FocusNode#restart} must be allowed. */
  void restart(FocusNode node, double bound, String origin) {
    statistics.handed(0, true);
    report(node, origin + " and a restart", bound);
    carriedBound = bound;
    node.restart();
  }

  private static Mip lp(CutOffer offer) {
    return offer.search().snapshot().lp();
  }

  private void report(FocusNode node, String what, double bound) {
    ObjectiveMap objective = node.objectiveMap();
    double before = objective.toMinimised(node.dualBound());
    double after = Math.max(before, Math.min(bound, objective.toMinimised(node.cutoff())));
    if (after > before) {
      statistics.raised(after - before);
    }
    Log.line(
        host,
        "%s, dual bound %s -> %s"
            .formatted(
                what,
                StatisticsTable.number(objective.toUser(before)),
                StatisticsTable.number(objective.toUser(after))));
  }
}
