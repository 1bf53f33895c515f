package org.mirsep.io.cuts;

import java.util.Optional;
import org.mirsep.model.Duals;

/**
 * What may come with the cuts, for the two sides of the gap.
 *
 * @param solution a value for each variable
 */
public record Evidence(Optional<Duals> duals, Optional<double[]> solution) {
  public static final Evidence NONE = new Evidence(Optional.empty(), Optional.empty());
}
