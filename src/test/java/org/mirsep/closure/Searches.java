package org.mirsep.closure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.mirsep.backend.Backend;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Examples;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** Runs searches for tests, and checks their results. */
public final class Searches {
  public static final Backend BACKEND = ScipBackend.of(ScipLibrary.load());
  public static final Mip KNAPSACKS = Examples.knapsacks(4, 14, 1);

  private Searches() {}

  public static SearchPlan rounds(int rounds) {
    return SearchPlan.DEFAULT.withBudget(
        new SearchPlan.Budget(rounds, Long.MAX_VALUE, Integer.MAX_VALUE));
  }

  public static ClosureOutcome run(Mip model, SearchPlan options) {
    return checked(
        model,
        Closure.optimise(model, MasterStart.COLD, options, BACKEND, Stop.never(), round -> {}));
  }

  /** Every cut is proved, and together they give the bound in SCIP's LP solver. */
  public static ClosureOutcome checked(Mip model, ClosureOutcome outcome) {
    ProofChecker checker = new ProofChecker(model);
    outcome.cuts().forEach(kept -> assertEquals(Optional.empty(), checker.accept(kept.cut())));
    if (Double.isFinite(outcome.bound())) {
      List<Inequality> cuts = outcome.cuts().stream().map(kept -> kept.cut().inequality()).toList();
      double[] point = BACKEND.solveLp(model.withRows(cuts), null, Stop.never()).primal();
      double value = SparseVector.ofDense(model.objective().cost()).dot(point);
      assertEquals(value, outcome.bound(), 1e-6 * Math.max(1, Math.abs(value)));
    }
    return outcome;
  }
}
