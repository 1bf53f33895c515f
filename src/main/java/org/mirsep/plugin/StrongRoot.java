package org.mirsep.plugin;

import java.util.List;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Inequality;
import org.mirsep.model.Stop;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.Separator.Result;

/**
 * Effort 1: each call at the root searches to the end, and SCIP gets all the tight cuts for good.
 */
final class StrongRoot implements Effort {
  private final Host host;
  private final Account account;
  private int fruitlessRun;

  StrongRoot(Host host, Account account) {
    this.host = host;
    this.account = account;
  }

  @Override
  public Result call(FocusNode node, boolean early) {
    if (early || !node.isRoot() || node.run() == fruitlessRun || !node.isSeparable()) {
      return Result.DID_NOT_RUN;
    }
    Policy policy = Policy.of(host);
    int threads = policy.settings().search().threads();
    double seconds = policy.seconds(node.secondsLeft(threads), account.seconds());
    if (!account.admits(node, seconds)) {
      return Result.DID_NOT_RUN;
    }
    Stop stop = Stop.after(seconds).or(node::isInterrupted);
    account.called();
    Plugin.log().debug("mirsep: looking ahead for up to {} s", seconds);
    try (Search search = new Search(node, policy, host.library())) {
      search.advance(Long.MAX_VALUE, policy.rounds(), node.cutoff(), stop);
      ClosureOutcome outcome = search.outcome().orElseThrow();
      search.verify(outcome);
      List<KeptCut> chosen = policy.choose(outcome);
      List<Inequality> cuts = search.unsent(chosen).stream().filter(node::keepsIntact).toList();
      Plugin.log()
          .debug(
              "mirsep: {} cuts raise the bound from {} to {} ({} after {} rounds, {} s)",
              cuts.size(),
              node.lpBound(),
              outcome.bound(),
              outcome.status(),
              outcome.rounds(),
              stop.elapsed());
      fruitlessRun = cuts.isEmpty() ? node.run() : fruitlessRun;
      account.handed(cuts.size(), false);
      return node.add(search.snapshot().lp(), cuts, search.rank(chosen), false);
    } finally {
      account.spent(stop.elapsed());
    }
  }
}
