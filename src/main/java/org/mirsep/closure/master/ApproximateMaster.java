package org.mirsep.closure.master;

import java.util.Arrays;
import java.util.List;
import org.mirsep.cost.SweepCost;
import org.mirsep.lp.sweep.SweepMethod;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/**
 * The master LP, solved roughly by {@link SweepMethod}. It gives points and duals, but no bound.
 */
public final class ApproximateMaster {
  private final Mip model;
  private final SweepMethod method;
  private double[] duals = new double[0];
  private long work;

  public ApproximateMaster(Mip model, double[] variableScales) {
    this.model = model;
    method = new SweepMethod(model.objective().minimisedCosts(), model.variables(), variableScales);
  }

  /** Goes on from an optimum. The further rows have their duals. */
  public void restart(LpSolution optimum) {
    method.restart(optimum.primal());
    duals = Arrays.copyOf(optimum.duals(), model.rowCount());
  }

  /** Improves the solution until its error is small enough, or about so much work is done. */
  public SweepMethod.Estimate improve(
      List<? extends MasterRow> rows, double enough, long most, Stop stop) {
    Mip.Rows all = model.withRows(rows.stream().map(MasterRow::inequality).toList()).rows();
    work += SweepCost.copyRows(all.matrix().nonZeros());
    double[] multipliers = MasterRow.duals(duals, rows);
    SweepMethod.Estimate estimate = method.improve(all, multipliers, enough, most, stop);
    duals = Arrays.copyOf(multipliers, duals.length);
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r).estimated(multipliers[duals.length + r]);
    }
    return estimate;
  }

  public double[] point() {
    return method.point();
  }

  /** The point without its noise, which would hide from the sources what is at a bound. */
  public double[] roughPoint() {
    return method.roughPoint();
  }

  /** Has the next solve of the master LP start from this solution. */
  public void handTo(MasterLp master, List<? extends MasterRow> rows) {
    master.startNear(method.point(), duals, rows);
  }

  public long work() {
    return work + method.work();
  }
}
