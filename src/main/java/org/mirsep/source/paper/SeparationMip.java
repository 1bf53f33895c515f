package org.mirsep.source.paper;

import java.util.Arrays;
import java.util.List;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.Epsilons;
import org.mirsep.source.RowNeighbourhood;

/**
 * The paper's separation models over the set Π of §3.1, on a neighbourhood of the reduced support.
 *
 * <p>Each entry is measured from its nearest bound, by its distance d. A second bound is one more
 * equation with its own multiplier, and a free entry must cancel (§6.1). Slacks count as
 * continuous. The right-hand side is b′ of §5.1, so λb′ = Σ (λA)ₖ·dₖ.
 */
final class SeparationMip {
  /** INT-SEP needs β̂ away from 0, or λ = 0 is optimal. */
  private static final double SMALLEST_BETA = 0.01;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ReducedSupport at;
  private final RowNeighbourhood part;
  private final MipBuilder mip = new MipBuilder();
  private final boolean integerOnly;

  /** The MIP's variable λ for each row of the model, or −1, and ᾱ for each column of the part. */
  private final int[] lambda;

  private final int[] alphaBar;

  /** The terms of λb′ and of ᾱx*. */
  private final Accumulator rightHandSide;

  private final Accumulator activity;

  private SeparationMip(
      ReducedSupport at, RowNeighbourhood part, boolean integerOnly, double bound) {
    this.at = at;
    this.part = part;
    this.integerOnly = integerOnly;
    lambda = new int[at.rows().lines()];
    alphaBar = new int[part.columns().length];
    rightHandSide = new Accumulator(4 * part.rows().length + 5 * alphaBar.length);
    activity = new Accumulator(4 * part.rows().length + 5 * alphaBar.length);
    Arrays.fill(lambda, -1);
    for (int row : part.rows()) {
      addSlack(row);
    }
    for (int k = 0; k < alphaBar.length; k++) {
      addColumn(k, bound);
    }
  }

  /** A separation model, and the way back from its solutions. */
  record Model(Mip mip, SeparationMip layout) {
    /** λ in the model's own rows. */
    SparseVector multipliers(double[] solution) {
      return layout.multipliers(solution);
    }

    /** ᾱ on the columns, with complementing undone. */
    SparseVector split(double[] solution) {
      return layout.split(solution);
    }
  }

