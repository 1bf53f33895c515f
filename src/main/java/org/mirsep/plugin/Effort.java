package org.mirsep.plugin;

import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Separator;

/** One way to use the closure in a solve. */
interface Effort extends AutoCloseable {
  /**
   * Takes a call of SCIP.
   *
   * @param early whether SCIP's own separators may still have cuts to add at this node
   */
  Separator.Result call(FocusNode node, boolean early);

  /** Stops any work on other threads, which a later call resumes. */
  default void pause() {}

  @Override
  default void close() {}
}
