package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.certificate.Certificate;
import org.mirsep.certificate.DualSearch;
import org.mirsep.certificate.DualTime;
import org.mirsep.certificate.SolutionRepair;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.result.CutThinning;
import org.mirsep.closure.result.RootTrial;
import org.mirsep.closure.result.SolutionSearch;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.cuts.Evidence;
import org.mirsep.io.cuts.Origin;
import org.mirsep.io.cuts.Verdict;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.Warnings;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProvedSolution;
import org.mirsep.source.SourceKind;

/**
 * The end of a run of {@link MirClosure#optimize}. Bounds are in the model's own sense, with its
 * constant, and are valid however the run ended. One is infinite for an infeasible or unbounded
 * relaxation, and NaN if the run stopped before it was known. Immutable.
 *
 * <p>To prove the bound, {@link #verify}, {@link #writeCuts} and {@link #certify} search for duals.
 * They also take a solution: that of {@link #withSolution} or {@link #withFoundSolution}, or else
 * the last point if that is integral. The search gets what the run left of its time limit, and
 * heeds the run's flag and an interrupt, each with a grace of a second or, on a large model, a few.
 */
public final class ClosureResult {
  /** Why a run ended. */
  public enum Status {
    /** The last LP solution is feasible for the model, so the bound is optimal. */
    INTEGRAL,
    /** APPX-MIR-SEP proved that no cut is violated by 2^-k̄ or more. */
    CLOSURE_REACHED,
    /** No more cuts were found, without that proof. */
    STALLED,
    /** The time was up. */
    TIME_LIMIT,
    /** The rounds were used up. */
    ROUND_LIMIT,
    /** The run was cancelled, or its thread interrupted. */
    INTERRUPTED,
    /** The relaxation is infeasible, with or without cuts. */
    INFEASIBLE,
    /** The relaxation is unbounded. */
    UNBOUNDED
  }

  /**
   * The state after a round.
   *
   * @param number 0 for the first LP
   * @param seconds since the run began
   * @param bound the bound so far
   * @param cuts the number of cuts in the LP
   */
  public record Round(int number, double seconds, double bound, int cuts) {}

  /**
   * The work of one source of cuts.
   *
   * @param seconds spent in it
   * @param calls how often it was called
   * @param cutsFound the violated cuts that it found
   * @param cutsKept those of them that are among the cuts that the search ended with
   * @param nodes of the branch-and-bound trees of its sub-MIPs; 0 if it solves none
   */
  public record Source(double seconds, int calls, int cutsFound, int cutsKept, long nodes) {
    static Source of(SourceTally tally) {
      return new Source(
          tally.seconds(), tally.calls(), tally.cutsFound(), tally.cutsKept(), tally.nodes());
    }
  }

  private final Model model;
  private final ClosureOutcome outcome;
  private final Backend backend;
  private final DualTime dualTime;
  private final BooleanSupplier cancelled;
  private final Status status;
  private final List<Cut> cuts;
  private final double seconds;
  private final Optional<double[]> solution;

  /** Whether the solution is the caller's. One of our own is only a try. */
  private final boolean solutionGiven;

  private volatile @Nullable Duals foundDuals;

  ClosureResult(
      Model model, ClosureOutcome outcome, Backend backend, Stop run, BooleanSupplier cancelled) {
    Status reached = Status.valueOf(outcome.status().name());
    this.model = model;
    this.outcome = outcome;
    this.backend = backend;
    this.cancelled = cancelled;
    this.seconds = run.elapsed();
    this.dualTime = new DualTime(model.named().mip().size(), run.remaining());
    this.status =
        reached == Status.INTEGRAL && !model.named().complete() ? Status.STALLED : reached;
    this.cuts = Cut.listOf(model, outcome.cuts());
    NamedModel named = model.named();
    this.solutionGiven = false;
    this.solution =
        Optional.of(outcome.point())
            .filter(point -> named.complete() && SolutionRepair.isIntegral(named.mip(), point));
  }

  private ClosureResult(ClosureResult run, double[] solution, boolean given) {
    this.model = run.model;
    this.outcome = run.outcome;
    this.backend = run.backend;
    this.cancelled = run.cancelled;
    this.seconds = run.seconds;
    this.dualTime = run.dualTime;
    this.status = run.status;
    this.cuts = run.cuts;
    this.foundDuals = run.foundDuals;
    this.solution = Optional.of(solution);
    this.solutionGiven = given;
  }

