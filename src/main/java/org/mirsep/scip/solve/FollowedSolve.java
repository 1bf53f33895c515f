package org.mirsep.scip.solve;

import java.util.Optional;
import java.util.function.Consumer;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;

/** A solve that tells of each better solution at once, and of its other progress now and then. */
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
  private final Consumer<Report> listener;
  private final CallbackGuard guard;

  /** 1 to minimise, and −1 to maximise. The two bounds are multiplied by it. */
  private final int sense;

  private double primal = Double.POSITIVE_INFINITY;
  private double dual = Double.NEGATIVE_INFINITY;
  private Stop pause = Stop.after(0);

  /** For an instance that has a problem and has not transformed it, and once for each. */
  public FollowedSolve(ScipInstance scip, Consumer<Report> listener, CallbackGuard guard) {
    this.scip = scip;
    this.listener = listener;
    this.guard = guard;
    api = scip.host().api();
    sense = Native.getObjsense(api, scip.untransformed());
    Calls.run("include an event handler", () -> Native.prepareListening(api, scip.pointer()));
  }

  /** As {@link ScipInstance#solve}. The last report has the outcome's figures. */
  public ScipInstance.Outcome solve(Stop stop) {
    ScipInstance.Outcome outcome =
        scip.solve(
            stop, () -> Native.solveListening(api, scip.pointer(), true, () -> report(false)));
    report(true);
    return outcome;
  }

  private void report(boolean last) {
    guard.call(() -> reportIfDue(last), 0);
  }

  private int reportIfDue(boolean last) {
    long pointer = scip.pointer();
    double infinity = Native.infinity(api, pointer);
    double best =
        Native.getNSols(api, pointer) == 0
            ? primal
            : sense * FlatMip.widen(Native.bestObjective(api, pointer), infinity);
    boolean improved = best < primal;
    if (improved || last || pause.requested()) {
      primal = Math.min(primal, best);
      double bound = sense * FlatMip.widen(Native.getDualbound(api, pointer), infinity);
      dual = Math.min(primal, Math.max(dual, bound));
      Optional<double[]> solution = improved ? Optional.of(scip.solution(0)) : Optional.empty();
      long nodes = Native.getNTotalNodes(api, pointer);
      listener.accept(new Report(nodes, sense * primal, sense * dual, solution));
      pause = Stop.after(PAUSE_SECONDS);
    }
    return 0;
  }
}
