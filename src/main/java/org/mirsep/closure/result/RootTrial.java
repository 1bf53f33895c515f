package org.mirsep.closure.result;

import java.util.List;
import java.util.function.Function;
import org.mirsep.backend.Backend.Root;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;

/**
 * Tries cuts on a solver's root node. Its own cuts often reach as far, and further rows then only
 * slow it down: HiGHS was faster without the cuts on three of four models where the trial failed.
 */
public final class RootTrial {
  /** Cuts must close this part of the gap that the solver's root leaves without them. */
  private static final double LEAST_SHARE = 0.5;

  /** Relative to the bound, a smaller difference is the LP's noise. */
  private static final double BOUND_TOLERANCE = 1e-6;

  private RootTrial() {}

  /**
   * Whether the cuts of a choice take the root far enough beyond its own. The first solutions are
   * poor, so the gap counts as no more than the bound has risen. A root that is cut short counts
   * with what it has reached.
   */
  public static boolean passes(
      Mip model, ClosureOutcome outcome, CutThinning.Choice choice, Function<Mip, Root> solver) {
    if (choice.cuts().isEmpty() || !Double.isFinite(choice.bound())) {
      return true;
    }
    double sign = model.objective().sign();
    double first = sign * outcome.lpBound();
    double noise = BOUND_TOLERANCE * Math.max(1, Math.abs(first));
    List<Inequality> cuts =
        choice.cuts().stream().mapToObj(k -> outcome.cuts().get(k).cut().inequality()).toList();
    Root with = solver.apply(model.withRows(cuts));
    double reached = Math.max(sign * choice.bound(), sign * with.dualBound());
    if (reached >= sign * with.primalBound() - noise) {
      return true;
    }
    Root without = solver.apply(model);
    double own = Math.max(first, sign * without.dualBound());
    double best = Math.min(sign * with.primalBound(), sign * without.primalBound());
    return reached - own > Math.max(noise, LEAST_SHARE * Math.min(best - own, own - first));
  }
}