  /**
   * Returns this result with a solution, so that its proofs state both sides of the gap.
   *
   * @param values one for each variable, as for {@link Verification#withSolution}
   * @throws IllegalArgumentException if there is another number of them, or one is not finite
   */
  public ClosureResult withSolution(double[] values) {
    return new ClosureResult(this, Arguments.point(model, values, "solution"), true);
  }

  /**
   * Returns this result with the best solution that a short search finds, guided by the last point
   * and its reduced costs. It ends once the gap is closed, after some thousand nodes, at the limit,
   * or on the run's flag or an interrupt. If it finds none, the run ended at an integral point or
   * an infeasible relaxation, or the model has parts left out, the result is this one.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public ClosureResult withFoundSolution(Duration limit) {
    Arguments.require(!limit.isNegative(), "the time limit", "cannot be " + limit);
    if (status == Status.INTEGRAL || status == Status.INFEASIBLE || !model.named().complete()) {
      return this;
    }
    Stop stop = Stop.after(limit.toSeconds() + limit.toNanosPart() / 1e9).or(flag());
    return new SolutionSearch(model.named().mip(), outcome, backend)
        .run(stop)
        .filter(found -> Arrays.stream(found).allMatch(x -> Math.abs(x) < NamedModel.INFINITE))
        .map(found -> new ClosureResult(this, found, false))
        .orElse(this);
  }

  /** Returns the solution that the proofs take, before it is made exact, as a new array. */
  public Optional<double[]> solution() {
    return solution.map(double[]::clone);
  }

  /** Returns why the run ended; never {@code INTEGRAL} if the model has parts left out. */
  public Status status() {
    return status;
  }

  /** Returns the bound of the LP relaxation without cuts. */
  public double lpBound() {
    return outcome.lpBound();
  }

  /** Returns the bound of the LP relaxation with the {@link #cuts}. */
  public double bound() {
    return outcome.bound();
  }

  /**
   * Returns the cuts that give the bound and those that they were derived from, ancestors first.
   */
  public List<Cut> cuts() {
    return cuts;
  }

  /** Returns the last LP solution by variable index, as a new array; empty if there is none. */
  public double[] point() {
    return outcome.point().clone();
  }

  /** Returns the number of rounds after the first LP. */
  public int rounds() {
    return outcome.rounds();
  }

  /** Returns the wall time of the run. */
  public double seconds() {
    return seconds;
  }

  /** Returns the state after the first LP and after each round. */
  public List<Round> trace() {
    return outcome.trace().stream().map(ClosureResult::round).toList();
  }

  /** Returns the work of each source that took part, by {@link ClosureSettings#sourceNames}. */
  public Map<String, Source> sources() {
    Map<String, Source> figures = new LinkedHashMap<>();
    for (SourceKind kind : SourceKind.values()) {
      SourceTally tally = outcome.sources().get(kind);
      if (tally != null) {
        figures.put(kind.key(), Source.of(tally));
      }
    }
    return Collections.unmodifiableMap(figures);
  }

  /** Returns the time spent on the LP relaxation with its cuts. */
  public double masterSeconds() {
    return outcome.masterSeconds();
  }

  /**
   * Chooses the cuts that are worth their non-zeros to a solver that branches on the model. That is
   * none if SCIP's own cuts reach about as far. This solves some LPs, and SCIP's root node with and
   * without the cuts, each in the time that a search for duals would get.
   */
  public CutSelection select() {
    CutThinning.Choice choice = thin(CutThinning::thatPay);
    Function<Mip, Backend.Root> root =
        mip -> dualTime.spend(flag(), stop -> backend.solveRoot(mip, stop));
    return RootTrial.passes(model.named().mip(), outcome, choice, root)
        ? new CutSelection(cuts, choice)
        : select(0);
  }

  /**
   * Keeps as much of the bound as it can within so many non-zeros. This solves some LPs, in the
   * time that a search for duals would get.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public CutSelection select(long nonZeros) {
    Arguments.require(nonZeros >= 0, "a budget of non-zeros", "cannot be " + nonZeros);
    return new CutSelection(cuts, thin(thinning -> thinning.within(nonZeros)));
  }

  private CutThinning.Choice thin(Function<CutThinning, CutThinning.Choice> rule) {
    Mip mip = model.named().mip();
    return dualTime.spend(flag(), stop -> rule.apply(new CutThinning(mip, outcome, stop)));
  }

  /**
   * Says what the cuts teach about the model. This solves LPs for up to 40% of the run's time, and
   * SCIP's root node for up to all of it; a shorter run counts as one of ten seconds. It heeds the
   * run's flag and an interrupt.
   */
  public Explanation explain() {
    return new Explainer(model, this, backend, flag()).explain();
  }

