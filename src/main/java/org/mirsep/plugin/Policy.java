package org.mirsep.plugin;

import java.util.Comparator;
import java.util.List;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.mir.CutLimits;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;

/** What each effort may spend, and which cuts it hands to SCIP. */
final class Policy {
  /** The separator's time in a solve that has no limit at all. */
  private static final double DEFAULT_SECONDS = 60;

  /** One simplex iteration of SCIP, in the engine's steps: fixed, per line, and per non-zero. */
  private static final double ITERATION_WORK = 5000;

  private static final double LINE_WORK = 20;
  private static final double NON_ZERO_WORK = 3;

  /** In fewer steps, a look-ahead gets no further than its first LP. */
  private static final double LEAST_WORK = 1e6;

  private static final double LEAST_WORK_PER_NON_ZERO = 500;

  /** The look-ahead holds the LP several times over, and its cuts besides. */
  private static final double MEGABYTES_PER_NON_ZERO = 5e-4;

  /** Effort 0: cuts slow every node's LP, and the dense and badly scaled ones most. */
  private static final int FEW_CUTS = 20;

  private static final double CUTS_PER_ROW = 0.05;
  private static final int FEW_TERMS = 50;
  private static final double TERMS_PER_VARIABLE = 0.1;
  private static final double MILD_DYNAMISM = 1e4;
  private static final int EARLY_STALL = 3;

  /** Effort 1: SCIP's tolerances blur a wider range. */
  private static final double WIDE_DYNAMISM = 1e6;

  /** Without a solution, the gap is taken to be this share of the bound. */
  private static final double ASSUMED_GAP = 0.01;

  /** A smaller dual value is noise. */
  private static final double ZERO_DUAL = 1e-9;

  private final Settings settings;
  private final Mip lp;
  private final boolean strong;
  private final int mostCuts;

  /** Takes the number of cuts that earlier calls of this solve have handed over. */
  Policy(Settings settings, Mip lp, long earlierCuts) {
    this.settings = settings;
    this.lp = lp;
    strong = settings.whole(Setting.EFFORT) == 1;
    int few = (int) Math.max(0, FEW_CUTS + (long) (CUTS_PER_ROW * lp.rowCount()) - earlierCuts);
    mostCuts = settings.wholeOr(Setting.MAXCUTS, strong ? Integer.MAX_VALUE : few);
  }

  /** Whether SCIP may drop cuts that have long been slack. */
  boolean removable() {
    return !strong;
  }

  /** The time for this call, which leaves SCIP enough to solve its LP with the cuts. */
  double seconds(double leftInScip, double spent) {
    double unset = Double.isFinite(leftInScip) ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS;
    double own = settings.numberOr(Setting.TIMELIMIT, unset) - spent;
    double share = settings.number(Setting.TIMESHARE);
    return share == 0 ? 0 : Math.min(own, share * leftInScip);
  }

  double megabytesNeeded() {
    return MEGABYTES_PER_NON_ZERO * lp.rows().matrix().nonZeros();
  }

  /** The work for this call, or 0 if there is too little to start with, or no cut to give. */
  long work(long scipIterations, long spent) {
    if (strong) {
      return Long.MAX_VALUE;
    }
    if (mostCuts == 0) {
      return 0;
    }
    int nonZeros = lp.rows().matrix().nonZeros();
    double perIteration =
        ITERATION_WORK
            + LINE_WORK * (lp.rowCount() + lp.variableCount())
            + NON_ZERO_WORK * nonZeros;
    double work =
        1e6 * settings.number(Setting.MINWORK)
            + settings.number(Setting.WORKFACTOR) * perIteration * (double) scipIterations
            - (double) spent;
    return work > LEAST_WORK + LEAST_WORK_PER_NON_ZERO * nonZeros ? (long) work : 0;
  }

  SearchPlan options(long work) {
    int sparse = FEW_TERMS + (int) (TERMS_PER_VARIABLE * lp.variableCount());
    int terms = settings.wholeOr(Setting.MAXTERMS, strong ? Integer.MAX_VALUE : sparse);
    double dynamism =
        settings.numberOr(Setting.MAXDYNAMISM, strong ? WIDE_DYNAMISM : MILD_DYNAMISM);
    int rounds = settings.wholeOr(Setting.MAXROUNDS, Integer.MAX_VALUE);
    int stall = settings.wholeOr(Setting.STALLROUNDS, strong ? Integer.MAX_VALUE : EARLY_STALL);
    return settings
        .search()
        .withCutLimits(new CutLimits(terms, Math.max(1, dynamism)))
        .withBudget(new SearchPlan.Budget(rounds, work, stall));
  }

  /**
   * The tight cuts, weightiest first. Effort 0 takes only those that carry the bound, and none if
   * it hardly moved.
   */
  List<SplitCut> choose(ClosureOutcome outcome, double lpBound, double cutoff) {
    if (outcome.status() == ClosureOutcome.Status.INFEASIBLE) {
      return outcome.cuts().stream().map(KeptCut::cut).toList();
    }
    double gap = Math.min(cutoff - lpBound, ASSUMED_GAP * Math.max(1, Math.abs(lpBound)));
    double needed = strong ? Double.NEGATIVE_INFINITY : settings.number(Setting.MINGAIN) * gap;
    if (!(outcome.bound() - lpBound >= needed)) {
      return List.of();
    }
    return outcome.cuts().stream()
        .filter(kept -> strong || kept.dual() > ZERO_DUAL)
        .sorted(Comparator.comparingDouble(Policy::weight).reversed())
        .limit(mostCuts)
        .map(KeptCut::cut)
        .toList();
  }

  private static double weight(KeptCut kept) {
    return kept.dual() * kept.cut().inequality().terms().norm();
  }
}
