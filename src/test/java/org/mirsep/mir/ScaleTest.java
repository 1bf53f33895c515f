package org.mirsep.mir;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.ScaleDiagnosis;
import org.mirsep.closure.master.Feasibility;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.fuzz.Oracle;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** Whole runs on models with a big M or huge bounds. */
class ScaleTest {
  private static ClosureOutcome run(Mip model) {
    SearchPlan plan = SearchPlan.DEFAULT.withBudget(new SearchPlan.Budget(50, 20_000_000, 50));
    ClosureOutcome outcome =
        Closure.optimise(
            model,
            MasterStart.COLD,
            plan,
            ScipBackend.of(ScipLibrary.load()),
            Stop.never(),
            round -> {});
    ProofChecker checker = new ProofChecker(model);
    outcome.cuts().forEach(kept -> assertEquals(Optional.empty(), checker.fault(kept.cut())));
    return outcome;
  }

  private static void assertCloses(double optimum, Mip model) {
    ClosureOutcome outcome = run(model);
    assertEquals(optimum, outcome.bound(), 1e-6 * Math.abs(optimum));
    assertEquals(Status.INTEGRAL, outcome.status());
  }

  @ParameterizedTest
  @CsvSource({"1e5, Infinity", "3.3e6, 100", "1e8, 1e15", "1e9, Infinity", "1e9, 100", "1e9, 1e9"})
  void bigMModelsCloseTheirGap(double m, double bound) {
    BigMModels models = new BigMModels(m, bound, 1);
    assertCloses(51, models.twoVariables());
    for (Mip model :
        new Mip[] {
          models.fixedCharge(4), models.lotSizing(4), models.facilities(3, 4), models.eitherOr(2)
        }) {
      assertCloses(new Oracle(model).bestValue(), model);
    }
  }

  /** Maximises 5x + 3y + z over x + y ≤ 4.5, x − y ≤ 1/3 and z ≤ x − y + 0.5. */
  private static Mip wide(double bound) {
    MipBuilder model = new MipBuilder();
    int x = model.integer(-bound, bound, 5);
    int y = model.integer(-bound, bound, 3);
    int z = model.continuous(-bound, bound, 1);
    model.term(x, 2).term(y, 2).row(-bound, 9);
    model.term(x, 3).term(y, -3).row(-bound, 1);
    model.term(z, 1).term(x, -1).term(y, 1).row(-bound, 0.5);
    return model.maximise(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, 1e9, 2147483647, 1e15, 1e19, POSITIVE_INFINITY})
  void hugeBoundsGiveWhatFreeVariablesGive(double bound) {
    assertCloses(16.5, wide(bound));
  }

  @Test
  void aHugeBoundThatTheOptimumNeedsIsKept() {
    MipBuilder model = new MipBuilder();
    model.continuous(0, 1e9, 1e-9);
    model.term(model.integer(-1e15, 1e15, 1), 2).row(NEGATIVE_INFINITY, 7);
    assertCloses(4, model.maximise(0));
  }

  @Test
  void aSwitchThatIsNearlyOffIsNotIntegral() {
    BigMModels models = new BigMModels(1e9, POSITIVE_INFINITY, 1);
    assertTrue(Feasibility.isIntegral(models.twoVariables(), new double[] {1, 1}));
    assertFalse(Feasibility.isIntegral(models.twoVariables(), new double[] {1, 1e-9}));
    assertFalse(Feasibility.isIntegral(models.eitherOr(2), new double[] {0, 0, 1 - 5e-8}));
  }

  private static String diagnosis(Mip model, double... point) {
    return ScaleDiagnosis.of(new BoundedSystem(model), point).orElse("");
  }

  @Test
  void aStallNamesItsCauseIfThatIsScale() {
    Mip model = new BigMModels(1e15, POSITIVE_INFINITY, 1).twoVariables();
    ClosureOutcome outcome = run(model);
    assertEquals(Status.STALLED, outcome.status());
    assertTrue(diagnosis(model, outcome.point()).contains("row 1 through its big M of 1.0e+15"));
    assertTrue(diagnosis(wide(1e15), -1e15, 0, 0).contains("variable 1 is at -1.0e+15"));
    assertEquals("", diagnosis(model, 1, 0.5));
  }
}
