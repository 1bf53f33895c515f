package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.mirsep.certificate.SolutionRepair;
import org.mirsep.io.cuts.Audit;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.cuts.Evidence;
import org.mirsep.io.cuts.Verdict;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Duals;
import org.mirsep.model.Stop;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProvedSolution;

/**
 * The outcome of checking cuts, the bound that they give, and a solution, in exact arithmetic with
 * no tolerance. What passes follows from its proof and the model alone. Immutable.
 */
public final class Verification {
  /** What the model's numbers stand for. Those of cuts and proofs always stand for doubles. */
  public enum Reading {
    /** The doubles nearest to them, as for a floating-point solver. The default. */
    DOUBLE,
    /**
     * The decimals in the model's file; for a built model, each double's shortest decimal. A file
     * must have been read by {@link Model#readExactly}, or an {@link IllegalStateException}
     * results.
     */
    DECIMAL
  }

  private final Model model;
  private final ExactModel exact;
  private final Verdict verdict;
  private final ProvedSolution.Outcome solution;

  /** Why the solution that a cut file claims is not proved. No other solution makes up for it. */
  private final Optional<String> storedFailure;

  Verification(Model model, ExactModel exact, Verdict verdict, ProvedSolution.Outcome solution) {
    this(model, exact, verdict, solution, Optional.empty());
  }

  private Verification(
      Model model,
      ExactModel exact,
      Verdict verdict,
      ProvedSolution.Outcome solution,
      Optional<String> storedFailure) {
    this.model = model;
    this.exact = exact;
    this.verdict = verdict;
    this.solution = solution;
    this.storedFailure = storedFailure;
  }

  /**
   * Checks cuts in their order, up to the first that fails. The cuts that one was derived from are
   * checked before it, and counted, whether or not they are in the list.
   */
  public static Verification of(Model model, List<Cut> cuts) {
    return of(model, cuts, Reading.DOUBLE);
  }

  /** Like {@link #of(Model, List)}, under the given reading. */
  public static Verification of(Model model, List<Cut> cuts, Reading reading) {
    ExactModel exact = model.exact(reading);
    Verdict verdict = audit(model, exact, cuts, Optional.empty());
    return new Verification(model, exact, verdict, ProvedSolution.Outcome.NONE);
  }

  /**
   * Checks a cut file, and the solution in it if it has one, as {@code mirsep verify} does.
   *
   * @throws IOException if the file cannot be read or is no cut file
   */
  public static Verification of(Model model, Path cutFile) throws IOException {
    return of(model, cutFile, Reading.DOUBLE);
  }

  /**
   * Like {@link #of(Model, Path)}, under the given reading.
   *
   * @throws IOException if the file cannot be read or is no cut file
   */
  public static Verification of(Model model, Path cutFile, Reading reading) throws IOException {
    ExactModel exact = model.exact(reading);
    Verdict verdict = CutFile.verify(cutFile, model.named(), exact);
    ProvedSolution.Outcome stored =
        verdict
            .point()
            .map(point -> ifClaimedOrProved(point.claimed(), prove(model, exact, point.values())))
            .orElse(ProvedSolution.Outcome.NONE);
    return new Verification(model, exact, verdict, stored, stored.failure());
  }

  /** A solution that nobody has claimed to be feasible cannot fail a check. */
  static ProvedSolution.Outcome ifClaimedOrProved(boolean claimed, ProvedSolution.Outcome outcome) {
    return claimed || outcome.failure().isEmpty() ? outcome : ProvedSolution.Outcome.NONE;
  }

  static Verdict audit(Model model, ExactModel exact, List<Cut> cuts, Optional<Duals> duals) {
    Audit audit = new Audit(model.named(), exact);
    if (model.owns(cuts)) {
      Lineage lineage = new Lineage(cuts);
      for (int k = 0; k < lineage.cuts().size(); k++) {
        audit.check(lineage.cuts().get(k), lineage.rank(k));
      }
    } else {
      audit.anotherModel("its names or numbers differ");
    }
    return audit.verdict(new Evidence(duals, Optional.empty()), Evidence.NONE);
  }

