package org.mirsep.io.cuts;

import java.util.Optional;
import java.util.OptionalInt;
import org.mirsep.proof.ProvedBound;

/**
 * The outcome of checking cuts in their order, and then duals.
 *
 * @param decimal whether the model's numbers were read as decimals, and not as doubles
 * @param cutsProved all of them, or those before the first that fails
 * @param rank the highest among those; 0 if there are none
 * @param failedCut counting from 1; empty if none fails or if the cuts are another model's
 * @param failure one line that says what fails and why; empty if all cuts are proved
 * @param point the solution that came with the cuts, which is not checked yet
 */
public record Verdict(
    boolean decimal,
    int cutsProved,
    int rank,
    OptionalInt failedCut,
    Optional<String> failure,
    ProvedBound bound,
    Optional<Point> point) {
  /**
   * A stored solution.
   *
   * @param values by variable; none if it names a variable that the model lacks, or is not finite
   * @param claimed whether the file says that it is feasible
   */
  public record Point(double[] values, boolean claimed) {}

  /** One line on the cuts. */
  public String summary() {
    String cuts = cutsProved == 1 ? "1 cut is" : "all " + cutsProved + " cuts are";
    return failure.orElse(cuts + " proved: valid and of rank " + (rank > 1 ? "at most " + rank : 1))
        + " (the model's numbers read as "
        + (decimal ? "decimals)" : "doubles)");
  }
}
