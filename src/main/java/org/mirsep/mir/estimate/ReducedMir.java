package org.mirsep.mir.estimate;

import java.util.Arrays;
import org.mirsep.cost.CutCost;
import org.mirsep.mir.Complementing;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;

/**
 * The MIR inequality (9) on the reduced support, in plain floating point: enough to judge
 * multipliers, since the other variables add nothing to the violation (§5.2). Not thread-safe.
 */
public final class ReducedMir {
  /** What is left of a free entry's coefficient must be noise, or there is no cut (§6.1). */
  private static final double FREE_RESIDUAL = 1e-7;

  /** A larger right-hand side has too few digits left after the point. */
  private static final double LARGEST_BETA = 1e9;

  private final BoundedSystem system;
  private final Complementing bounds;
  private final Accumulator combined;
  private final Accumulator given;
  private final Accumulator rounded;
  private final double freeResidual;
  private long work;

  public ReducedMir(BoundedSystem system) {
    this.system = system;
    freeResidual = FREE_RESIDUAL * system.bigM().resolution();
    bounds = new Complementing(system);
    combined = new Accumulator(system.variables());
    given = new Accumulator(system.variables());
    rounded = new Accumulator(system.variables());
  }

  /** The violation of the inequality that the multipliers define. */
  public Violation violation(ReducedSupport at, Multipliers multipliers) {
    combine(at, multipliers);
    SparseVector rows = multipliers.rows();
    int n = system.variables();
    double beta = 0;
    for (int k = 0; k < combined.size(); k++) {
      int column = combined.index(k);
      int j = at.variable(column);
      beta += combined.get(column) * offset(at, j);
      if (system.kind(j) == Kind.OFF_GRID) {
        beta += given.get(column) * (at.value(j) - offset(at, j));
      }
    }
    for (int k = 0; k < rows.size(); k++) {
      beta -= rows.value()[k] * offset(at, n + rows.index()[k]);
    }
    if (!at.hasFraction(beta) || Math.abs(beta) > LARGEST_BETA) {
      return Violation.NONE;
    }
    double betaHat = beta - Math.floor(beta);
    double eta = betaHat * (1 - betaHat);
    for (int k = 0; k < combined.size(); k++) {
      int column = combined.index(k);
      int j = at.variable(column);
      eta -= loss(at, j, combined.get(column) - columnPart(at, column, betaHat), betaHat);
    }
    for (int k = 0; k < rows.size(); k++) {
      int entry = n + rows.index()[k];
      double coefficient = -rows.value()[k];
      eta -= loss(at, entry, coefficient - part(at, entry, coefficient, betaHat), betaHat);
    }
    return Double.isNaN(eta) ? Violation.NONE : new Violation(betaHat, eta);
  }

  /** The split of the inequality, on the columns, with integer slacks substituted. */
  public SparseVector split(ReducedSupport at, Multipliers multipliers, Violation violation) {
    combine(at, multipliers);
    rounded.clear();
    for (int k = 0; k < combined.size(); k++) {
      rounded.add(combined.index(k), columnPart(at, combined.index(k), violation.betaHat()));
    }
    SparseVector rows = multipliers.rows();
    for (int k = 0; k < rows.size(); k++) {
      int entry = system.variables() + rows.index()[k];
      double multiple = part(at, entry, -rows.value()[k], violation.betaHat());
      if (multiple != 0 && at.distance(entry) > 0) {
        rounded.addLine(at.rows(), rows.index()[k], multiple);
      }
    }
    return rounded.toVector();
  }

  /** Completes row multipliers for a split, on the columns, with the best bound for each entry. */
  public Multipliers forSplit(ReducedSupport at, SparseVector rows, SparseVector split) {
    combine(at, new Multipliers(rows, new int[0], split));
    double fraction = at.fraction(split);
    int[] far = new int[combined.size() + rows.size()];
    int count = 0;
    for (int k = 0; k < combined.size(); k++) {
      int column = combined.index(k);
      far[count] = at.variable(column);
      count += prefersFar(at, far[count], combined.get(column) - given.get(column), fraction);
    }
    for (int k = 0; k < rows.size(); k++) {
      far[count] = system.variables() + rows.index()[k];
      count += prefersFar(at, far[count], -rows.value()[k], fraction);
    }
    return new Multipliers(rows, Arrays.copyOf(far, count), split);
  }

  private static int prefersFar(ReducedSupport at, int entry, double rest, double fraction) {
    double weight = rest > 0 ? fraction : 1 - fraction;
    boolean upper = (1 - weight) * at.distance(entry, true) < weight * at.distance(entry, false);
    return at.distance(entry) > 0 && upper != at.isNearerUpper(entry) ? 1 : 0;
  }

  private void combine(ReducedSupport at, Multipliers multipliers) {
    bounds.choose(multipliers);
    combined.clear();
    given.clear();
    given.add(multipliers.split(), 1);
    combined.add(multipliers.split(), 0);
    SparseVector rows = multipliers.rows();
    for (int k = 0; k < rows.size(); k++) {
      combined.addLine(at.rows(), rows.index()[k], rows.value()[k]);
      work += CutCost.estimateRow(at.rows().length(rows.index()[k]));
    }
    work += CutCost.estimateCut(combined.size());
  }

  /** The entry minus its chosen bound; a free entry is measured from zero. */
  private double offset(ReducedSupport at, int entry) {
    boolean upper = bounds.fromUpper(at, entry);
    double distance = at.distance(entry, upper);
    return Double.isInfinite(distance) ? at.value(entry) : upper ? -distance : distance;
  }

  private double columnPart(ReducedSupport at, int column, double betaHat) {
    int j = at.variable(column);
    return system.kind(j) == Kind.OFF_GRID
        ? given.get(column)
        : part(at, j, combined.get(column), betaHat);
  }

  private double part(ReducedSupport at, int entry, double coefficient, double betaHat) {
    if (system.kind(entry) != Kind.INTEGER) {
      return 0;
    }
    return at.isFree(entry)
        ? Math.rint(coefficient)
        : Complementing.integerPart(coefficient, bounds.fromUpper(at, entry), betaHat);
  }

  /** What the part of a coefficient that is not in the split takes from the violation. */
  private double loss(ReducedSupport at, int entry, double rest, double betaHat) {
    if (at.isFree(entry) && Math.abs(rest) >= freeResidual) {
      return Double.POSITIVE_INFINITY;
    }
    return Violation.loss(rest * offset(at, entry), betaHat);
  }

  /** The operations counted so far. */
  public long work() {
    return work;
  }
}