  /**
   * Returns this outcome with a solution checked too, in place of any earlier one. Its integer
   * variables are rounded, and its continuous ones replaced by the best exact values that are found
   * for those. An interrupt ends that search. A cut file whose own solution fails stays invalid.
   *
   * @param values one for each variable, by index
   * @throws IllegalArgumentException if there is another number of them, or one is not finite
   */
  public Verification withSolution(double[] values) {
    double[] point = Arguments.point(model, values, "solution");
    return new Verification(model, exact, verdict, prove(model, exact, point), storedFailure);
  }

  private static ProvedSolution.Outcome prove(Model model, ExactModel exact, double[] values) {
    if (values.length != model.variableCount()) {
      return ProvedSolution.Outcome.failed(
          "it names a variable that the model lacks, or has a value that is not finite");
    }
    Stop stop = new Cancellation(() -> false).stopAfter(Double.POSITIVE_INFINITY);
    return SolutionRepair.prove(model.named(), exact, values, stop);
  }

  /**
   * Returns whether all that was claimed is proved: that the cuts were made for this model, every
   * cut, the bound of any duals, and any solution. Otherwise there is a {@link #failure}.
   */
  public boolean valid() {
    return failure().isEmpty();
  }

  /** Returns the number of cuts that were proved before any failure. */
  public int cutsProved() {
    return verdict.cutsProved();
  }

  /** Returns the highest rank among the cuts that were proved; 0 if there are none. */
  public int rank() {
    return verdict.rank();
  }

  /** Returns the number of the first cut that fails, counting from 1. */
  public OptionalInt failedCut() {
    return verdict.failedCut();
  }

  /**
   * Returns one line that says what fails first, and why: a cut, counting from 1, or else the bound
   * or the solution.
   */
  public Optional<String> failure() {
    return verdict
        .failure()
        .or(() -> boundFailure().map(why -> "no bound is proved: " + why))
        .or(() -> solutionFailure().map(why -> "no solution is proved: " + why));
  }

  /**
   * Returns the bound that follows exactly from the cuts and the duals of a run, in the model's
   * sense, with its constant, and rounded to the safe side. It is infinite if the model is proved
   * infeasible, and empty if there are no duals, they prove nothing or a cut fails. Where the
   * objective moves in steps, and the solution is less than one away, it is that solution's value.
   */
  public OptionalDouble provedBound() {
    double bound = verdict.bound().value();
    return ifKnown(solution.solution().map(best -> best.tighten(bound)).orElse(bound));
  }

  /**
   * Returns the objective value of an exactly feasible solution, rounded so that the optimum is no
   * worse. It is empty if there was no solution, or it could not be made feasible.
   */
  public OptionalDouble provedObjective() {
    return ifKnown(solution.figure(ProvedSolution::safeObjective));
  }

  /**
   * Returns |objective − bound| / max(1, |objective|), rounded up, if both are proved. If it is
   * zero, the solution is optimal.
   */
  public OptionalDouble provedGap() {
    return ifKnown(solution.figure(best -> best.gap(verdict.bound().value())));
  }

  /** Returns why a solution that was given, or that a cut file claims, is not proved. */
  public Optional<String> solutionFailure() {
    return solution
        .failure()
        .or(() -> storedFailure.map(why -> "the cut file's own fails, as " + why))
        .map(InputException::printable);
  }

  /** Returns why the duals prove no bound, if there are duals and all cuts are proved. */
  public Optional<String> boundFailure() {
    return verdict.bound().failure().map(InputException::printable);
  }

  /** Returns the outcome for the cuts, and the reading, in one line. */
  @Override
  public String toString() {
    return verdict.summary();
  }

  private static OptionalDouble ifKnown(double bound) {
    return Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound);
  }
}
