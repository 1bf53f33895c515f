package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.mirsep.Explanation.Bound;
import org.mirsep.Explanation.Coefficient;
import org.mirsep.Explanation.Family;

class ExplanationTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final ClosureSettings SETTINGS = ClosureSettings.defaults().withMaxRounds(30);

  private static Explanation explain(Model model) {
    return MirClosure.of(model, SETTINGS).optimize().explain();
  }

  @Test
  void lotSizingLacksInequalitiesOfFlowsAndSetUps() throws IOException {
    Model model = Model.read(Path.of("test-instances/lot-sizing.mps"));
    Explanation explanation = explain(model);
    ClosureResult result = explanation.result();
    Family first = explanation.families().get(0);
    assertEquals(List.of("cap", "flow"), first.rows());
    assertTrue(first.share() > 0.5);
    Model.Builder alone = copy(model);
    first
        .cuts()
        .forEach(
            cut ->
                alone.addRow("cut " + cut, cut.rhs(), cut.variables(), cut.coefficients(), NONE));
    double bound = MirClosure.of(alone.build(), SETTINGS.withMaxRounds(0)).optimize().bound();
    assertEquals(bound, first.bound(), 1e-6);
    assertEquals(
        (bound - result.lpBound()) / (result.bound() - result.lpBound()), first.share(), 1e-6);
    assertEquals(1, explanation.families().stream().mapToDouble(Family::share).sum(), 1e-6);
    assertTrue(explanation.scipRoot().bound() > result.lpBound());
    assertTrue(explanation.toString().contains(first.shortest()));
    assertTrue(first.split().matches("setup\\d+ <= 0 or >= 1"), first.split());
  }

  @Test
  void aCancelledExplanationKeepsTheFamiliesAndTheirWeights() throws IOException {
    AtomicBoolean cancelled = new AtomicBoolean();
    Model model = Model.read(Path.of("test-instances/lot-sizing.mps"));
    ClosureResult result = MirClosure.of(model, SETTINGS).optimize(round -> {}, cancelled::get);
    cancelled.set(true);
    Explanation explanation = result.explain();
    assertEquals(1, explanation.families().stream().mapToDouble(Family::weight).sum(), 1e-9);
    assertTrue(explanation.toString().contains("% of the dual values"), explanation.toString());
    assertTrue(explanation.toString().contains("stopped early"));
  }

  private static Model.Builder copy(Model model) {
    Model.Builder copy = Model.builder();
    for (int j = 0; j < model.variableCount(); j++) {
      copy.addContinuous(
          model.variableName(j), model.lowerBound(j), model.upperBound(j), model.cost(j));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      copy.addRow(
          model.rowName(i),
          model.rowLower(i),
          model.rowVariables(i),
          model.rowCoefficients(i),
          model.rowUpper(i));
    }
    return copy;
  }

  /** The bounds of a and b add up to 135, but together they are at most 90. */
  @Test
  void aBigMGetsItsSmallestValidValue() {
    Model.Builder model = Model.builder().maximize();
    int a = model.addContinuous("a", 0, 1e6, 1);
    int b = model.addContinuous("b", 0, NONE, 1);
    int open = model.addBinary("open", -10);
    int shut = model.addBinary("shut", 10);
    model.addRow("first", -NONE, new int[] {a, b}, new double[] {2, 1}, 135);
    model.addRow("second", -NONE, new int[] {a, b}, new double[] {1, 2}, 135);
    model.addRow("on", -NONE, new int[] {a, b, open}, new double[] {1, 1, -1e6}, 0);
    model.addRow("off", -NONE, new int[] {a, b, shut}, new double[] {1, 1, 1e6}, 1e6 + 5);
    Explanation explanation = explain(model.build());
    assertEquals(
        List.of(
            new Coefficient("on", "open", -1e6, -90, 0, 0),
            new Coefficient("off", "shut", 1e6, 85, 1e6 + 5, 90)),
        explanation.coefficients());
    assertEquals(List.of("a"), explanation.bounds().stream().map(Bound::variable).toList());
    assertEquals(67.5, explanation.bounds().get(0).proved(), 1e-9);
    assertTrue(explanation.toString().contains("in on, the coefficient of open: -1000000 -> -90"));
  }

  @Test
  void namesThatTellNothingGiveWayToShapes() {
    Model.Builder model = Model.builder().maximize();
    int[] items = {model.addBinary("C1", 5), model.addBinary("C2", 4), model.addBinary("C3", 3)};
    model.addRow("R1", -NONE, items, new double[] {5, 5, 4}, 8);
    Family family = explain(model.build()).families().get(0);
    assertEquals(List.of("<knapsack>"), family.rows());
    assertEquals(List.of("<binary>"), family.variables());
  }

  @Test
  void aRunWithoutAnOptimumHasNothingToTeach() {
    Model.Builder model = Model.builder();
    model.addInteger("x", -NONE, 0, 1);
    Explanation explanation = explain(model.build());
    assertEquals(List.of(), explanation.families());
    assertTrue(explanation.toString().contains("unbounded"));
  }
}
