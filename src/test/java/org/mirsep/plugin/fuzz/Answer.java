package org.mirsep.plugin.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mirsep.plugin.fuzz.Replay.Result;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.UserProgram.Part;
import org.mirsep.scip.solve.ScipInstance.Outcome;

/**
 * How the solve of a problem ends.
 *
 * @param value the optimum, or the number of solutions if they are counted
 */
record Answer(ScipStatus status, double value) {
  /**
   * Relative. SCIP's solutions violate rows by up to 1e-6 of their size, and a flow's cost is a few
   * times that. The models' values are below 3,000, so a whole unit is 30 times as much.
   */
  private static final double TOLERANCE = 1e-5;

  private static final List<ScipStatus> ENDS =
      List.of(
          ScipStatus.OPTIMAL, ScipStatus.INFEASIBLE, ScipStatus.UNBOUNDED, ScipStatus.INFORUNBD);

  /** Empty if the solve has stopped short of its end. */
  static Optional<Answer> of(Result result) {
    Outcome outcome = result.outcome();
    double value =
        result.counted().isPresent() ? result.counted().getAsLong() : outcome.primalBound();
    return Optional.of(new Answer(outcome.status(), value))
        .filter(end -> ENDS.contains(end.status));
  }

  /** The answer to what a call was asked, from outside its life cycle. */
  static Answer secondOpinion(Result result) {
    return result.counted().isPresent()
        ? new Answer(ScipStatus.INFEASIBLE, (double) Enumeration.of(result.problem()).solutions())
        : secondOpinion(result.problem()).under(result.problem(), result.objectiveLimit());
  }

  /** By enumeration where that is quick, else from a new SCIP that does little but branch. */
  static Answer secondOpinion(Problem problem) {
    if (Enumeration.suits(problem)) {
      Enumeration all = Enumeration.of(problem);
      return new Answer(
          all.solutions() > 0 ? ScipStatus.OPTIMAL : ScipStatus.INFEASIBLE, all.optimum());
    }
    List<Step> steps =
        List.of(new Step.Set("presolving/maxrestarts=0"), new Step.Solve(Step.Call.OWN));
    Replay.Story story = Replay.plain(new Scenario(problem.eager(), List.of(Part.values()), steps));
    return story.results().stream()
        .findFirst()
        .flatMap(Answer::of)
        .orElseThrow(() -> new IllegalStateException("there is no second opinion: " + story));
  }

  private Answer under(Problem problem, OptionalDouble limit) {
    boolean missed =
        status == ScipStatus.OPTIMAL
            && limit.isPresent()
            && isBetter(problem, limit.getAsDouble(), value);
    return missed ? new Answer(ScipStatus.INFEASIBLE, limit.getAsDouble()) : this;
  }

  /** What is wrong with a result, at a stop or at the end, if this is the right answer. */
  Optional<String> faultOf(Result result) {
    Outcome outcome = result.outcome();
    Optional<Answer> end = of(result);
    String fault = "";
    if (result.restarts() > result.allowedRestarts()) {
      fault = result.restarts() + " restarts where the settings allow " + result.allowedRestarts();
    } else if (end.isEmpty() && !result.step().asksFor(outcome.status())) {
      fault = "a stop with the status " + outcome.status();
    } else if (end.isPresent() && !admits(outcome.status())) {
      fault = "the status " + outcome.status();
    } else if (result.counted().isPresent()) {
      long counted = result.counted().getAsLong();
      fault = counted > value || (end.isPresent() && counted < value) ? counted + " solutions" : "";
    } else if (status == ScipStatus.OPTIMAL) {
      fault = faultOfBounds(result.problem(), outcome);
    }
    return Optional.of(fault)
        .filter(text -> !text.isEmpty())
        .map(text -> text + ", against " + this);
  }

  private boolean admits(ScipStatus other) {
    boolean open = status == ScipStatus.INFORUNBD || other == ScipStatus.INFORUNBD;
    return status == other || (open && status != ScipStatus.OPTIMAL && other != ScipStatus.OPTIMAL);
  }

  private String faultOfBounds(Problem problem, Outcome outcome) {
    double primal = outcome.primalBound();
    if (isBetter(problem, primal, value)
        || (outcome.status() == ScipStatus.OPTIMAL && isBetter(problem, value, primal))) {
      return outcome.status() + " with the primal bound " + primal;
    }
    return isBetter(problem, value, outcome.dualBound())
        ? "the dual bound " + outcome.dualBound()
        : "";
  }

  private boolean isBetter(Problem problem, double one, double other) {
    return (problem.maximise() ? one - other : other - one)
        > TOLERANCE * Math.max(1, Math.abs(value));
  }
}
