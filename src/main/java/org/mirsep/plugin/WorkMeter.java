package org.mirsep.plugin;

import org.mirsep.scip.FocusNode.Counts;

/**
 * The seconds that SCIP and the search have each spent. They are estimated from counts, so that
 * solves repeat, until a solve has used a noticeable part of a time limit: its result is then
 * likely to depend on the clock anyway, and the clock is the better measure.
 */
final class WorkMeter {
  /** The engine's steps in a second. */
  static final double STEPS = 1e9;

  private static final double NOTICEABLE_PART = 0.05;

  /** One simplex iteration of SCIP, in the engine's steps: fixed, per line, and per non-zero. */
  private static final double ITERATION_WORK = 10000;

  private static final double LINE_WORK = 30;
  private static final double NON_ZERO_WORK = 4;

  /** A round of SCIP's separators at the root, and the rest of a node, in such iterations. */
  private static final double ROUND_ITERATIONS = 400;

  private static final double NODE_ITERATIONS = 30;

  /** A new JVM takes so much longer in all, and half of that in the first so many steps. */
  private static final double WARM_UP_SECONDS = 1;

  private static final double WARM_UP_STEPS = 1e8;

  private Counts last = new Counts(0, 0, 0, 0, 0);
  private double scipSteps;
  private double scipClock;
  private double searchSteps;
  private double searchClock;
  private double timeLimit = Double.POSITIVE_INFINITY;

  /** Takes SCIP's figures; the clock and its limit are SCIP's. */
  void readScip(Counts now, boolean atRoot, double clock, double limit) {
    double iterations =
        (double) (now.iterations() - last.iterations())
            + NODE_ITERATIONS * (double) (now.nodes() - last.nodes())
            + (atRoot && now.lps() > last.lps() ? ROUND_ITERATIONS : 0);
    scipSteps +=
        iterations
            * (ITERATION_WORK + LINE_WORK * now.lines() + NON_ZERO_WORK * (double) now.nonZeros());
    last = now;
    scipClock = clock - searchClock;
    timeLimit = limit;
  }

  /** Adds work of the search for which SCIP has waited. */
  void addSearch(long steps, double seconds) {
    searchSteps += (double) steps;
    searchClock += seconds;
  }

  private boolean isTimed() {
    return usedPart() > NOTICEABLE_PART;
  }

  /** Of the time limit; 0 without one. */
  double usedPart() {
    return (scipClock + searchClock) / timeLimit;
  }

  double scip() {
    return isTimed() ? scipClock : scipSteps / STEPS;
  }

  double search() {
    return isTimed()
        ? searchClock
        : searchSteps / STEPS + WARM_UP_SECONDS * searchSteps / (searchSteps + WARM_UP_STEPS);
  }

  /** Counted, whatever the time limit. */
  double scipSteps() {
    return scipSteps;
  }

  double searchSteps() {
    return searchSteps;
  }
}
