package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.mirsep.io.cuts.Audit;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.cuts.Verdict;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Duals;

/**
 * The outcome of checking cuts, and the bound that they give, in exact arithmetic, with no
 * tolerance and no LP solver. What passes follows from its proof and the model alone. Immutable.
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

  private final Verdict verdict;

  private Verification(Verdict verdict) {
    this.verdict = verdict;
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
    return of(model, cuts, Optional.empty(), reading);
  }

  /**
   * Checks a cut file, as {@code mirsep verify} does.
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
    return new Verification(CutFile.verify(cutFile, model.named(), model.exact(reading)));
  }

  static Verification of(Model model, List<Cut> cuts, Optional<Duals> duals, Reading reading) {
    Audit audit = new Audit(model.named(), model.exact(reading));
    if (model.owns(cuts)) {
      Lineage lineage = new Lineage(cuts);
      for (int k = 0; k < lineage.cuts().size(); k++) {
        audit.check(lineage.cuts().get(k), lineage.rank(k));
      }
    } else {
      audit.anotherModel("its names or numbers differ");
    }
    return new Verification(audit.verdict(duals));
  }

  /** Returns whether the cuts were made for this model, and every one is proved. */
  public boolean valid() {
    return verdict.failure().isEmpty();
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

  /** Returns one line that names the first cut that fails, counting from 1, and says why. */
  public Optional<String> failure() {
    return verdict.failure();
  }

  /**
   * Returns the bound that follows exactly from the cuts and the duals of a run, in the model's
   * sense, with its constant, and rounded to the safe side. It is infinite if the model is proved
   * infeasible, and empty if there are no duals, they prove nothing or a cut fails.
   */
  public OptionalDouble provedBound() {
    return ifKnown(verdict.bound().value());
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

  static OptionalDouble ifKnown(double bound) {
    return Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound);
  }
}
