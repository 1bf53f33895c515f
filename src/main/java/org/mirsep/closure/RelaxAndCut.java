package org.mirsep.closure;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.master.ApproximateMaster;
import org.mirsep.closure.master.MasterLp;
import org.mirsep.closure.master.MasterRow;
import org.mirsep.closure.schedule.RoundBudget;
import org.mirsep.closure.schedule.Separation;
import org.mirsep.closure.schedule.SweepBudget;
import org.mirsep.lp.sweep.SweepMethod;
import org.mirsep.model.LpSolution;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;

/**
 * Steps that are like rounds, but solve the master only roughly. Where the simplex method is dear,
 * a round takes many of them before its one exact solve.
 */
final class RelaxAndCut {
  /** So many steps in a row without a cut, or without a close and cheap solution, end the steps. */
  private static final int MOST_FAILURES = 2;

  final SweepBudget budget;

  private final SeparationContext context;
  private final CutSupply supply;
  private final Supplier<List<MasterRow>> rows;
  private final LongSupplier work;

  /** Made for the first step, as most runs take none. */
  private @Nullable ApproximateMaster approximation;

  /** The master's last optimum, until the steps go on from it. */
  private @Nullable LpSolution optimum;

  private double[] rough = new double[0];
  private boolean isPaying;
  private double seconds;

  /** Takes the master's further rows at any time, and the loop's work so far. */
  RelaxAndCut(
      SeparationContext context,
      CutSupply supply,
      Supplier<List<MasterRow>> rows,
      LongSupplier work) {
    this.context = context;
    this.supply = supply;
    this.rows = rows;
    this.work = work;
    budget = new SweepBudget(context.system().model());
  }

  /** Whether the last steps went on to their end, so that the next round should take some too. */
  boolean arePaying() {
    return isPaying;
  }

  /** Whether some steps and an exact solve fit in before the loop's work limit and the stop. */
  boolean haveRoom(long workLimit, Stop stop) {
    return !stop.requested() && budget.hasRoom(workLimit - work.getAsLong(), stop);
  }

  /** Has the next steps go on from an optimum of the master. */
  void restart(LpSolution solution) {
    optimum = solution;
  }

  private ApproximateMaster approximation() {
    if (approximation == null) {
      approximation = new ApproximateMaster(context.system().model(), context.variableScales());
    }
    if (optimum != null) {
      approximation.restart(optimum);
      optimum = null;
    }
    return approximation;
  }

  /**
   * Takes steps from the cuts that the master has just been given. Returns whether any has paid;
   * the master's next solve then starts from their solution, and else goes on from its basis.
   */
  boolean take(MasterLp master, long workLimit, Stop stop, CuttingPlanes.Control control) {
    long end = work.getAsLong() + budget.length(workLimit - work.getAsLong());
    Stop soon = budget.beforeExactSolve(stop);
    boolean paid = false;
    int failures = sweep(stop, control) ? 0 : MOST_FAILURES;
    while (failures < MOST_FAILURES
        && !budget.hasStalled()
        && work.getAsLong() < end
        && !soon.requested()
        && control.reasonToEnd().isEmpty()) {
      long before = work();
      boolean pays =
          separate(soon, stop, control) && sweep(stop, control) && budget.pays(work() - before);
      paid |= pays;
      failures = pays ? 0 : paid ? failures + 1 : MOST_FAILURES;
    }
    isPaying = paid && failures < MOST_FAILURES && !budget.hasStalled();
    if (paid) {
      // The step sizes adapt between the two.
      improve(budget.finalTolerance(), budget.simplexLimit() / 4, stop);
      improve(budget.finalTolerance(), budget.simplexLimit() / 4, stop);
      approximation().handTo(master, rows.get());
    }
    if (!isPaying) {
      budget.backOff();
    }
    return paid;
  }

  /** Has any background threads take steps, until the caller has solved the master. */
  Optional<LookAhead> lookAhead(List<MasterRow> masterRows, Stop stop) {
    if (!supply.separation.hasBackground()) {
      return Optional.empty();
    }
    long most = budget.simplexLimit() / 4;
    double tolerance = budget.tolerance();
    LookAhead ahead =
        new LookAhead(
            masterRows,
            context.system().variables(),
            most,
            (more, end) -> {
              approximation().improve(more, tolerance, most, end);
              ReducedSupport at =
                  new ReducedSupport(context.system(), approximation().roughPoint());
              return supply.prepare(at, Optional.empty(), RoundBudget.MEAN_SLACK);
            },
            stop);
    supply.separation.follow(ahead);
    return Optional.of(ahead);
  }

  /** Returns whether the solution is close enough to separate. */
  private boolean sweep(Stop stop, CuttingPlanes.Control control) {
    long before = work();
    SweepMethod.Estimate estimate = improve(budget.tolerance(), budget.simplexLimit() / 2, stop);
    if (!budget.noteSweeps(estimate.value(), estimate.error(), work() - before)) {
      return false;
    }
    control.estimate(estimate.value());
    rough = approximation().roughPoint();
    supply.review(rough);
    return true;
  }

  private SweepMethod.Estimate improve(double tolerance, long most, Stop stop) {
    double start = stop.elapsed();
    SweepMethod.Estimate estimate = approximation().improve(rows.get(), tolerance, most, stop);
    seconds += stop.elapsed() - start;
    return estimate;
  }

  /** Returns whether the master has got a cut. */
  private boolean separate(Stop soon, Stop stop, CuttingPlanes.Control control) {
    supply.cuts.offer(control.cutsAt(rough), rough.length);
    long enough = budget.enough(work.getAsLong());
    Separation.Effort effort = new Separation.Effort(enough, 2 * enough);
    ReducedSupport at = new ReducedSupport(context.system(), rough);
    SeparationPoint target = supply.prepare(at, Optional.empty(), RoundBudget.MEAN_SLACK);
    List<FoundCut> found = supply.separation.separate(target, effort, soon, stop);
    return supply.cuts.admit(found, approximation().point(), at, SweepBudget.INTAKE) > 0;
  }

  /** Of the sweeps, as is the work. */
  double seconds() {
    return seconds;
  }

  long work() {
    return approximation == null ? 0 : approximation.work();
  }
}