  /** Checks the cuts and any solution, and derives the bound and the gap, in exact arithmetic. */
  public Verification verify(Verification.Reading reading) {
    ExactModel exact = model.exact(reading);
    Verdict verdict = Verification.audit(model, exact, cuts, duals());
    return verification(exact, verdict, proveSolution(exact));
  }

  /**
   * Writes the cuts with their proofs, as {@link Model#writeCuts} does, and the duals from which
   * {@link Verification} derives the bound, and any solution. Both are checked first, and the file
   * claims only what is proved for the model's doubles. What is not draws a warning in the log.
   */
  public void writeCuts(Path file) throws IOException {
    OutputFile output = model.output(file);
    ExactModel exact = model.exact(Verification.Reading.DOUBLE);
    Optional<Duals> duals = duals();
    Optional<String> noBound =
        duals.isEmpty()
            ? Optional.empty()
            : Verification.audit(model, exact, cuts, duals).bound().failure();
    Optional<String> noSolution = proveSolution(exact).failure();
    Evidence claims =
        new Evidence(
            duals.filter(all -> noBound.isEmpty()), solution.filter(all -> noSolution.isEmpty()));
    Evidence candidates =
        new Evidence(
            duals.filter(all -> noBound.isPresent()),
            solution.filter(all -> noSolution.isPresent()));
    List<Origin> origins =
        outcome.cuts().stream().map(cut -> new Origin(cut.source().key(), cut.dual())).toList();
    CutFile.write(output, model.named(), splitCuts(), origins, claims, candidates);
    noBound.ifPresent(why -> Warnings.log(file, List.of("it claims no bound: " + why)));
    noSolution.ifPresent(why -> Warnings.log(file, List.of("it claims no solution: " + why)));
  }

  /**
   * Writes the model's decimals, the cuts, the bound and any solution as a certificate in the VIPR
   * format, whole or not at all. A cut that is not proved for the decimals is left out, with a
   * warning in the log and in the file.
   *
   * @return all that the certificate proves
   * @throws IllegalStateException if the model's file was not read by {@link Model#readExactly}
   */
  public Verification certify(Path file) throws IOException {
    ExactModel exact = model.exact(Verification.Reading.DECIMAL);
    OutputFile output = model.output(file);
    Optional<Duals> duals = duals();
    ProvedSolution.Outcome proved = proveSolution(exact);
    Verdict verdict =
        Certificate.write(output, model.named(), exact, splitCuts(), duals, search(), proved);
    return verification(exact, verdict, proved);
  }

  @Override
  public String toString() {
    return status + ": bound " + bound() + " (LP " + lpBound() + ") with " + cuts.size() + " cuts";
  }

  private Verification verification(
      ExactModel exact, Verdict verdict, ProvedSolution.Outcome proved) {
    return new Verification(
        model, exact, verdict, Verification.ifClaimedOrProved(solutionGiven, proved));
  }

  private List<SplitCut> splitCuts() {
    return outcome.cuts().stream().map(ClosureOutcome.KeptCut::cut).toList();
  }

  ClosureOutcome outcome() {
    return outcome;
  }

  Optional<Duals> duals() {
    Duals known = foundDuals;
    if (known != null) {
      return Optional.of(known);
    }
    List<Inequality> rows = splitCuts().stream().map(SplitCut::inequality).toList();
    Optional<Duals> found =
        status == Status.INFEASIBLE
            ? search().ray(rows)
            : outcome.optimum().map(optimum -> search().fromOptimum(rows, optimum));
    foundDuals = found.orElse(null);
    return found;
  }

  private ProvedSolution.Outcome proveSolution(ExactModel exact) {
    return solution
        .map(
            values ->
                dualTime.spend(
                    flag(), stop -> SolutionRepair.prove(model.named(), exact, values, stop)))
        .orElse(ProvedSolution.Outcome.NONE);
  }

  private DualSearch search() {
    return new DualSearch(model.named().mip(), backend, dualTime, flag());
  }

  /** The run's flag and this thread's interrupt both set it; so does a flag that throws. */
  private BooleanSupplier flag() {
    return new Cancellation(cancelled).stopAfter(Double.POSITIVE_INFINITY)::cancelled;
  }

  static Round round(ClosureOutcome.Round round) {
    return new Round(round.number(), round.seconds(), round.bound(), round.cuts());
  }
}
