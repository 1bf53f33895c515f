package org.mirsep.lp.sweep;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mirsep.cost.SweepCost;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Follows the minimum of an LP roughly while its rows change. It is a proximal point method: each
 * sweep is one pass of Hildreth's method towards the feasible point that minimises the cost plus
 * the squared distance from a centre, and the centre then follows. The result is a mean of the
 * sweeps. They run in blocks, each on the {@link ActivePart} that the one before has left.
 *
 * <p>Its answers are advice: it cannot tell that an LP is infeasible, and need not converge. Not
 * thread-safe.
 */
public final class SweepMethod {
  private static final int FEWEST_BLOCKS = 6;

  private static final int BLOCK = 20;

  /** Rows are shuffled in groups of this size, which stay in the processor's cache. */
  private static final int SHUFFLED = 4096;

  /**
   * A variable that its reduced cost holds at a bound has this share of its step size, which
   * lengthens the steps of its rows. Without any, their duals could run away.
   */
  private static final double RESTING_STEP = 0.004;

  /** A variable with a reduced cost is taken to have this share of its magnitude left to go. */
  private static final double REACH = 0.3;

  /** Shares of a variable's magnitude within which it is at a bound that has pushed it. */
  private static final double ROUNDING = 1e-9;

  private static final double NOISE = 1e-4;
  private static final double ROUGH_NOISE = 0.02;

  /** Likewise for any bound. */
  private static final double ROUGH_ZERO = 0.002;

  private final double[] cost;
  private final Mip.Variables variables;
  private final StepSizes steps;
  private final ActivePart part;
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * By variable: whether it was off its bounds in the last block, and whether at one in the end.
   */
  private final boolean[] moving;

  private final boolean[] pushed;
  private double[] point = new double[0];
  private boolean isRestarted;
  private long work;

  /**
   * What the point and the duals tell of the optimum.
   *
   * @param error their products with each other's slacks; not finite if the method has failed
   */
  public record Estimate(double value, double error) {}

  /** Takes powers of two that suit the variables, as a simplex method would scale them. */
  public SweepMethod(double[] cost, Mip.Variables variables, double[] scales) {
    this.cost = cost;
    this.variables = variables;
    steps = new StepSizes(cost, variables, scales);
    part = new ActivePart(cost.length);
    moving = new boolean[cost.length];
    pushed = new boolean[cost.length];
  }

  /** Goes on from the optimum of a similar LP. */
  public void restart(double[] optimum) {
    point = new double[optimum.length];
    Arrays.setAll(point, j -> clamp(j, optimum[j]));
    isRestarted = true;
  }

  /**
   * Improves the point and the given duals, until the error is small enough or about so much work
   * is done.
   */
  public Estimate improve(Mip.Rows rows, double[] duals, double enough, long most, Stop stop) {
    if (isRestarted) {
      steps.guess(rows, point, duals);
      isRestarted = false;
    }
    long end = work + most;
    Run run = new Run(rows, duals);
    Estimate estimate = new Estimate(0, Double.POSITIVE_INFINITY);
    do {
      run.sweepBlock();
      estimate = run.blocks < FEWEST_BLOCKS ? estimate : run.estimate();
    } while ((run.blocks < FEWEST_BLOCKS || (work < end && estimate.error() > enough))
        && !stop.requested());
    run.finish();
    return estimate;
  }

  /** A copy of the point. It is within its bounds. */
  public double[] point() {
    return point.clone();
  }

  /**
   * The point with each variable that is nearly at a bound put there, as a vertex would have it.
   */
  public double[] roughPoint() {
    double[] rough = new double[point.length];
    Arrays.setAll(rough, j -> snap(j, point[j], pushed[j] ? ROUGH_NOISE : ROUGH_ZERO));
    return rough;
  }

  private double snap(int j, double value, double share) {
    double bound = isNearerLower(j, value) ? variables.lower()[j] : variables.upper()[j];
    return Math.abs(value - bound) <= share * steps.magnitude[j] ? bound : clamp(j, value);
  }

  private boolean isNearerLower(int j, double value) {
    return value - variables.lower()[j] < variables.upper()[j] - value;
  }

  private double clamp(int j, double value) {
    return Math.max(variables.lower()[j], Math.min(variables.upper()[j], value));
  }

  private boolean isInside(int j, double value) {
    return value > variables.lower()[j] && value < variables.upper()[j];
  }

  public long work() {
    return work + steps.work;
  }

  /** The blocks of one call. Later ones weigh more in the means. */
  private final class Run {
    private final Mip.Rows rows;
    private final SparseMatrix matrix;
    private final double[] duals;
    private final double[] firstPoint = point.clone();
    private final double[] meanPoint = point.clone();
    private final double[] firstDuals;
    private final double[] meanDuals;
    private final double[] norms;

    /** By row: whether it had a multiplier in the last block. */
    private final boolean[] used;

    /** In the model's order, errors pile up along chains of rows. */
    private final int[] order;

    private int blocks;
    private double weights;

