package org.mirsep.bench.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.plan.Plan;
import org.mirsep.bench.plan.Reference;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.store.RunResult;
import org.mirsep.bench.store.RunResult.Execution;
import org.mirsep.bench.util.Json;

/**
 * The figures of one planned run. One that is unknown is NaN.
 *
 * @param result null if the run has not been made
 */
public record Measurement(Plan.Cell cell, Reference reference, @Nullable RunResult result) {
  static final String PENDING = "not run";

  Configuration configuration() {
    return cell.configuration();
  }

  RunSettings settings() {
    return cell.run().settings();
  }

  /** For messages; with the release, if it is another. */
  String label() {
    return settings().label(configuration().name());
  }

  Optional<Execution> process() {
    return Optional.ofNullable(result).map(RunResult::process);
  }

  Optional<Execution> verification() {
    return Optional.ofNullable(result).map(RunResult::verification);
  }

  public boolean made() {
    return result != null;
  }

  boolean finished() {
    return process().filter(Execution::finished).isPresent();
  }

  boolean failed() {
    return made() && !finished();
  }

  /** The command's own status, or else how its process ended. */
  String status() {
    return finished()
        ? output().path("status").asText()
        : process().map(process -> process.ending().word()).orElse(PENDING);
  }

  JsonNode output() {
    return result == null ? MissingNode.getInstance() : result.output();
  }

  /** A number of the command's output, by its JSON pointer. */
  double number(String pointer) {
    return Json.number(output().at(pointer));
  }

  boolean maximise() {
    return output().path("sense").asText().equals("max");
  }

  double seconds() {
    return number("/seconds");
  }

  double wallSeconds() {
    return process().map(Execution::wallSeconds).orElse(Double.NaN);
  }

  double peakMebibytes() {
    return process().map(Execution::peakMebibytes).orElse(Double.NaN);
  }

  /** Whether SCIP ended a solve with an answer. */
  boolean solved() {
    return finished() && status().matches("optimal|infeasible|unbounded|inforunbd");
  }

  /** The dual bound at the end of the run; infinite if it found the model infeasible. */
  double bound() {
    if (status().equals("infeasible")) {
      return infeasible();
    }
    return number(
        switch (configuration().kind()) {
          case BOUND -> "/bound";
          case ROOT -> "/rootBound";
          case SOLVE -> "/dualBound";
        });
  }

  /** The bound that {@code mirsep verify} proved; infinite if it proved the model infeasible. */
  double provedBound() {
    return verdict().path("provedInfeasible").asBoolean()
        ? infeasible()
        : Json.number(verdict().path("provedBound"));
  }

  double provedRank() {
    return Json.number(verdict().path("rank"));
  }

  /** Whether the run solved its first LP, or needed none. */
  boolean hadFirstLp() {
    String member = configuration().kind() == Kind.BOUND ? "/lpBound" : "/presolvedLpBound";
    return solved() || !Double.isNaN(number(member));
  }

  /** The bound that the run had at a time. Without a trace there is none before its end. */
  double boundAt(double time) {
    if (time >= seconds() || time >= configuration().timeLimit()) {
      return bound();
    }
    double bound = Double.NaN;
    for (JsonNode step : output().path("trace")) {
      if (Json.number(step.path(0)) <= time) {
        bound = Json.number(step.path(1));
      }
    }
    return bound;
  }

  /** By how much a bound is stronger than the LP's; 0 if either is not a finite number. */
  double gain(double bound) {
    double gain = (maximise() ? -1 : 1) * (bound - reference.lpBound());
    return Double.isFinite(gain) ? Math.max(0, gain) : 0;
  }

  /** When the run first had this gain; infinite if never. */
  double timeToGain(double gain) {
    for (JsonNode step : output().path("trace")) {
      if (gain(Json.number(step.path(1))) >= gain) {
        return Json.number(step.path(0));
      }
    }
    return gain(bound()) >= gain ? seconds() : Double.POSITIVE_INFINITY;
  }

  /** A run that failed, or whose first LP did not finish, has closed nothing. */
  double gapClosedAt(double time) {
    Optimum optimum = reference.optimum();
    double lp = reference.lpBound();
    if (!made() || optimum == null || Double.isNaN(optimum.gapClosed(lp, lp))) {
      return Double.NaN;
    }
    double closed = optimum.gapClosed(lp, boundAt(time));
    return Double.isNaN(closed) ? 0 : Math.max(0, closed);
  }

  public double gapClosed() {
    return gapClosedAt(Double.POSITIVE_INFINITY);
  }

  /** The gap closed at a time; NaN for a configuration that records no trace. */
  double tracedGapAt(double time) {
    return configuration().kind() == Kind.BOUND ? gapClosedAt(time) : Double.NaN;
  }

  private double infeasible() {
    return maximise() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  private JsonNode verdict() {
    return Optional.ofNullable(result).map(RunResult::verdict).orElse(MissingNode.getInstance());
  }
}
