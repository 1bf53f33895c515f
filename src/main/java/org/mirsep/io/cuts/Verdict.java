package org.mirsep.io.cuts;

import java.util.Optional;
import java.util.OptionalInt;
import org.mirsep.io.text.InputException;

/**
 * The outcome of checking cuts in their order.
 *
 * @param cutsProved all of them, or those before the first that fails
 * @param failedCut counting from 1; empty if none fails or if the cuts are another model's
 * @param failure one line that says what fails and why; empty if all is proved
 */
public record Verdict(int cutsProved, OptionalInt failedCut, Optional<String> failure) {
  public static Verdict allProved(int cuts) {
    return new Verdict(cuts, OptionalInt.empty(), Optional.empty());
  }

  /** The cut after those proved fails. */
  public static Verdict nextFails(int cutsProved, String reason) {
    int cut = cutsProved + 1;
    String failure = InputException.printable("cut " + cut + " is not proved: " + reason);
    return new Verdict(cutsProved, OptionalInt.of(cut), Optional.of(failure));
  }

  public static Verdict anotherModel(String detail) {
    String failure = InputException.printable("the cuts were made for another model: " + detail);
    return new Verdict(0, OptionalInt.empty(), Optional.of(failure));
  }

  /** One line for the user. */
  public String summary() {
    String cuts = cutsProved == 1 ? "1 cut is" : "all " + cutsProved + " cuts are";
    return failure.orElse(cuts + " proved: valid and of rank 1");
  }
}
