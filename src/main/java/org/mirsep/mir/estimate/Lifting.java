package org.mirsep.mir.estimate;

import org.mirsep.cost.CutCost;
import org.mirsep.mir.Complementing;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/**
 * Chooses multipliers for the {@link VariableBounds} outside the reduced support. Where x = y = 0,
 * every multiplier on x ≤ My gives the same violation. But the next LP meets a cut that holds x
 * with a tiny y, and cannot do so if the cut holds y in its place. Not thread-safe.
 */
public final class Lifting {
  /** A smaller coefficient has cancelled, and a smaller gain is noise. */
  private static final double ZERO = 1e-9;

  /** A larger coefficient on the integer variable would only scale the cut badly. */
  private static final double LARGEST_COEFFICIENT = 1e3;

  private final BoundedSystem system;
  private final VariableBounds bounds;
  private final Accumulator combined;
  private final Accumulator rows;
  private final double zero;
  private double betaHat;
  private double load;
  private long work;

  public Lifting(BoundedSystem system, VariableBounds bounds) {
    this.system = system;
    this.bounds = bounds;
    zero = ZERO * system.bigM().resolution();
    combined = new Accumulator(system.variables());
    rows = new Accumulator(system.model().rowCount());
  }

  /**
   * Multipliers with the same violation at the point, and likely a larger one at the next.
   *
   * @param expectedLoad the share of its room that a variable takes once its bound is opened
   */
  public Multipliers lift(
      ReducedSupport at, Multipliers multipliers, Violation violation, double expectedLoad) {
    betaHat = violation.betaHat();
    load = expectedLoad;
    SparseVector given = multipliers.rows();
    rows.clear();
    rows.add(given, 1);
    combined.clear();
    for (int k = 0; k < given.size(); k++) {
      combined.addLine(bounds.rows, given.index()[k], given.value()[k]);
      work += CutCost.liftRow(bounds.rows.length(given.index()[k]));
    }
    for (int k = 0, count = combined.size(); k < count; k++) {
      if (at.column(combined.index(k)) < 0) {
        substitute(at, combined.index(k));
      }
    }
    return new Multipliers(rows.toVector(), multipliers.far(), multipliers.split());
  }

  /** Cancels a variable with the first of its bounds that gains. Each row is judged only once. */
  private void substitute(ReducedSupport at, int variable) {
    SparseMatrix own = bounds.columns;
    for (int k = own.start()[variable]; k < own.start()[variable + 1]; k++) {
      int row = own.index()[k];
      work += CutCost.visitVariableBound();
      if (Math.abs(combined.get(variable)) > zero && !rows.has(row) && isIdle(at, row)) {
        double multiplier = -combined.get(variable) / own.value()[k];
        boolean gains = gain(at, row, multiplier) > zero;
        rows.add(row, gains ? multiplier : 0);
        if (gains) {
          combined.addLine(system.rows(), row, multiplier);
        }
      }
    }
  }

  /** Whether the row is tight with all its variables at a bound. */
  private boolean isIdle(ReducedSupport at, int row) {
    return at.rows().length(row) == 0 && at.distance(system.variables() + row) == 0;
  }

  /**
   * How much a multiplier adds to the violation once the row's integer variable has moved by a unit
   * and one other variable has followed it; summed over those others.
   */
  private double gain(ReducedSupport at, int row, double multiplier) {
    SparseMatrix all = system.rows();
    work += CutCost.judgeVariableBound(all.length(row));
    int place = opener(at, row);
    if (place < 0 || Math.abs(multiplier * all.value()[place]) > LARGEST_COEFFICIENT) {
      return 0;
    }
    int slack = system.variables() + row;
    double room = roomPerUnit(at, row, place);
    double opening = saving(at, place, multiplier);
    double slackLoss = loss(at, slack, -multiplier);
    double gain = 0;
    for (int k = all.start()[row]; k < all.start()[row + 1]; k++) {
      int j = all.index()[k];
      double use = -roomPerUnit(at, row, k);
      if (use > 0) {
        double move = load * Math.min(room / use, at.distance(j, !at.isNearerUpper(j)));
        gain += opening + move * saving(at, k, multiplier) - (room - move * use) * slackLoss;
      }
    }
    return gain;
  }

  /** The place of the row's only variable that can make room, if that is an integer; else −1. */
  private int opener(ReducedSupport at, int row) {
    SparseMatrix all = system.rows();
    int place = -1;
    for (int k = all.start()[row]; k < all.start()[row + 1]; k++) {
      if (roomPerUnit(at, row, k) > 0) {
        if (place >= 0 || system.kind(all.index()[k]) == Kind.CONTINUOUS) {
          return -1;
        }
        place = k;
      }
    }
    return place;
  }

  /** The slack that the row gains as the variable at a place of the matrix leaves its bound. */
  private double roomPerUnit(ReducedSupport at, int row, int place) {
    int j = system.rows().index()[place];
    double sign = direction(at, system.variables() + row) * direction(at, j);
    return system.isFixed(j) ? 0 : sign * system.rows().value()[place];
  }

  /** By how much a multiplier lowers the loss of the variable at a place of the matrix. */
  private double saving(ReducedSupport at, int place, double multiplier) {
    int j = system.rows().index()[place];
    double change = multiplier * system.rows().value()[place];
    return loss(at, j, combined.get(j)) - loss(at, j, combined.get(j) + change);
  }

  /** What an entry with this coefficient takes from the violation, per unit off its bound. */
  private double loss(ReducedSupport at, int entry, double coefficient) {
    double rest = coefficient * direction(at, entry);
    if (system.kind(entry) == Kind.INTEGER) {
      rest -= Complementing.integerPart(rest, false, betaHat);
    }
    return Violation.loss(rest, betaHat);
  }

  private static double direction(ReducedSupport at, int entry) {
    return at.isNearerUpper(entry) ? -1 : 1;
  }

  /** The operations counted so far. */
  public long work() {
    return work;
  }
}
