package org.mirsep.plugin.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.mir.CutLimits;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.settings.Settings;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;

/** What the parameters allow a search, and which of its cuts SCIP may get. */
public record SearchLimits(Settings settings) {
  /** The time of effort 1, unless the user has set both it and SCIP's limit. */
  private static final double DEFAULT_SECONDS = 60;

  /** A search holds the LP several times over, and its cuts besides. */
  private static final double MEGABYTES_PER_NON_ZERO = 5e-4;

  /** SCIP's tolerances blur a wider range. */
  private static final double DYNAMISM = 1e6;

  /** A cut with less of the bound has it from noise. */
  private static final double ZERO_WEIGHT = 1e-9;

  /** Reads the parameters as they are now. */
  public static SearchLimits of(Host host) {
    return new SearchLimits(Settings.read(host.parameters()));
  }

  /** Whether effort 0 searches beside SCIP, on all threads but SCIP's own. */
  boolean isBeside() {
    return settings.search().threads() > 1;
  }

  private boolean isStrong() {
    return settings.isRootEffort();
  }

  /** Whether the user wants effort 0 to search before SCIP has shown the model to be hard. */
  public boolean isEager() {
    return !settings.isDelayed() || settings.number(Setting.MINWORK) > 0 || !adapts();
  }

  /** Whether effort 0 earns its share of the work, and has no fixed one. */
  boolean adapts() {
    return settings.number(Setting.WORKFACTOR) < 0;
  }

  /** The steps that effort 0 has whatever it gains, once SCIP has done so many. */
  double grantedSteps(double scipSteps) {
    return 1e6 * settings.number(Setting.MINWORK)
        + settings.numberOr(Setting.WORKFACTOR, 0) * scipSteps;
  }

  /** The wall time that the plugin's own limit leaves, once so much is spent. */
  public double ownSeconds(double spent, boolean scipHasLimit) {
    boolean usersChoice = scipHasLimit && settings.whole(Setting.EFFORT) == 1;
    double unset = isStrong() && !usersChoice ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY;
    return settings.number(Setting.TIMESHARE) == 0
        ? 0
        : settings.numberOr(Setting.TIMELIMIT, unset) - spent;
  }

  /** The end of this call's work, which leaves SCIP enough time to solve its LP with the cuts. */
  Stop stop(FocusNode node, double leftInScip, double spent) {
    boolean limited = Double.isFinite(leftInScip);
    double share = limited ? settings.number(Setting.TIMESHARE) * leftInScip : leftInScip;
    return node.stopAfter(ownSeconds(spent, limited), share);
  }

  /** What keeps a search of so many seconds from beginning, if anything. */
  public static Optional<Reason> obstacle(FocusNode node, double seconds) {
    double megabytes = megabytes(node.counts().nonZeros());
    if (node.megabytesLeft() < megabytes) {
      return Optional.of(Reason.MEMORY);
    }
    if ((double) (Runtime.getRuntime().maxMemory() >> 20) < megabytes) {
      return Optional.of(Reason.HEAP);
    }
    return seconds > 0 ? Optional.empty() : Optional.of(Reason.NO_BUDGET);
  }

  static double megabytes(long nonZeros) {
    return MEGABYTES_PER_NON_ZERO * (double) nonZeros;
  }

  /** The length of a cut that is short beside the model's own rows. */
  static int shortCut(FocusNode.Snapshot snapshot) {
    int[] ranks = snapshot.ranks();
    IntStream own = IntStream.range(0, ranks.length).filter(i -> ranks[i] == 0);
    return CutLimits.shortCut(snapshot.lp().rows().matrix(), own);
  }

  public int rank() {
    int rank = settings.wholeOr(Setting.RANK, Integer.MAX_VALUE);
    return rank > 0 ? rank : isStrong() ? 1 : Integer.MAX_VALUE;
  }

  int rounds() {
    return settings.wholeOr(Setting.MAXROUNDS, Integer.MAX_VALUE);
  }

  /**
   * The plan of a search.
   *
   * @param rowRank the highest rank among the rows that it combines
   * @param ownTerms the most non-zeros in a cut, where the user has set no limit
   */
  SearchPlan plan(int rowRank, int ownTerms) {
    int terms = settings.wholeOr(Setting.MAXTERMS, ownTerms);
    double dynamism = settings.numberOr(Setting.MAXDYNAMISM, DYNAMISM);
    int stall = settings.wholeOr(Setting.STALLROUNDS, Integer.MAX_VALUE);
    SearchPlan plan = settings.search();
    return plan.withCutLimits(new CutLimits(terms, Math.max(1, dynamism)))
        .withBudget(new SearchPlan.Budget(Integer.MAX_VALUE, Long.MAX_VALUE, stall))
        .withRank(rank() == Integer.MAX_VALUE ? rank() : rank() - rowRank)
        .withThreads(isStrong() ? plan.threads() : Math.max(1, plan.threads() - 1));
  }

  /** The tight cuts, weightiest first. Effort 0 takes only those that carry the bound. */
  List<KeptCut> choose(ClosureOutcome outcome) {
    if (outcome.status() == ClosureOutcome.Status.INFEASIBLE) {
      return outcome.cuts();
    }
    boolean all = isStrong();
    return outcome.cuts().stream()
        .filter(kept -> all || kept.weight() > ZERO_WEIGHT)
        .sorted(KeptCut.WEIGHTIEST_FIRST)
        .limit(settings.wholeOr(Setting.MAXCUTS, Integer.MAX_VALUE))
        .toList();
  }
}
