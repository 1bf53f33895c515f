package org.mirsep.plugin.search;

import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Separator;

/** One way to use the closure in a solve, as the parameter {@code effort} selects it. */
public interface SeparatorMode extends AutoCloseable {
  /**
   * Takes a call of SCIP.
   *
   * @param early whether SCIP's own separators may still have cuts to add at this node
   */
  Separator.Result call(FocusNode node, boolean early);

  /** Takes the call that {@link FocusNode#awaitBranching} has asked for. */
  default Separator.Result branched(FocusNode node) {
    return Separator.Result.DID_NOT_RUN;
  }

  /** Takes the call that {@link FocusNode#awaitHeuristic} has asked for. */
  default Separator.Result findSolutions(FocusNode node) {
    return Separator.Result.DID_NOT_RUN;
  }

  /** SCIP discards its tree, for a restart or for good. */
  default void endRun() {
    pause();
  }

  /** Stops any work on other threads, which a later call resumes, and throws its failure. */
  default void pause() {}

  @Override
  default void close() {}
}
