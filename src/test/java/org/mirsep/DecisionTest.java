package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.Decision.Answer;

class DecisionTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final ClosureSettings SETTINGS = ClosureSettings.defaults().withMaxRounds(30);

  @TempDir Path folder;

  /** One period: make at most 100 after a set-up, and store what the demand of 30 leaves. */
  private static Model.Builder period() {
    Model.Builder model = Model.builder().maximize().objectiveConstant(7);
    int before = model.addContinuous("before", 0, NONE, 1);
    int make = model.addContinuous("make", 0, NONE, 0);
    int stock = model.addContinuous("stock", 0, NONE, 0);
    int setup = model.addBinary("setup", 0);
    model.addRow("flow", 30, new int[] {before, make, stock}, new double[] {1, 1, -1}, 30);
    model.addRow("cap", -NONE, new int[] {make, setup}, new double[] {3, -300}, 0);
    return model;
  }

  private static Decision prove(Model.Builder model, String inequality) {
    return MirClosure.of(model.build(), SETTINGS).prove(inequality);
  }

  private Verification written(Decision decision, Model.Builder model) throws IOException {
    Path file = folder.resolve("proof.json");
    decision.writeProof(file);
    return Verification.of(model.build(), file);
  }

  @ParameterizedTest
  @CsvSource({
    "make <= 31 setup + stock + 0.5",
    "make <= 30 setup + stock",
    "before + 30 setup >= 30"
  })
  void anInequalityThatNeedsACutGetsAProofForTheModelItself(String text) throws IOException {
    Decision decision = prove(period(), text);
    assertEquals(Answer.HOLDS, decision.answer(), decision.toString());
    assertEquals(1, decision.rank());
    assertEquals("setup <= 0 or >= 1", decision.cuts().get(0).splitText());
    Verification check = written(decision, period());
    assertTrue(check.valid());
    assertEquals(decision.cuts().size() + 1, check.cutsProved());
  }

  @Test
  void aTightInequalityOfTheLpHasRankZeroThoughItsDualIsAThird() throws IOException {
    Decision decision = MirClosure.of(period().build()).prove(Map.of("make", -1), -100);
    assertEquals(
        "holds: - make >= -100\nrank 0: the LP relaxation implies it", decision.toString());
    assertTrue(written(decision, period()).valid());
  }

  @ParameterizedTest
  @CsvSource({"make <= 29 setup + stock, 1, -1, -29", "stock <= 1000, 0, 1, 0"})
  void aFalseInequalityGetsAFeasiblePoint(String text, double make, double stock, double setup) {
    Decision decision = prove(period(), text);
    assertEquals(Answer.VIOLATED, decision.answer());
    double[] point = decision.point().orElseThrow();
    assertTrue(make * point[1] + stock * point[2] + setup * point[3] > decision.rhs());
    assertEquals(30, point[0] + point[1] - point[2], 1e-9);
    assertTrue(point[3] == 1 || (point[3] == 0 && point[1] == 0));
    assertThrows(IllegalStateException.class, () -> decision.writeProof(folder.resolve("none")));
  }

  @Test
  void withoutCutsATrueInequalityIsNotDecided() {
    Decision decision =
        MirClosure.of(period().build(), SETTINGS.withMaxRounds(0))
            .prove("make <= 30 setup + stock");
    assertEquals(Answer.NOT_DECIDED, decision.answer());
    assertEquals(21, decision.bound(), 1e-9);
  }

  @Test
  void aMissByLessThanTheLpsNoiseIsNoProof() {
    assertEquals(Answer.NOT_DECIDED, prove(period(), "make <= 99.99999999999").answer());
  }

  @Test
  void noPointOfARelaxationCountsAsAViolation() {
    assertEquals(Answer.NOT_DECIDED, prove(period().leftOut("SOS", 1), "make <= 1").answer());
  }

  @Test
  void everythingHoldsWithoutAFeasiblePoint() throws IOException {
    Model.Builder model = period();
    model.addRow("half", 1, new int[] {3}, new double[] {2}, 1);
    Decision decision = prove(model, "make >= 1000");
    assertEquals(Answer.HOLDS, decision.answer());
    assertFalse(Double.isFinite(written(decision, model).provedBound().orElseThrow()));
  }

  private static Model.Builder oddNames() {
    Model.Builder model = Model.builder();
    for (String name : new String[] {"x", "x-1", "2", "e1", "y[a b]", "3z"}) {
      model.addBinary(name, 0);
    }
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "2x+3*e1>=-1, 2 x + 3 e1 >= -1",
    "- x + 0.1 <= 0.3 - x-1, - x + x-1 <= 0.2",
    "x - 1 ≥ 2 2 - 2, x - 2 >= 1",
    "1e1 y[a b] + 3z =< 2 e1 + .5, - 2 e1 + 10 y[a b] + 3z <= 0.5",
    "x <= x, 0 <= 0"
  })
  void textIsReadByTheModelsNames(String text, String understood) {
    assertEquals(understood, prove(oddNames(), text).inequality());
  }

  @ParameterizedTest
  @CsvSource({
    "x + w <= 1, no variable 'w'",
    "x <= NaN, no variable 'NaN'",
    "x = 1, needs '<=' or '>=' at '= 1'",
    "x <=, needs a number or a variable at its end",
    "0 <= x <= 1, the end at '<= 1'",
    "3 * <= 1, needs a variable",
    "1e30 x <= 1, below 1e20"
  })
  void badTextIsNamed(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> prove(oddNames(), text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
