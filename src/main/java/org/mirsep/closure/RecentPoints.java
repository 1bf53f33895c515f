package org.mirsep.closure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import org.mirsep.model.sparse.SparseVector;

/**
 * The last solutions of the master LP. Successive ones jump about a nearly optimal face, and a cut
 * made for one barely touches the next. A cut for their mean has to hold off all of them.
 */
public final class RecentPoints {
  /** Short memories suit some models and long ones others, so the rounds take turns. */
  private static final int[] WINDOWS = {14, 80, 32};

  private static final int LONGEST = Arrays.stream(WINDOWS).max().orElseThrow();

  /** The oldest point of a window weighs this much of the newest. */
  private static final double FADE = 0.15;

  /** Before this round the windows are shorter in proportion, as the point still moves fast. */
  private static final double MATURE = 50;

  private final Deque<SparseVector> points = new ArrayDeque<>();

  private int round = -1;

  public RecentPoints copy() {
    RecentPoints copy = new RecentPoints();
    copy.points.addAll(points);
    copy.round = round;
    return copy;
  }

  void add(double[] point) {
    round++;
    points.addFirst(SparseVector.ofDense(point));
    if (points.size() > LONGEST) {
      points.removeLast();
    }
  }

  /** A convex combination of the points, and so a point of the relaxation. */
  double[] mean(int variables) {
    int window = WINDOWS[round % WINDOWS.length];
    window = (int) Math.max(1, Math.round(window * Math.min(1, round / MATURE)));
    double decay = StrictMath.pow(FADE, 1.0 / window);
    double[] mean = new double[variables];
    int count = Math.min(window, points.size());
    double weight = (1 - decay) / (1 - StrictMath.pow(decay, count));
    Iterator<SparseVector> newestFirst = points.iterator();
    for (int k = 0; k < count; k++) {
      newestFirst.next().addTo(mean, weight);
      weight *= decay;
    }
    return mean;
  }
}
