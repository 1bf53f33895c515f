package org.mirsep.scip.host;

import java.util.List;

/** What SCIP calls, on the solving thread. An exception interrupts the solve. */
public interface Separator {
  /** SCIP's result codes. */
  enum Result {
    DID_NOT_RUN(1),
    /** Call again when no other separator finds cuts, or in the last round. */
    DELAYED(2),
    DID_NOT_FIND(3),
    CUTOFF(7),
    SEPARATED(8),
    /** Skips those of SCIP's separators that the closure replaces, in this round. */
    NEW_ROUND(9),
    FOUND_SOLUTION(15);

    final int code;

    Result(int code) {
      this.code = code;
    }
  }

  /** A new solve begins. Restarts belong to the same solve. */
  default void start() {}

  /** Presolving is over, for the first time or after a restart. */
  default void beginRun() {}

  /** The tree is being discarded, for a restart or for good. */
  default void endRun() {}

  /** SCIP calls the separator, never in probing or diving. The node is of no use after the call. */
  Result separate(FocusNode node);

  /**
   * SCIP's general-purpose separators are next in a round at any node, however the separator is
   * delayed. {@code NEW_ROUND} skips them.
   */
  default Result beginRound(FocusNode node) {
    return Result.DID_NOT_RUN;
  }

  /**
   * SCIP has branched, after {@link FocusNode#awaitBranching}. This is the moment at which SCIP
   * itself asks for restarts in the tree; at a node that is then cut off, it cannot take one.
   */
  default void branched(FocusNode node) {}

  /**
   * SCIP calls the separator's heuristic, after {@link FocusNode#awaitHeuristic}. The node's LP may
   * be in any state.
   */
  default Result findSolutions(FocusNode node) {
    return Result.DID_NOT_RUN;
  }

  /** The lines of its table in SCIP's statistics. */
  default List<String> table() {
    return List.of();
  }

  /**
   * SCIP has returned or is about to, and may resume. This may be told several times, or, where
   * another program calls SCIP, not at all.
   */
  default void pause() {}

  /** The solve is being discarded. No thread may use SCIP afterwards. */
  default void end() {}
}
