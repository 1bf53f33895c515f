package org.mirsep.scip.host;

import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;

/** The solutions of a transformed problem, 0 being the best, on the original variables. */
public final class StoredSolutions {
  /** Relative to an objective value, a smaller difference is the rounding of a sum. */
  private static final double OBJECTIVE_NOISE = 1e-10;

  private final long api;
  private final Host host;

  /** A solution with its own objective value. */
  public record Solution(double objective, double[] values) {}

  public StoredSolutions(Host host) {
    api = host.api();
    this.host = host;
  }

  public int count() {
    return Native.getNSols(api, host.pointer());
  }

  /** In the order in which the variables were created. */
  public double[] values(int position) {
    return Calls.orFail(Native.solution(api, host.pointer(), stored(position)));
  }

  /**
   * SCIP's figure for a solution. It stems from the presolved and rescaled objective, and beside
   * large costs it can be off by hundreds.
   */
  public double scipsObjective(int position) {
    return FlatMip.widen(
        Native.objective(api, host.pointer(), stored(position)),
        Native.infinity(api, host.pointer()));
  }

  public Solution get(int position) {
    double[] values = values(position);
    double reported = scipsObjective(position);
    double own =
        SparseVector.ofDense(Calls.orFail(Native.costs(api, host.pointer()))).dot(values)
            + Native.getOrigObjoffset(api, host.pointer());
    double noise = OBJECTIVE_NOISE * Math.max(1, Math.abs(reported));
    return new Solution(Math.abs(own - reported) > noise ? own : reported, values);
  }

  private int stored(int position) {
    if (position < 0 || position >= count()) {
      throw new ScipException("SCIP could not give solution " + position + " of " + count());
    }
    return position;
  }
}
