package org.mirsep.closure.master;

import java.util.List;
import java.util.Optional;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;

/**
 * What the master LP starts with, beyond the model.
 *
 * @param givenCuts further rows, which no multipliers combine
 * @param basis over the model's rows and then those; it need not be complete or optimal
 * @param earlierWork what the first LP took before presolve, or 0
 */
public record MasterStart(List<Inequality> givenCuts, Optional<Basis> basis, long earlierWork) {
  /** The model alone. */
  public static final MasterStart COLD = new MasterStart(List.of(), Optional.empty());

  public MasterStart(List<Inequality> givenCuts, Optional<Basis> basis) {
    this(givenCuts, basis, 0);
  }
}
