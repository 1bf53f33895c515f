package org.mirsep.bench.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.util.Numbers;

/** The findings that fail an experiment. */
public final class Checks {
  private Checks() {}

  /** One line for each. */
  public static List<String> failures(Results results) {
    return results
        .runs()
        .flatMap(
            run ->
                Stream.of(wrongBound(run), wrongOptimum(run), unprovedCuts(run))
                    .flatMap(Optional::stream)
                    .map(finding -> run.label() + ": " + finding))
        .toList();
  }

  static Optional<String> wrongBound(Measurement run) {
    Optimum optimum = run.reference().optimum();
    if (optimum == null || !optimum.isPassedBy(run.bound(), run.maximise())) {
      return Optional.empty();
    }
    String known =
        (optimum.proved() ? "the optimum " : "the best known value ")
            + Numbers.plain(optimum.value());
    return Optional.of(
        Double.isFinite(run.bound())
            ? "the bound " + Numbers.plain(run.bound()) + " is beyond " + known
            : "found infeasible, despite " + known);
  }

  static Optional<String> wrongOptimum(Measurement run) {
    Optimum optimum = run.reference().optimum();
    double found = run.number("/primalBound");
    // A feasible point passes the optimum in the direction opposite to a dual bound's.
    return optimum != null && optimum.proved() && optimum.isPassedBy(found, !run.maximise())
        ? Optional.of(
            "a solution of value "
                + Numbers.plain(found)
                + " is better than the optimum "
                + Numbers.plain(optimum.value()))
        : Optional.empty();
  }

  private static Optional<String> unprovedCuts(Measurement run) {
    return run.verification()
        .filter(check -> !check.finished())
        .map(check -> "verification " + check.ending().word() + ": " + check.message());
  }
}
