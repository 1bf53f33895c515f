package org.mirsep.closure.schedule;

import org.mirsep.cost.SweepCost;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/** When sweeps stand in for the simplex method, for how long, and how closely. */
public final class SweepBudget {
  /** The simplex method gives way once it has taken so many times the work of sweeps. */
  private static final double DEAR = 4;

  /** Less work than this it always gets, as its solutions are the better ones to separate. */
  private static final double CHEAP = 7e7;

  /** Steps pay while the simplex method is known to take so many times the work of their sweeps. */
  private static final double PAYING = 3;

  /** A round's steps get so many times the work of the exact solve that ends them. */
  private static final double LENGTH = 10;

  /** They end so many times that solve's expected time before the deadline. */
  private static final double MARGIN = 2;

  /** Until that time is known, they leave this share of what is left. */
  private static final double FIRST_MARGIN = 0.65;

  /** A step separates for a multiple of its sweeps' work, plus a share of all work so far. */
  private static final double MULTIPLE = 1.5;

  private static final double SHARE_OF_RUN = 0.005;

  /** An error may be a share of what a step gains, or one of all gain so far. */
  private static final double SHARE_OF_STEP = 0.5;

  private static final double SHARE_OF_GAIN = 0.003;
  private static final double SHARE_OF_VALUE = 1e-6;

  /** The solution that the simplex method starts from must be so many times closer. */
  private static final double CLOSER = 6;

  private static final double RECENCY = 0.3;
  private static final int MOST_IDLE_STEPS = 10;

  /** Sweeps take cuts cheaply, also similar ones. A smaller violation is within their error. */
  public static final Intake INTAKE = new Intake(500, 500, 2e-3);

  private double sweepWork;
  private double simplexWork;
  private double firstWork;
  private double exactWork;
  private double secondsPerWork;
  private double firstValue = Double.NaN;
  private double value;
  private double stepGain;
  private double notable;
  private int idleSteps;

  public SweepBudget(Mip model) {
    sweepWork = (double) SweepCost.approximate(model.size());
  }

  /** Notes the master's value, and what all its solves so far have taken. */
  public void noteOptimum(double optimum, long masterWork, double masterSeconds) {
    if (Double.isNaN(firstValue)) {
      firstValue = optimum;
      notable = optimum;
      firstWork = (double) masterWork;
    }
    value = optimum;
    secondsPerWork = masterSeconds / (1.0 + (double) masterWork);
  }

  /** The work after which the simplex method gives way. */
  public long simplexLimit() {
    return (long) Math.max(CHEAP, DEAR * sweepWork);
  }

  /** Notes the least that the simplex method takes for a round. */
  public void noteSimplex(long work) {
    simplexWork = (double) work;
  }

  /** Whether sweeps of this work are worth standing in for it. */
  public boolean pays(long work) {
    return PAYING * (double) work <= simplexWork;
  }

  private double expectedExactWork() {
    return Math.max(exactWork, (double) simplexLimit());
  }

  /** Whether the work and the time that are left suffice for some steps and an exact solve. */
  public boolean hasRoom(long workLeft, Stop stop) {
    double needed = MARGIN * expectedExactWork() + (double) simplexLimit();
    return (double) workLeft > needed && stop.remaining() > needed * secondsPerWork;
  }

  /** The work of a round's steps. */
  public long length(long workLeft) {
    return (long)
        Math.min(
            LENGTH * Math.max(firstWork / 2, expectedExactWork()),
            (double) workLeft - expectedExactWork());
  }

  /** An earlier deadline, which leaves time for the exact solve. The first may take any time. */
  public Stop beforeExactSolve(Stop stop) {
    double expected = MARGIN * expectedExactWork() * secondsPerWork;
    boolean guesses = exactWork == 0 && Double.isFinite(stop.remaining());
    double unknown = guesses ? FIRST_MARGIN * stop.remaining() : 0;
    double margin = Math.max(expected, unknown);
    return stop.earlierBy(() -> margin);
  }

  public void noteExactSolve(long work) {
    exactWork = (double) work;
  }

  /** The error of a solution that is worth separating. */
  public double tolerance() {
    return Math.max(SHARE_OF_STEP * stepGain, floor());
  }

  /** That of one to start the simplex method from. */
  public double finalTolerance() {
    return floor() / CLOSER;
  }

  private double floor() {
    return Math.max(SHARE_OF_GAIN * (value - firstValue), SHARE_OF_VALUE * Math.abs(value));
  }

  /** Notes a step's sweeps; returns whether they came close enough. */
  public boolean noteSweeps(double estimate, double error, long work) {
    boolean close = error <= Math.max(tolerance(), SHARE_OF_STEP * (estimate - value));
    sweepWork += ((double) work - sweepWork) / 2;
    if (close) {
      stepGain += RECENCY * (estimate - value - stepGain);
      value = estimate;
    }
    idleSteps = value > notable + floor() ? 0 : idleSteps + 1;
    notable = idleSteps == 0 ? value : notable;
    return close;
  }

  /** Whether the last steps together have gained no more than their error. */
  public boolean hasStalled() {
    return idleSteps >= MOST_IDLE_STEPS;
  }

  /** The steps have failed, so the simplex method gets twice as long from now on. */
  public void backOff() {
    sweepWork = 2 * (double) simplexLimit() / DEAR;
    idleSteps = 0;
  }

  /** The work after which a step that has a cut ends. */
  public long enough(long workSoFar) {
    return (long) (MULTIPLE * sweepWork + SHARE_OF_RUN * (double) workSoFar);
  }
}
