package org.mirsep.plugin.heuristic;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/** A model's variables as neighbours, where they share a row. */
public final class RowGraph {
  private static final double LEAST_SLACK = 1e-6;

  /** A row that a solution leaves slack ties its variables together so many times less. */
  private static final double SLACK_DISTANCE = 4;

  private record Step(int row, double distance) {}

  private final Mip.Rows rows;
  private final SparseMatrix columns;

  public RowGraph(Mip.Rows rows) {
    this.rows = rows;
    columns = rows.matrix().transpose();
  }

  /**
   * Visits the variables that one is connected with, roughly the nearest first. Short rows make
   * near neighbours, and so do those that a solution meets with equality.
   *
   * @param solution NaN where a value is unknown
   * @param seen gets the variables visited, and keeps others from a visit
   * @param visitor returns whether to go on
   */
  void visitAround(
      int start, double[] solution, BitSet seen, SplittableRandom random, IntPredicate visitor) {
    SparseMatrix matrix = rows.matrix();
    PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
    BitSet queued = new BitSet();
    int[] reached = {start};
    double distance = 0;
    while (true) {
      int offset = random.nextInt(reached.length);
      for (int k = 0; k < reached.length; k++) {
        int variable = reached[(offset + k) % reached.length];
        if (seen.get(variable)) {
          continue;
        }
        seen.set(variable);
        if (!visitor.test(variable)) {
          return;
        }
        double delay = random.nextExponential();
        for (int row : columns.line(variable).index()) {
          if (!queued.get(row)) {
            queued.set(row);
            double length = length(row, solution) * (1 + random.nextDouble());
            queue.add(new Step(row, distance + delay * length));
          }
        }
      }
      Step next = queue.poll();
      if (next == null) {
        return;
      }
      reached = matrix.line(next.row()).index();
      distance = next.distance();
    }
  }

  private double length(int row, double[] solution) {
    double activity = rows.matrix().dot(row, solution);
    double slack = Math.min(activity - rows.lower()[row], rows.upper()[row] - activity);
    return Math.log(1 + rows.matrix().length(row)) * (slack > LEAST_SLACK ? SLACK_DISTANCE : 1);
  }
}
