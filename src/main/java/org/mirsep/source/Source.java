package org.mirsep.source;

/**
 * Proposes multipliers or splits to its {@link CutGenerator}. It may be as rough as it likes: it
 * can waste time, but never cause a wrong cut. One instance serves one thread.
 */
public interface Source {
  /** What a step came to. */
  enum Step {
    /** It did some work, and can do more at this point. */
    MORE,
    /** It has nothing more for this point. */
    EXHAUSTED
  }

  /** Does one small piece of work, such as one LP or one sub-MIP. */
  Step step(SeparationPoint point);

  /** The branch-and-bound nodes of all its sub-MIPs so far. */
  default long nodes() {
    return 0;
  }
}
