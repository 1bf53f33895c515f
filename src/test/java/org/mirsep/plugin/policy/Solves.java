package org.mirsep.plugin.policy;

/** Moments of solves whose first LP has bound 0 and 10,000 non-zeros. */
final class Solves {
  static final double NONE = Double.POSITIVE_INFINITY;
  static final long NON_ZEROS = 10_000;
  static final double TRIAL = Budget.trial(NON_ZEROS);
  static final SolveProgress.SearchSide NOT_BEGUN = searched(0, 0);

  private Solves() {}

  static SolveProgress.SearchSide searched(double work, double gain) {
    return new SolveProgress.SearchSide(work, gain, 0, 0);
  }

  static SolveProgress.ScipSide root(double work, double bound, double cutoff, double gain) {
    return new SolveProgress.ScipSide(work, 0, true, 0, bound, bound, cutoff, gain, NON_ZEROS);
  }

  /** The root had bound 100. */
  static SolveProgress.ScipSide tree(double work, double bound, double cutoff, double gain) {
    return new SolveProgress.ScipSide(work, 0, false, 0, 100, bound, cutoff, gain, NON_ZEROS);
  }
}
