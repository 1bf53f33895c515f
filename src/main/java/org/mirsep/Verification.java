package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.cuts.Verdict;
import org.mirsep.io.model.NamedModel;
import org.mirsep.proof.ProofChecker;

/**
 * The outcome of checking cuts in exact arithmetic, with no tolerance and no LP solver. A cut that
 * passes follows from its proof and the model alone, and so is valid and of rank 1. Immutable.
 */
public final class Verification {
  private final Verdict verdict;

  private Verification(Verdict verdict) {
    this.verdict = verdict;
  }

  /** Checks cuts in their order, up to the first that fails. */
  public static Verification of(Model model, List<Cut> cuts) {
    if (!model.owns(cuts)) {
      return new Verification(Verdict.anotherModel("its names or numbers differ"));
    }
    NamedModel named = model.named();
    ProofChecker checker = new ProofChecker(named.mip(), named.variableNames(), named.rowNames());
    int proved = 0;
    for (Cut cut : cuts) {
      Optional<String> fault = checker.fault(cut.splitCut());
      if (fault.isPresent()) {
        return new Verification(Verdict.nextFails(proved, fault.get()));
      }
      proved++;
    }
    return new Verification(Verdict.allProved(proved));
  }

  /**
   * Checks the cuts of a cut file, as {@code mirsep verify} does.
   *
   * @throws IOException if the file cannot be read or is no cut file
   */
  public static Verification of(Model model, Path cutFile) throws IOException {
    return new Verification(CutFile.verify(cutFile, model.named()));
  }

  /** Returns whether the cuts were made for this model, and every one is proved. */
  public boolean valid() {
    return verdict.failure().isEmpty();
  }

  /** Returns the number of cuts that were proved before any failure. */
  public int cutsProved() {
    return verdict.cutsProved();
  }

  /** Returns one line that names the first cut that fails, counting from 1, and says why. */
  public Optional<String> failure() {
    return verdict.failure();
  }

  /** Returns the outcome in one line. */
  @Override
  public String toString() {
    return verdict.summary();
  }
}
