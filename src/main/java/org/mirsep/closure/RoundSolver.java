package org.mirsep.closure;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.mirsep.closure.master.MasterLp;
import org.mirsep.closure.master.MasterRow;
import org.mirsep.closure.schedule.RoundBudget;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Stop;

/**
 * Takes the master LP to its optimum with a round's cuts: by the simplex method alone, or after
 * steps of {@link RelaxAndCut} where that method is dear. It tells the budgets what that took.
 */
final class RoundSolver {
  private final MasterLp master;
  private final RelaxAndCut steps;
  private final RoundBudget budget;
  private final CutPool cuts;
  private final Supplier<List<MasterRow>> rows;
  private final LongSupplier work;
  private double seconds;

  /** Takes the master's further rows at any time, and the loop's work so far. */
  RoundSolver(
      MasterLp master,
      RelaxAndCut steps,
      RoundBudget budget,
      CutPool cuts,
      Supplier<List<MasterRow>> rows,
      LongSupplier work) {
    this.master = master;
    this.steps = steps;
    this.budget = budget;
    this.cuts = cuts;
    this.rows = rows;
    this.work = work;
  }

  /**
   * Solves the master. Until it is known which of the two methods gets there, they take turns of
   * growing length.
   *
   * @param mayStep if not, it adds no cut
   * @param workLimit the loop's work at which its slice ends
   */
  Status solve(boolean mayStep, long workLimit, Stop stop, CuttingPlanes.Control control) {
    long workBefore = master.work();
    double secondsBefore = seconds;
    Status status = Status.STOPPED;
    while (status == Status.STOPPED && mayStep && steps.haveRoom(workLimit, stop)) {
      if (!steps.arePaying()) {
        status = solveExactly(true, steps.budget.simplexLimit(), stop);
        steps.budget.noteSimplex(Math.max(budget.masterWork(), master.work() - workBefore));
      }
      if (status == Status.STOPPED && steps.take(master, workLimit, stop, control)) {
        return solveAfterSteps(workLimit, stop);
      }
    }
    if (status == Status.STOPPED) {
      status = solveExactly(mayStep, most(workLimit), stop);
    }
    budget.record(master.work() - workBefore, seconds - secondsBefore);
    if (status == Status.OPTIMAL) {
      budget.adaptCuts(cuts.confirm(), work.getAsLong());
    }
    return status;
  }

  private Status solveAfterSteps(long workLimit, Stop stop) {
    long before = master.work();
    Status status = solveExactly(true, most(workLimit), stop);
    if (status == Status.OPTIMAL) {
      cuts.confirm();
      steps.budget.noteExactSolve(master.work() - before);
    }
    return status;
  }

  /**
   * A master LP that stalls must not make a slice endless. It may take as much as the loop has by
   * the end of the slice; past that, the round's cuts are dropped.
   */
  private long most(long workLimit) {
    return Math.max(workLimit, work.getAsLong());
  }

  private Status solveExactly(boolean mayStep, long most, Stop stop) {
    double start = stop.elapsed();
    List<MasterRow> present = rows.get();
    Optional<LookAhead> ahead = mayStep ? steps.lookAhead(present, stop) : Optional.empty();
    Status status;
    try {
      status = master.solve(present, most, stop);
    } finally {
      ahead.ifPresent(LookAhead::close);
    }
    seconds += stop.elapsed() - start;
    if (status == Status.OPTIMAL) {
      steps.budget.noteOptimum(master.value(), master.work(), seconds);
    }
    return status;
  }

  /** Of the exact solves and the sweeps. */
  double seconds() {
    return seconds + steps.seconds();
  }
}
