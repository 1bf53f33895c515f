package org.mirsep.bench.plan;

/** What becomes of the cuts of a {@code bound} run. */
public enum CutFiles {
  /** They are not written. */
  NONE,
  /** They are written, checked by {@code mirsep verify} and deleted, unless the check fails. */
  VERIFY,
  /** They are written, checked and kept. */
  KEEP
}
