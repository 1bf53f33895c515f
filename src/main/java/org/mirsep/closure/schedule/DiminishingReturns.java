package org.mirsep.closure.schedule;

import java.util.ArrayList;
import java.util.List;

/** Judges when the cuts of one rank have stopped paying, so that the next rank should begin. */
public final class DiminishingReturns {
  /** The second half of a stage's work must bring this share of its gain. */
  private static final double LATE_SHARE = 0.2;

  private static final int FEWEST_ROUNDS = 12;

  /** The bound cannot move until cuts have removed a whole optimal face, which takes longer. */
  private static final int ROUNDS_WITHOUT_GAIN = 60;

  private static final double NOISE = 1e-9;

  /** A stage lasts at least this share of all work before it, which keeps the ranks few. */
  private static final double SHARE_OF_RUN = 0.05;

  private static final long LEAST_WORK = 20_000_000;

  /**
   * The pace of rank 1 falls as it goes on, so a later stage must keep up only this share of it.
   */
  private static final double SHARE_OF_PACE = 0.5;

  /** It has this share of the work at rank 1 to show that. */
  private static final double TRIAL = 0.25;

  private final List<Mark> marks = new ArrayList<>();
  private final long leastWork;
  private int middle;

  private record Mark(double value, long work) {}

  /** Starts a stage after so much work in earlier ones. */
  public DiminishingReturns(long workBefore) {
    leastWork = LEAST_WORK + (long) (SHARE_OF_RUN * (double) workBefore);
  }

  /** Notes the master's value after so much work in this stage. */
  public void record(double value, long work) {
    marks.add(new Mark(value, work));
    while (middle + 1 < marks.size()
        && 2 * marks.get(middle + 1).work() <= marks.get(0).work() + work) {
      middle++;
    }
  }

  /** Whether this stage has had its trial, and gains more slowly than the one of rank 1 would. */
  public boolean fallBehind(DiminishingReturns rankOne) {
    return marks.size() > FEWEST_ROUNDS
        && (double) work() >= Math.max((double) leastWork, TRIAL * (double) rankOne.work())
        && paceSince(0) < SHARE_OF_PACE * rankOne.paceSince(rankOne.middle);
  }

  private long work() {
    return marks.isEmpty() ? 0 : marks.get(marks.size() - 1).work();
  }

  /** The gain per operation. */
  private double paceSince(int mark) {
    return marks.isEmpty()
        ? 0
        : gainSince(mark) / (1.0 + (double) (work() - marks.get(mark).work()));
  }

  /** Zero if it is noise. */
  private double gainSince(int mark) {
    double from = marks.get(mark).value();
    double gain = marks.get(marks.size() - 1).value() - from;
    return gain <= NOISE * Math.max(1, Math.abs(from)) ? 0 : gain;
  }

  public boolean haveSetIn() {
    if (marks.size() <= FEWEST_ROUNDS || work() < leastWork) {
      return false;
    }
    double gain = gainSince(0);
    return gain == 0 ? marks.size() > ROUNDS_WITHOUT_GAIN : gainSince(middle) <= LATE_SHARE * gain;
  }
}
