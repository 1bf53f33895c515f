package org.mirsep;

/** Follows a run of {@link MirClosure#optimize}. */
@FunctionalInterface
public interface ClosureListener {
  /**
   * Called on the thread that called {@code optimize}, after the first LP and after each round.
   * Rounds can come at thousands a second, so it should return quickly. An exception that it throws
   * ends the run and reaches the caller of {@code optimize}.
   */
  void roundEnded(ClosureResult.Round round);
}
