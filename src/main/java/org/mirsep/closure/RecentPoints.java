package org.mirsep.closure;

import java.util.ArrayDeque;
import java.util.Deque;
import org.mirsep.model.SparseVector;

/**
 * The last solutions of the master LP. Successive ones jump about a nearly optimal face, and a cut
 * made for one barely touches the next. A cut for their mean has to hold off all of them.
 */
final class RecentPoints {
  private static final int WINDOW = 24;

  /** Each point weighs this much of the one after it. */
  private static final double DECAY = 0.92;

  private final Deque<SparseVector> points = new ArrayDeque<>();

  void add(double[] point) {
    points.addFirst(SparseVector.ofDense(point));
    if (points.size() > WINDOW) {
      points.removeLast();
    }
  }

  double[] mean(int variables) {
    double[] mean = new double[variables];
    double weight = 1;
    double total = 0;
    for (SparseVector point : points) {
      point.addTo(mean, weight);
      total += weight;
      weight *= DECAY;
    }
    for (int j = 0; j < variables; j++) {
      mean[j] /= total;
    }
    return mean;
  }
}
