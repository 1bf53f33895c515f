package org.mirsep.scip.solve;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.host.StoredSolutions;

/**
 * A solve that can be followed. A listener hears of each better solution at once, and of other
 * progress now and then. Another thread can take the result while SCIP still presolves, since some
 * presolvers heed neither the time limit nor an interrupt.
 */
public final class FollowedSolve {
  /** Between reports without a solution. SCIP may pass over all open nodes for its dual bound. */
  private static final double PAUSE_SECONDS = 0.1;

  /**
   * Bounds are in the problem's sense, and neither ever gets worse.
   *
   * @param solution the best one, if it is new since the last report
   */
  public record Report(
      long nodes, double primalBound, double dualBound, Optional<double[]> solution) {}

  private final ScipInstance scip;
  private final long api;
  private volatile @Nullable Incumbent early;

  /** Both bounds are those of a minimisation. */
  private double primal = Double.POSITIVE_INFINITY;

  private double dual = Double.NEGATIVE_INFINITY;

  /** That of the solution for which SCIP has the primal bound. */
  private double ownValue = Double.POSITIVE_INFINITY;

  private Stop pause = Stop.after(0);

  /** For an instance that has not transformed a problem, and once for each. */
  public FollowedSolve(ScipInstance scip) {
    this.scip = scip;
    api = scip.host().api();
    Calls.run("include an event handler", () -> Native.prepareListening(api, scip.pointer()));
  }

  /**
   * As {@link ScipInstance#solve}.
   *
   * @param firstNamed as for {@link ScipInstance#incumbent}
   * @param listener its last report has the outcome's figures
   */
  public ScipInstance.Outcome solve(
      Stop stop, int firstNamed, @Nullable Consumer<Report> listener) {
    Runnable onEvent =
        () -> {
          if (isEarly()) {
            early = scip.incumbent(firstNamed).orElse(null);
          }
          if (listener != null) {
            scip.host().failures().guard(() -> reportIfDue(listener, false), 0);
          }
        };
    ScipInstance.Outcome outcome =
        scip.solve(
            stop, () -> Native.solveListening(api, scip.pointer(), listener != null, onEvent));
    if (listener != null) {
      reportIfDue(listener, true);
    }
    return outcome;
  }

  /**
   * Whether {@link #earlyBest} is all that SCIP has, as its search has not begun. Any thread may
   * ask, as long as none discards the solve or closes the instance.
   */
  public boolean isEarly() {
    int stage = Native.getStage(api, scip.pointer());
    return stage < Native.STAGE_TRANSFORMED
        || (stage < Native.STAGE_SOLVING && Native.getNTotalNodes(api, scip.pointer()) == 0);
  }

  /** The best solution from before the search, for any thread. */
  public Optional<Incumbent> earlyBest() {
    return Optional.ofNullable(early);
  }

  private int reportIfDue(Consumer<Report> listener, boolean last) {
    long pointer = scip.pointer();
    int sense = Native.getObjsense(api, pointer);
    double infinity = Native.infinity(api, pointer);
    StoredSolutions stored = scip.solutions();
    double best = stored.count() == 0 ? primal : sense * stored.scipsObjective(0);
    boolean improved = best < primal;
    if (improved || last || pause.requested()) {
      Optional<double[]> solution = Optional.empty();
      if (improved) {
        StoredSolutions.Solution found = stored.get(0);
        primal = best;
        ownValue = sense * found.objective();
        solution = Optional.of(found.values());
      }
      double bound = sense * FlatMip.widen(Native.getDualbound(api, pointer), infinity);
      dual = Math.min(primal, Math.max(dual, bound));
      double shown = dual == primal ? ownValue : Math.min(ownValue, dual);
      long nodes = Native.getNTotalNodes(api, pointer);
      listener.accept(new Report(nodes, sense * ownValue, sense * shown, solution));
      pause = Stop.after(PAUSE_SECONDS);
    }
    return 0;
  }
}
