package org.mirsep.bench.plan;

import java.util.List;

/**
 * Where and how runs are made. None of this is part of a result's settings.
 *
 * @param jobs the most runs at a time; 0 for one on this machine, and no limit on Slurm
 * @param killAfter the seconds after which a process counts as hung; NaN to follow its time limit
 * @param retryFailed whether to repeat the runs that are stored as not finished
 */
public record Scheduling(
    Mode mode, int jobs, double killAfter, boolean retryFailed, List<String> sbatchOptions) {
  /** What to do about runs that have no result yet. */
  public enum Mode {
    LOCAL,
    SLURM_WAIT,
    SLURM_SUBMIT,
    /** Nothing: only write the reports. */
    REPORT
  }

  /** Time for the JVM to start and for files to be written, even on a loaded machine. */
  private static final double GRACE_SECONDS = 20;

  private static final double GRACE_FACTOR = 1.1;
  private static final double UNLIMITED_RUN_SECONDS = 3600;

  /** An LP that none of the runs solved gets this many times their time, up to an hour. */
  private static final double RELAXATION_FACTOR = 10;

  double killRelaxationAfter(List<Configuration> configurations) {
    double longest = configurations.stream().mapToDouble(this::killAfter).max().orElse(0);
    return Math.max(longest, Math.min(RELAXATION_FACTOR * longest, UNLIMITED_RUN_SECONDS));
  }

  double killAfter(Configuration configuration) {
    if (!Double.isNaN(killAfter)) {
      return killAfter;
    }
    double limit = configuration.timeLimit();
    return Double.isFinite(limit)
        ? Math.ceil(GRACE_FACTOR * limit + GRACE_SECONDS)
        : UNLIMITED_RUN_SECONDS;
  }
}
