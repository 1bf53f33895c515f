package org.mirsep.lp.sweep;

import java.util.Arrays;
import org.mirsep.cost.SweepCost;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The variables and rows that some sweeps work on, scaled so that each variable's step size and
 * each row's norm is 1. With c the centre and d the reduced costs, the trial point is always c − d
 * plus what the bounds push.
 */
final class ActivePart {
  /** The centre goes this share of the way to the trial point. */
  private static final double DAMPING = 0.9;

  /** By variable of the LP: its place here, or −1. */
  final int[] place;

  /** By place. */
  final double[] unit;

  final double[] centre;
  final double[] push;
  final double[] lower;
  final double[] upper;
  final double[] pointSum;
  int width;

  /** By line. */
  int[] row = new int[0];

  double[] norm = new double[0];
  double[] dual = new double[0];
  double[] dualSum = new double[0];
  int height;

  private final double[] trial;
  private double[] rowLower = new double[0];
  private double[] rowUpper = new double[0];
  private int[] start = new int[1];
  private int[] index = new int[0];
  private double[] entry = new double[0];

  ActivePart(int variables) {
    place = new int[variables];
    unit = new double[variables];
    centre = new double[variables];
    push = new double[variables];
    lower = new double[variables];
    upper = new double[variables];
    pointSum = new double[variables];
    trial = new double[variables];
  }

  /** Starts anew, with room for a matrix. */
  void clear(SparseMatrix matrix) {
    width = 0;
    height = 0;
    Arrays.fill(place, -1);
    if (row.length < matrix.lines()) {
      int room = matrix.lines() + matrix.lines() / 4;
      row = new int[room];
      norm = new double[room];
      dual = new double[room];
      dualSum = new double[room];
      rowLower = new double[room];
      rowUpper = new double[room];
      start = new int[room + 1];
    }
    if (index.length < matrix.nonZeros()) {
      index = new int[matrix.nonZeros() + matrix.nonZeros() / 4];
      entry = new double[index.length];
    }
  }

  void addVariable(Mip.Variables all, int j, double stepSize, double value, double reducedCost) {
    int k = width++;
    place[j] = k;
    unit[k] = Math.sqrt(stepSize);
    centre[k] = value / unit[k];
    lower[k] = all.lower()[j] / unit[k];
    upper[k] = all.upper()[j] / unit[k];
    double free = centre[k] - unit[k] * reducedCost;
    trial[k] = Math.max(lower[k], Math.min(upper[k], free));
    push[k] = trial[k] - free;
    pointSum[k] = 0;
  }

  /** Adds a row after the variables; the others stay at the point. */
  void addRow(Mip.Rows all, int i, double[] point, double multiplier) {
    int[] columns = all.matrix().index();
    double[] values = all.matrix().value();
    int size = start[height];
    double rest = 0;
    double squares = 0;
    for (int k = all.matrix().start()[i], end = all.matrix().start()[i + 1]; k < end; k++) {
      int at = place[columns[k]];
      if (at < 0) {
        rest += values[k] * point[columns[k]];
      } else {
        double scaled = values[k] * unit[at];
        index[size] = at;
        entry[size++] = scaled;
        squares += scaled * scaled;
      }
    }
    if (squares == 0) {
      return;
    }
    row[height] = i;
    norm[height] = Math.sqrt(squares);
    double inverse = 1 / norm[height];
    for (int k = start[height]; k < size; k++) {
      entry[k] *= inverse;
    }
    rowLower[height] = (all.lower()[i] - rest) * inverse;
    rowUpper[height] = (all.upper()[i] - rest) * inverse;
    dual[height] = multiplier * norm[height];
    dualSum[height] = 0;
    start[++height] = size;
  }

  /** Gives each row in turn the least multiplier with which the trial point meets it. */
  void projectOntoRows() {
    for (int i = 0; i < height; i++) {
      int from = start[i];
      int to = start[i + 1];
      double free = -dual[i];
      for (int k = from; k < to; k++) {
        free += entry[k] * trial[index[k]];
      }
      double next = Math.max(rowLower[i] - free, 0) + Math.min(rowUpper[i] - free, 0);
      double change = next - dual[i];
      dual[i] = next;
      dualSum[i] += next;
      for (int k = from; change != 0 && k < to; k++) {
        trial[index[k]] += change * entry[k];
      }
    }
  }

  /** Does the same for the bounds, and moves the centre. */
  void advance() {
    for (int k = 0; k < width; k++) {
      double free = trial[k] - push[k];
      double next = Math.max(lower[k], Math.min(upper[k], free));
      double move = DAMPING * (next - centre[k]);
      push[k] = next - free;
      centre[k] += move;
      trial[k] = next + move;
      pointSum[k] += next;
    }
  }

  /** The work of those two. */
  long sweepWork() {
    return SweepCost.sweep(start[height], height, width);
  }
}
