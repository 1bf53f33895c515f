package org.mirsep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.mirsep.Decision.Grounds;
import org.mirsep.backend.Backend;
import org.mirsep.certificate.Consequence;
import org.mirsep.certificate.SolutionRepair;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.explain.Relation;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.Rational;
import org.mirsep.source.SourceKind;

/**
 * Decides an inequality by minimising its terms: a short search for a point below its right-hand
 * side, then cuts until the bound reaches that, then a search near their last point. For one use.
 */
final class Prover {
  /** Relative to the right-hand side, a smaller difference is the LP's noise. */
  private static final double NOISE = 1e-9;

  /** The part of the time for each of the two searches for a point. */
  private static final double SEARCH_SHARE = 0.15;

  private static final long FIRST_SEARCH_ITERATIONS = 20_000;

  private final Model model;
  private final Relation relation;
  private final Inequality inequality;
  private final Model question;
  private final ClosureSettings settings;
  private final Backend backend;
  private final BooleanSupplier cancelled;
  private final double enough;

  Prover(
      Model model,
      Relation relation,
      ClosureSettings settings,
      Backend backend,
      BooleanSupplier cancelled) {
    this.model = model;
    this.relation = relation;
    this.settings = settings;
    this.backend = backend;
    this.cancelled = cancelled;
    inequality = relation.inequality();
    enough = inequality.rhs() - NOISE * Math.max(1, Math.abs(inequality.rhs()));
    Mip mip = model.named().mip();
    question = model.with(minimising(mip, inequality.terms().toDense(mip.variableCount())));
  }

  private static Mip minimising(Mip mip, double[] cost) {
    return new Mip(new Mip.Objective(false, cost, 0), mip.variables(), mip.rows());
  }

  Decision decide() {
    // Bad proposals are an error even if no cut is sought.
    settings.plan(model);
    Stop clock = new Cancellation(cancelled).stopAfter(settings.seconds());
    Optional<double[]> point = search(question.named().mip(), enough, clock);
    if (point.isPresent()) {
      return new Decision(model, relation, Optional.empty(), Optional.empty(), point);
    }
    ClosureResult result = bound((1 - SEARCH_SHARE) * clock.remaining());
    Optional<Grounds> grounds = result.bound() >= enough ? grounds(result) : Optional.empty();
    if (result.status() == ClosureResult.Status.UNBOUNDED) {
      point = search(wellBeyond(), Double.POSITIVE_INFINITY, clock);
    } else if (result.bound() < enough) {
      ClosureResult solved = result.withFoundSolution(duration(clock.remaining()));
      point = solved.solution().flatMap(values -> ifViolating(values, clock));
    }
    return new Decision(model, relation, Optional.of(result), grounds, point);
  }

  private ClosureResult bound(double seconds) {
    AtomicBoolean reached = new AtomicBoolean();
    ClosureResult result =
        MirClosure.of(question, settings.withoutMemory().withTimeLimit(duration(seconds)))
            .optimize(
                round -> reached.set(round.bound() >= enough),
                () -> reached.get() || cancelled.getAsBoolean());
    reached.set(false);
    return result;
  }

  /** The cast turns an infinite limit into one of centuries. */
  static Duration duration(double seconds) {
    return Duration.ofNanos((long) (Math.max(0, seconds) * 1e9));
  }

  private Optional<Grounds> grounds(ClosureResult result) {
    ClosureOutcome outcome = result.outcome();
    List<SplitCut> cuts = outcome.cuts().stream().map(KeptCut::cut).toList();
    if (result.status() == ClosureResult.Status.INFEASIBLE) {
      boolean proved = result.verify(Verification.Reading.DOUBLE).provedBound().isPresent();
      return Optional.of(new Grounds(new Lineage(result.cuts()), List.of(), result.duals()))
          .filter(all -> proved);
    }
    Consequence consequence = new Consequence(question.named().mip(), cuts);
    return outcome
        .optimum()
        .flatMap(optimum -> consequence.byFractions(inequality, optimum.duals()))
        .or(() -> result.duals().flatMap(duals -> consequence.by(inequality, duals)))
        .map(
            last -> {
              List<KeptCut> all = new ArrayList<>(outcome.cuts());
              all.add(new KeptCut(last, SourceKind.USER, 0, 0));
              Cut proved = Cut.listOf(model, all).get(cuts.size());
              List<Cut> used = List.copyOf(proved.parents().values());
              return new Grounds(new Lineage(List.of(proved)), used, Optional.empty());
            });
  }

  /** The points that violate the inequality by much, with no objective that could be unbounded. */
  private Mip wellBeyond() {
    double side = inequality.rhs() - Math.max(1, Math.abs(inequality.rhs()));
    return minimising(model.named().mip(), new double[model.variableCount()])
        .withRows(List.of(new Relation(inequality.terms(), true, side).inequality()));
  }

  private Optional<double[]> search(Mip problem, double cutoff, Stop clock) {
    if (!model.named().complete()) {
      return Optional.empty();
    }
    Stop stop = Stop.after(SEARCH_SHARE * settings.seconds()).or(clock::requested);
    Neighbourhood all = Neighbourhood.whole(problem.variableCount());
    return backend
        .search(problem, all, cutoff, FIRST_SEARCH_ITERATIONS, value -> value < cutoff, stop)
        .flatMap(values -> ifViolating(values, clock));
  }

  /** The point, made exactly feasible, if it then violates the inequality by more than noise. */
  private Optional<double[]> ifViolating(double[] values, Stop clock) {
    if (!(inequality.terms().dot(values) < enough)) {
      return Optional.empty();
    }
    ExactModel exact = question.exact(Verification.Reading.DOUBLE);
    return SolutionRepair.prove(question.named(), exact, values, clock.laterBy(1))
        .solution()
        .filter(solution -> solution.safeObjective() < enough)
        .map(solution -> solution.values().stream().mapToDouble(Rational::approximately).toArray());
  }
}
