package org.mirsep.plugin;

import java.util.List;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Inequality;
import org.mirsep.plugin.Account.Idle;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Separator.Result;

/**
 * Effort 0: gives SCIP the search's bound if that is the better one, and its cuts when they pay: as
 * rows at the root, and by a restart from the tree.
 */
final class Handover {
  /** Relative to the bound: ten times the duality gap that the master LP accepts. */
  private static final double BOUND_MARGIN = 1e-6;

  /** The solve's time grows by this factor between restarts. */
  private static final double RESTART_SPACING = 2;

  /** A new tree needs this part of the time so far to be of use. */
  private static final double RESTART_ROOM = 0.5;

  /** From this part of a time limit on, any call may be the last. */
  private static final double LATE_PART = 0.6;

  private final Account account;
  private double restartedAt;
  private int spentRun;

  Handover(Account account) {
    this.account = account;
  }

  /** Returns the bound that SCIP now has at least. */
  double passBound(FocusNode node, Search search, Standing now) {
    ClosureOutcome outcome = search.outcome().orElse(null);
    if (outcome == null || outcome.cuts().isEmpty()) {
      return now.tree();
    }
    double bound = outcome.bound() - BOUND_MARGIN * Math.max(1, Math.abs(outcome.bound()));
    // Nodes that share one bound mislead SCIP's branching, so a tree that lives on gets it last.
    boolean due =
        node.isRoot() || node.run() == spentRun || node.seconds() > LATE_PART * node.timeLimit();
    if (!due || !(bound > now.tree())) {
      return now.tree();
    }
    search.verify(outcome);
    node.raiseBound(bound);
    return node.dualBound();
  }

  /**
   * Hands over the cuts if they pay.
   *
   * @param age the seconds of the solve so far, by the {@link WorkMeter}
   */
  Result passCuts(FocusNode node, Search search, Policy policy, Standing now, double age) {
    ClosureOutcome outcome = search.outcome().orElse(null);
    if (outcome == null || now.lead() <= BOUND_MARGIN * Math.max(1, Math.abs(now.root()))) {
      return Result.DID_NOT_FIND;
    }
    List<KeptCut> chosen = policy.choose(outcome);
    List<Inequality> cuts = search.unsent(chosen).stream().filter(node::keepsIntact).toList();
    if (cuts.isEmpty() || node.run() == spentRun || !node.matches(search.snapshot())) {
      return Result.DID_NOT_FIND;
    }
    double growth = cuts.stream().mapToDouble(cut -> cut.terms().size()).sum() / search.nonZeros();
    boolean pays =
        now.lead() >= policy.settings().number(Setting.MINGAIN) * now.cappedGap()
            && Payoff.paysForNodes(now, growth)
            && (node.isRoot() || (Payoff.outrunsTree(now) && hasRoom(node, age)));
    Plugin.log()
        .debug(
            "mirsep: {} cuts would add {} to the LP's non-zeros; pays: {}",
            cuts.size(),
            growth,
            pays);
    if (!pays && now.search() < now.cutoff()) {
      account.explain(Idle.TOO_DEAR);
      return Result.DID_NOT_FIND;
    }
    search.verify(outcome);
    search.sent(cuts);
    account.handed(cuts.size(), !node.isRoot());
    if (node.isRoot()) {
      return node.add(search.snapshot().lp(), cuts, search.rank(chosen), true);
    }
    restartedAt = age;
    spentRun = node.run();
    node.restartWith(search.snapshot().lp(), cuts);
    return Result.DID_NOT_FIND;
  }

  private boolean hasRoom(FocusNode node, double age) {
    return age >= RESTART_SPACING * restartedAt
        && node.timeLimit() - node.seconds() >= RESTART_ROOM * node.seconds();
  }
}
