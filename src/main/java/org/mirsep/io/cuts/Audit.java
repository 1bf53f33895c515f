package org.mirsep.io.cuts;

import java.util.Optional;
import java.util.OptionalInt;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Duals;
import org.mirsep.model.SplitCut;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProofChecker;
import org.mirsep.proof.ProvedBound;

/** Checks cuts as they come, up to the first that fails, and gives the {@link Verdict}. */
public final class Audit {
  private final boolean decimal;
  private final ProofChecker checker;
  private int proved;
  private int rank;
  private OptionalInt failedCut = OptionalInt.empty();
  private Optional<String> failure = Optional.empty();

  /** The exact model is a reading of the named one. */
  public Audit(NamedModel model, ExactModel exact) {
    decimal = exact.isDecimal();
    checker = new ProofChecker(exact, model.variableNames(), model.rowNames());
  }

  /** Checks the next cut, and that its proof gives it exactly the stated rank. */
  public void check(SplitCut cut, int statedRank) {
    if (failure.isPresent()) {
      return;
    }
    Optional<String> fault = checker.accept(cut);
    if (fault.isPresent()) {
      reject(fault.get());
    } else if (checker.rank(proved) != statedRank) {
      reject("its proof is of rank " + checker.rank(proved) + ", not " + statedRank);
    } else {
      rank = Math.max(rank, statedRank);
      proved++;
    }
  }

  /** The next cut fails, unless an earlier one has. */
  void reject(String reason) {
    if (failure.isEmpty()) {
      failedCut = OptionalInt.of(proved + 1);
      fail("cut " + (proved + 1) + " is not proved: " + reason);
    }
  }

  /** Overrides all other findings. */
  public void anotherModel(String detail) {
    proved = 0;
    rank = 0;
    failedCut = OptionalInt.empty();
    fail("the cuts were made for another model: " + detail);
  }

  /** The duals count only if all cuts are proved. */
  public Verdict verdict(Evidence claims, Evidence candidates) {
    ProvedBound bound =
        bound(claims.duals())
            .or(() -> bound(candidates.duals()).filter(found -> found.failure().isEmpty()))
            .orElse(ProvedBound.NONE);
    Optional<Verdict.Point> point =
        claims
            .solution()
            .map(values -> new Verdict.Point(values, true))
            .or(() -> candidates.solution().map(values -> new Verdict.Point(values, false)));
    return new Verdict(decimal, proved, rank, failedCut, failure, bound, point);
  }

  private Optional<ProvedBound> bound(Optional<Duals> duals) {
    return duals.filter(given -> failure.isEmpty()).map(checker::bound);
  }

  private void fail(String line) {
    failure = Optional.of(InputException.printable(line));
  }
}
