package org.mirsep.closure.master;

import java.util.List;
import java.util.Optional;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;

/**
 * What the master LP starts with, beyond the model.
 *
 * @param givenCuts further rows, which no multipliers combine
 * @param basis over the model's rows and then those; it need not be complete or optimal
 * @param earlier in place of a basis and of further rows
 */
public record MasterStart(
    List<Inequality> givenCuts, Optional<Basis> basis, Optional<Earlier> earlier) {
  /** The model alone. */
  public static final MasterStart COLD = new MasterStart(List.of(), Optional.empty());

  /**
   * The first LP before presolve.
   *
   * @param optimum on the present rows, which it need not meet; empty if it is too far off
   * @param work what it took
   */
  public record Earlier(Optional<LpSolution> optimum, long work) {}

  public MasterStart(List<Inequality> givenCuts, Optional<Basis> basis) {
    this(givenCuts, basis, Optional.empty());
  }

  /** What the first LP took before presolve, or 0. */
  public long earlierWork() {
    return earlier.map(Earlier::work).orElse(0L);
  }
}