    Run(Mip.Rows rows, double[] duals) {
      this.rows = rows;
      this.duals = duals;
      matrix = rows.matrix();
      firstDuals = duals.clone();
      meanDuals = duals.clone();
      norms = new double[duals.length];
      used = new boolean[duals.length];
      order = new int[duals.length];
      for (int i = 0; i < order.length; i++) {
        int other = i - random.nextInt(i % SHUFFLED + 1);
        order[i] = order[other];
        order[other] = i;
      }
      for (int j = 0; j < point.length; j++) {
        moving[j] = isInside(j, point[j]);
        pushed[j] = !moving[j];
      }
    }

    void sweepBlock() {
      part.clear(matrix);
      chooseVariables(reducedCosts(duals));
      chooseRows();
      work += SweepCost.chooseActivePart(duals.length, point.length);
      for (int sweep = 0; sweep < BLOCK; sweep++) {
        part.projectOntoRows();
        part.advance();
      }
      work += BLOCK * part.sweepWork();
      double weight = (double) ++blocks * blocks;
      weights += weight;
      readPoint(weight / weights);
      readDuals(weight / weights);
    }

    private double[] reducedCosts(double[] multipliers) {
      double[] reduced = cost.clone();
      for (int i = 0; i < multipliers.length; i++) {
        if (multipliers[i] != 0) {
          matrix.addTo(reduced, i, -multipliers[i]);
          work += SweepCost.readRow(matrix.length(i));
        }
      }
      return reduced;
    }

    private void chooseVariables(double[] reduced) {
      for (int j = 0; j < point.length; j++) {
        boolean rests = !moving[j] && (isNearerLower(j, point[j]) ? reduced[j] : -reduced[j]) > 0;
        if (steps.own[j] > 0) {
          double size = steps.common * steps.own[j] * (rests ? RESTING_STEP : 1);
          part.addVariable(variables, j, size, point[j], reduced[j]);
        }
      }
    }

    private void chooseRows() {
      for (int i : order) {
        if (duals[i] != 0 || used[i] || !isSlack(i)) {
          part.addRow(rows, i, point, duals[i]);
          work += SweepCost.scaleRow(matrix.length(i));
        }
      }
    }

    private boolean isSlack(int row) {
      double activity = matrix.dot(row, point);
      work += SweepCost.readRow(matrix.length(row));
      return activity > rows.lower()[row] && activity < rows.upper()[row];
    }

    private void readPoint(double share) {
      for (int j = 0; j < point.length; j++) {
        int k = part.place[j];
        double mean = k < 0 ? point[j] : part.pointSum[k] / BLOCK * part.unit[k];
        meanPoint[j] += share * (mean - meanPoint[j]);
        if (k >= 0) {
          double bound = part.push[k] > 0 ? variables.lower()[j] : variables.upper()[j];
          pushed[j] = part.push[k] != 0;
          moving[j] = !pushed[j] || Math.abs(mean - bound) > ROUNDING * steps.magnitude[j];
          point[j] = moving[j] ? clamp(j, part.centre[k] * part.unit[k]) : bound;
        }
      }
    }

    private void readDuals(double share) {
      Arrays.fill(used, false);
      for (int i = 0; i < duals.length; i++) {
        meanDuals[i] += share * (duals[i] - meanDuals[i]);
      }
      for (int line = 0; line < part.height; line++) {
        int i = part.row[line];
        norms[i] = part.norm[line];
        meanDuals[i] += share * (part.dualSum[line] / BLOCK / norms[i] - duals[i]);
        duals[i] = part.dual[line] / norms[i];
        used[i] = part.dualSum[line] != 0;
      }
    }

    /** The value is the Lagrangian's at the means. */
    Estimate estimate() {
      double[] reduced = reducedCosts(meanDuals);
      double value = 0;
      double error = 0;
      for (int j = 0; j < point.length; j++) {
        double bound = reduced[j] > 0 ? variables.lower()[j] : variables.upper()[j];
        double room = Math.min(steps.magnitude[j], Math.abs(bound - meanPoint[j]));
        value += cost[j] * meanPoint[j];
        error += REACH * Math.abs(reduced[j]) * room;
      }
      for (int i = 0; i < duals.length; i++) {
        double side = meanDuals[i] > 0 ? rows.lower()[i] : rows.upper()[i];
        if (meanDuals[i] != 0 && Double.isFinite(side)) {
          double product = meanDuals[i] * (matrix.dot(i, meanPoint) - side);
          value -= product;
          error += Math.abs(product);
          work += SweepCost.readRow(matrix.length(i));
        }
      }
      return new Estimate(value, error);
    }

    /** Moves to the means, unless the sweeps have left the numbers. */
    void finish() {
      if (!Double.isFinite(Arrays.stream(meanPoint).sum() + Arrays.stream(meanDuals).sum())) {
        point = firstPoint;
        System.arraycopy(firstDuals, 0, duals, 0, duals.length);
        return;
      }
      double[] moves = new double[point.length];
      for (int j = 0; j < point.length; j++) {
        point[j] = snap(j, meanPoint[j], pushed[j] ? NOISE : 0);
        moves[j] = isInside(j, point[j]) && steps.own[j] > 0 ? point[j] - firstPoint[j] : 0;
      }
      double[] dualMoves = new double[duals.length];
      for (int i = 0; i < duals.length; i++) {
        duals[i] = used[i] ? meanDuals[i] : duals[i];
        dualMoves[i] = duals[i] - firstDuals[i];
      }
      steps.adapt(matrix, moves, dualMoves, norms);
    }
  }
}
