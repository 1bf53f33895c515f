package org.mirsep.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A point that satisfies a model exactly, and what it proves together with a bound. Immutable. */
public final class ProvedSolution {
  private final ExactModel model;
  private final List<Rational> values;
  private final Rational objective;

  /** A solution, or why there is none; with neither if no point was given. */
  public record Outcome(Optional<ProvedSolution> solution, Optional<String> failure) {
    public static final Outcome NONE = new Outcome(Optional.empty(), Optional.empty());

    public static Outcome failed(String reason) {
      return new Outcome(Optional.empty(), Optional.of(reason));
    }

    /** A figure of the solution; NaN if there is none. */
    public double figure(Function<ProvedSolution, Double> of) {
      return solution.map(of).orElse(Double.NaN);
    }
  }

  private ProvedSolution(ExactModel model, Rational[] point) {
    this.model = model;
    values = List.of(point);
    objective = model.objective().at(point).plus(model.constant());
  }

  /** Checks integrality, bounds and rows with no tolerance. A failure names the first fault. */
  public static Outcome check(
      ExactModel model, Rational[] point, List<String> variableNames, List<String> rowNames) {
    int n = model.mip().variableCount();
    Labels labels = new Labels(variableNames, rowNames, model.mip().rowCount());
    for (int entry = 0; entry < n + model.mip().rowCount(); entry++) {
      Rational value = entry < n ? point[entry] : model.row(entry - n).at(point);
      if (entry < n && model.mip().variables().integer()[entry] && !value.isInteger()) {
        return Outcome.failed(labels.variable(entry) + " is " + value.roughly() + ", no integer");
      }
      Rational excess = model.excess(entry, value);
      if (excess.signum() > 0) {
        String what = entry < n ? "a bound of " + labels.variable(entry) : labels.row(entry - n);
        return Outcome.failed(what + " is violated by " + excess.roughly());
      }
    }
    return new Outcome(Optional.of(new ProvedSolution(model, point)), Optional.empty());
  }

  /** By variable. */
  public List<Rational> values() {
    return values;
  }

  /** In the model's sense, with its constant. */
  public Rational objective() {
    return objective;
  }

  /** The objective as a double that the optimum is no worse than. */
  public double safeObjective() {
    return maximises() ? objective.floor() : objective.ceiling();
  }

  /**
   * The step between the objective's values at integer points, if it has one and this solution is
   * less than that from a proved bound. No solution is better then.
   */
  public Optional<Rational> closingStep(double bound) {
    Rational step = Rational.ZERO;
    for (Map.Entry<Integer, Rational> cost : model.objective().coefficients().entrySet()) {
      if (!model.mip().variables().integer()[cost.getKey()]) {
        return Optional.empty();
      }
      step = step.commonDivisor(cost.getValue());
    }
    return Optional.of(step)
        .filter(size -> Double.isFinite(bound) && size.minus(distance(bound)).signum() > 0);
  }

  /** A proved bound, raised to this solution's objective if there is a {@link #closingStep}. */
  public double tighten(double bound) {
    double optimum = maximises() ? objective.ceiling() : objective.floor();
    return closingStep(bound).isPresent() ? optimum : bound;
  }

  /** |objective − optimum| / max(1, |objective|) is at most this; NaN without a finite bound. */
  public double gap(double bound) {
    if (!Double.isFinite(bound)) {
      return Double.NaN;
    }
    Rational size = objective.signum() < 0 ? objective.negate() : objective;
    Rational unit = size.minus(Rational.ONE).signum() > 0 ? size : Rational.ONE;
    return closingStep(bound).isPresent() ? 0 : distance(bound).times(unit.inverse()).ceiling();
  }

  private Rational distance(double bound) {
    Rational difference = objective.minus(Rational.of(bound));
    return maximises() ? difference.negate() : difference;
  }

  private boolean maximises() {
    return model.mip().objective().maximise();
  }
}
