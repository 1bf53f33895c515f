package org.mirsep.lp.sweep;

import java.util.Arrays;
import org.mirsep.cost.SweepCost;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * How far each variable moves per unit of its reduced cost. Sweeps converge fastest where that is
 * the ratio of how far the two have to go. It is guessed from an optimum, and corrected by how far
 * they then went.
 */
final class StepSizes {
  /** At first, a variable is expected to go this share of its magnitude. */
  private static final double FIRST_MOVE = 0.3;

  /** Steps are this much shorter than balanced, since the point matters more than the duals. */
  private static final double BALANCE = 0.6;

  private static final double LARGEST_CORRECTION = 100;

  /** A slack row counts so much towards the number of a variable's rows. */
  private static final double SLACK_WEIGHT = 0.1;

  /** Relative to a variable's scale, a smaller distance from its bound is none. */
  private static final double ZERO = 1e-7;

  /** By variable: about how far it can be from its nearest bound. */
  final double[] magnitude;

  /** By variable: its step size over {@link #common}; 0 if it is fixed. */
  final double[] own;

  double common = Double.NaN;
  long work;

  private final double[] cost;
  private final Mip.Variables variables;
  private final double[] scales;
  private final double[] learned;

  StepSizes(double[] cost, Mip.Variables variables, double[] scales) {
    this.cost = cost;
    this.variables = variables;
    this.scales = scales;
    magnitude = new double[cost.length];
    own = new double[cost.length];
    learned = new double[cost.length];
    Arrays.fill(learned, 1);
  }

  /** A variable's step is the shorter, the more rows it weighs in and the harder those pull. */
  void guess(Mip.Rows rows, double[] point, double[] duals) {
    measureMagnitudes(point);
    double[] crowding = new double[own.length];
    double[] pull = new double[own.length];
    for (int i = 0; i < duals.length; i++) {
      boolean tight = duals[i] != 0 || rows.lower()[i] == rows.upper()[i];
      addShares(rows.matrix(), i, tight ? 1 : SLACK_WEIGHT, crowding);
      addSquares(rows.matrix(), i, duals[i], pull);
    }
    double roots = 0;
    int pulled = 0;
    for (int j = 0; j < own.length; j++) {
      own[j] = magnitude[j] * magnitude[j] / (crowding[j] > 0 ? crowding[j] : 1);
      if (pull[j] > 0 && distance(j, point) > 0) {
        roots += Math.sqrt(Math.sqrt(pull[j] * own[j]));
        pulled++;
      }
    }
    double typical = roots > 0 ? roots * roots / pulled / pulled : 1;
    double primal = 0;
    double dual = 0;
    for (int j = 0; j < own.length; j++) {
      own[j] *= learned[j] / (1 + Math.sqrt(pull[j] * own[j]) / typical);
      if (own[j] > 0 && distance(j, point) > 0) {
        primal += magnitude[j] * magnitude[j] / own[j];
        dual += (cost[j] * cost[j] + pull[j]) * own[j];
      }
    }
    if (Double.isNaN(common)) {
      common = primal > 0 && dual > 0 ? FIRST_MOVE * Math.sqrt(primal / dual) : 1;
    }
    work += SweepCost.findStepSizes(rows.matrix().nonZeros(), own.length);
  }

  /** A continuous variable at a bound gets what the others have, relative to their scales. */
  private void measureMagnitudes(double[] point) {
    double exponents = 0;
    int count = 0;
    for (int j = 0; j < own.length; j++) {
      double distance = distance(j, point);
      magnitude[j] = Double.isFinite(distance) ? distance : Math.abs(point[j]);
      if (!variables.integer()[j] && magnitude[j] > ZERO * scales[j]) {
        exponents += Math.getExponent(magnitude[j] / scales[j]) + 1.5;
        count++;
      }
    }
    double typical = StrictMath.pow(2, exponents / Math.max(1, count));
    for (int j = 0; j < own.length; j++) {
      double least = variables.integer()[j] ? 1 : typical * scales[j];
      double range = variables.upper()[j] - variables.lower()[j];
      magnitude[j] = Math.min(range, Math.max(least, magnitude[j]));
    }
  }

  private double distance(int j, double[] point) {
    return Math.min(point[j] - variables.lower()[j], variables.upper()[j] - point[j]);
  }

  /** Shares out a weight among a row's variables, by their squared terms. */
  private void addShares(SparseMatrix matrix, int row, double weight, double[] sums) {
    double squares = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      double term = matrix.value()[k] * magnitude[matrix.index()[k]];
      squares += term * term;
    }
    for (int k = matrix.start()[row]; squares > 0 && k < matrix.start()[row + 1]; k++) {
      double term = matrix.value()[k] * magnitude[matrix.index()[k]];
      sums[matrix.index()[k]] += weight * term * term / squares;
    }
  }

  private static void addSquares(SparseMatrix matrix, int row, double factor, double[] sums) {
    for (int k = matrix.start()[row]; factor != 0 && k < matrix.start()[row + 1]; k++) {
      double term = factor * matrix.value()[k];
      sums[matrix.index()[k]] += term * term;
    }
  }

  /**
   * Goes part of the way to the step sizes that some moves call for.
   *
   * @param moves by variable; 0 for one that has ended at a bound
   * @param norms of the rows, in the scale of the step sizes
   */
  void adapt(SparseMatrix matrix, double[] moves, double[] dualMoves, double[] norms) {
    double[] pull = new double[own.length];
    double dual = 0;
    for (int i = 0; i < dualMoves.length; i++) {
      addSquares(matrix, i, dualMoves[i], pull);
      dual += dualMoves[i] * dualMoves[i] * norms[i] * norms[i];
    }
    double primal = 0;
    double meanMove = 0;
    double meanPull = 0;
    int moved = 0;
    for (int j = 0; j < own.length; j++) {
      if (moves[j] != 0) {
        primal += moves[j] * moves[j] / (common * own[j]);
        meanMove += (Math.abs(moves[j]) / Math.sqrt(own[j]) - meanMove) / ++moved;
        meanPull += (Math.sqrt(pull[j] * own[j]) - meanPull) / moved;
      }
    }
    work += SweepCost.adaptStepSizes(matrix.nonZeros(), own.length);
    if (!(meanMove > 0 && meanPull > 0 && dual > 0 && Double.isFinite(primal + dual))) {
      return;
    }
    double ratio = BALANCE * Math.sqrt(primal / dual);
    common *= Math.sqrt(Math.max(1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, ratio)));
    for (int j = 0; j < own.length; j++) {
      if (moves[j] != 0) {
        double move = 1 + moves[j] * moves[j] / (own[j] * meanMove * meanMove);
        double factor = Math.sqrt(Math.sqrt(move / (1 + pull[j] * own[j] / (meanPull * meanPull))));
        own[j] *= factor;
        learned[j] *= factor;
      }
    }
  }
}