  /**
   * APPX-MIR-SEP, (12) to (18).
   *
   * @param bound on the magnitude of ᾱ; infinite in the paper
   */
  static Model appxMirSep(
      ReducedSupport at, RowNeighbourhood part, Epsilons epsilons, double bound) {
    SeparationMip model = new SeparationMip(at, part, false, bound);
    MipBuilder mip = model.mip;
    int betaHat = mip.continuous(0, 1, 0);
    int delta = mip.continuous(0, 1, 0);
    model.addRightHandSide(betaHat, delta);
    List<Double> values = epsilons.values();
    int[] chosen = new int[values.size()];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = mip.integer(0, 1, 0);
      int product = mip.continuous(0, 1, values.get(k));
      mip.term(product, 1).term(delta, -1).row(-INFINITY, 0);
      mip.term(product, 1).term(chosen[k], -1).row(-INFINITY, 0);
    }
    for (int k = 0; k < chosen.length; k++) {
      mip.term(chosen[k], -values.get(k));
    }
    mip.term(betaHat, 1).row(0, INFINITY);
    return new Model(mip.maximise(0), model);
  }

  /** INT-SEP (§6.2.4): c⁺ and α̂ are zero, and the objective is Δ. */
  static Model intSep(ReducedSupport at, RowNeighbourhood part, double bound) {
    SeparationMip model = new SeparationMip(at, part, true, bound);
    model.addRightHandSide(
        model.mip.continuous(SMALLEST_BETA, 1, 0), model.mip.continuous(0, 1, 1));
    return new Model(model.mip.maximise(0), model);
  }

  /** β̂ + β̄ ≤ λb′, and (15). */
  private void addRightHandSide(int betaHat, int delta) {
    int betaBar = mip.integer(-INFINITY, INFINITY, 0);
    addTerms(rightHandSide);
    mip.term(betaHat, -1).term(betaBar, -1).row(0, INFINITY);
    addTerms(activity);
    mip.term(delta, 1).term(betaBar, -1).row(1, 1);
  }

  private void addTerms(Accumulator terms) {
    for (int k = 0; k < terms.size(); k++) {
      mip.term(terms.index(k), terms.get(terms.index(k)));
    }
  }

  /** Rows are scaled to a largest entry of 1, which keeps λ near the solver's tolerances. */
  private void addSlack(int row) {
    int entry = at.system().variables() + row;
    double scale = 1 / at.system().rowSize(row);
    double sign = sign(entry);
    lambda[row] = mip.continuous(-INFINITY, INFINITY, 0);
    if (at.distance(entry) > 0 || (integerOnly && !at.system().isFixed(entry))) {
      mip.term(lambda[row], -sign);
      rightHandSide.add(lambda[row], -sign * scale * at.distance(entry));
      closeEntry(entry, scale, INFINITY);
    }
  }

  private void addColumn(int k, double bound) {
    int column = part.columns()[k];
    int j = at.variable(column);
    boolean free = at.isFree(j);
    double distance = free ? at.value(j) : at.distance(j);
    SparseMatrix columns = at.columns();
    for (int e = columns.start()[column]; e < columns.start()[column + 1]; e++) {
      int row = columns.index()[e];
      if (lambda[row] >= 0) {
        double coefficient = sign(j) * columns.value()[e] / at.system().rowSize(row);
        mip.term(lambda[row], coefficient);
        rightHandSide.add(lambda[row], coefficient * distance);
      }
    }
    alphaBar[k] = at.isInteger(column) ? mip.integer(-bound, bound, 0) : -1;
    boolean onGrid = at.system().kind(j) == BoundedSystem.Kind.INTEGER;
    if (alphaBar[k] >= 0) {
      mip.term(alphaBar[k], -1);
      double fromInteger = onGrid ? distance : sign(j) * at.value(j);
      activity.add(alphaBar[k], fromInteger);
      rightHandSide.add(alphaBar[k], fromInteger - distance);
    }
    if (free) {
      mip.row(0, 0);
    } else {
      closeEntry(j, 1, onGrid ? 1 : INFINITY);
    }
  }

  /** Ends the open row as (coefficient of the entry) − ᾱ ≤ c⁺ or α̂, with the far bound's part. */
  private void closeEntry(int entry, double scale, double largestExcess) {
    double near = scale * at.distance(entry);
    double far = scale * at.distance(entry, !at.isNearerUpper(entry));
    if (!integerOnly) {
      mip.term(mip.continuous(0, largestExcess, -near), -1);
    }
    if (Double.isInfinite(far) || (near == 0 && !integerOnly)) {
      mip.row(-INFINITY, 0);
      return;
    }
    int negative = mip.continuous(0, INFINITY, 0);
    mip.term(negative, -1);
    rightHandSide.add(negative, -(near + far));
    if (!integerOnly) {
      int positive = mip.continuous(0, INFINITY, -far);
      mip.term(positive, 1);
      rightHandSide.add(positive, near + far);
    }
    mip.row(-INFINITY, 0);
  }

  private double sign(int entry) {
    return at.isNearerUpper(entry) ? -1 : 1;
  }

  private SparseVector multipliers(double[] solution) {
    double[] dense = new double[lambda.length];
    for (int row : part.rows()) {
      dense[row] = solution[lambda[row]] / at.system().rowSize(row);
    }
    return SparseVector.ofDense(dense);
  }

  private SparseVector split(double[] solution) {
    double[] dense = new double[at.width()];
    for (int k = 0; k < alphaBar.length; k++) {
      int column = part.columns()[k];
      dense[column] =
          alphaBar[k] < 0 ? 0 : sign(at.variable(column)) * Math.rint(solution[alphaBar[k]]);
    }
    return SparseVector.ofDense(dense);
  }
}
