package org.mirsep.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.mirsep.closure.master.MasterRow;
import org.mirsep.closure.schedule.Guide;
import org.mirsep.closure.schedule.SweepBudget;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationPoint;

/**
 * Steps for the background threads during one exact solve. The round's cuts have removed its point,
 * so more cuts for that point would mostly be in vain. The steps work on copies of the master's
 * rows, and their cuts reach it like any others.
 */
final class LookAhead implements Guide {
  private final List<MasterRow> rows = new ArrayList<>();
  private final int variables;
  private final long workPerPoint;
  private final BiFunction<List<MasterRow>, Stop, SeparationPoint> solver;
  private final Stop stop;
  private volatile boolean closed;

  /** The solver gives a rough solution with some further rows. */
  LookAhead(
      List<MasterRow> masterRows,
      int variables,
      long workPerPoint,
      BiFunction<List<MasterRow>, Stop, SeparationPoint> solver,
      Stop stop) {
    masterRows.forEach(row -> rows.add(row.copy()));
    this.variables = variables;
    this.workPerPoint = workPerPoint;
    this.solver = solver;
    this.stop = stop.or(() -> closed);
  }

  @Override
  public long workPerPoint() {
    return workPerPoint;
  }

  @Override
  public synchronized Optional<SeparationPoint> next(List<FoundCut> found) {
    if (stop.requested()) {
      return Optional.empty();
    }
    found.stream()
        .limit(SweepBudget.INTAKE.cuts())
        .forEach(cut -> rows.add(new MasterRow(cut.cut().inequality(), variables)));
    return Optional.of(solver.apply(rows, stop));
  }

  /** Returns once no other thread uses the solver. */
  void close() {
    closed = true;
    synchronized (this) {
      rows.clear();
    }
  }
}
