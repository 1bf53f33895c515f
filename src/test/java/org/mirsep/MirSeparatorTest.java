package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import jscip.Constraint;
import jscip.SCIP_Vartype;
import jscip.Scip;
import jscip.Solution;
import jscip.Variable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.scip.ConcurrentSolving;

/** On the tests' own {@code jscip.Scip}, of which it calls only what JSCIPOpt has too. */
@Tag("scip")
class MirSeparatorTest extends CallbacksContract<Variable> {
  private static final double[] ONE = {1};

  private final List<Runnable> cleanUp = new ArrayList<>();

  @AfterEach
  void free() {
    cleanUp.forEach(Runnable::run);
  }

  private static Scip created() {
    Scip scip = new Scip();
    scip.create("test");
    scip.hideOutput(true);
    return scip;
  }

  /** An instance that is freed after the test, as are the variables that the list gets. */
  private Scip with(Model model, List<Variable> x) {
    Scip scip = created();
    if (model.maximizes()) {
      scip.setMaximize();
    }
    for (int j = 0; j < model.variableCount(); j++) {
      SCIP_Vartype type =
          model.isInteger(j)
              ? SCIP_Vartype.SCIP_VARTYPE_INTEGER
              : SCIP_Vartype.SCIP_VARTYPE_CONTINUOUS;
      x.add(
          scip.createVar(
              model.variableName(j),
              model.lowerBound(j),
              Math.min(model.upperBound(j), scip.infinity()),
              model.cost(j),
              type));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      Variable[] terms =
          Arrays.stream(model.rowVariables(i)).mapToObj(x::get).toArray(Variable[]::new);
      Constraint row =
          scip.createConsLinear(
              model.rowName(i),
              terms,
              model.rowCoefficients(i),
              Math.max(model.rowLower(i), -scip.infinity()),
              Math.min(model.rowUpper(i), scip.infinity()));
      scip.addCons(row);
      scip.releaseCons(row);
    }
    cleanUp.add(
        () -> {
          x.forEach(scip::releaseVar);
          scip.free();
        });
    return scip;
  }

  @Override
  End solve(Model model, Function<List<Variable>, Callbacks<Variable>> callbacks) {
    List<Variable> x = new ArrayList<>();
    Scip scip = with(model, x);
    MirSeparator mirsep = MirSeparator.includeIn(scip);
    parameters.forEach(scip::setIntParam);
    mirsep.useCallbacks(callbacks.apply(x));
    boolean rejected = false;
    if (start != null) {
      List<Variable> given =
          IntStream.range(0, x.size())
              .filter(j -> !Double.isNaN(start[j]))
              .mapToObj(x::get)
              .toList();
      rejected =
          !mirsep.addStart(given, Arrays.stream(start).filter(v -> !Double.isNaN(v)).toArray());
    }
    scip.solve();
    Solution best = scip.getBestSol();
    return new End(
        scip.getPrimalbound(),
        best == null ? null : x.stream().mapToDouble(v -> scip.getSolVal(best, v)).toArray(),
        rejected,
        mirsep.statistics());
  }

  @Override
  Variable foreign() {
    List<Variable> others = new ArrayList<>();
    with(KNAPSACKS, others);
    return others.get(0);
  }

  private static void assertState(String cause, Executable call) {
    String message = assertThrows(IllegalStateException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void eachCallAtTheWrongStageSaysSo() {
    assertState("call create() first", () -> MirSeparator.includeIn(new Scip()));
    Scip freed = created();
    freed.free();
    assertState("freed", () -> MirSeparator.includeIn(freed));

    List<Variable> x = new ArrayList<>();
    Scip scip = with(KNAPSACKS, x);
    MirSeparator mirsep = MirSeparator.includeIn(scip);
    assertState("already included", () -> MirSeparator.includeIn(scip));
    mirsep.useCallbacks(Callbacks.none());
    assertState("callbacks already", () -> mirsep.useCallbacks(Callbacks.none()));
    scip.solve();
    assertState("before SCIP begins", () -> mirsep.useCallbacks(Callbacks.none()));
    assertState("before SCIP begins", () -> mirsep.addStart(x.subList(0, 1), ONE));

    Scip late = with(KNAPSACKS, new ArrayList<>());
    late.solve();
    assertState("before SCIP begins", () -> MirSeparator.includeIn(late));
  }

  @Test
  void afterFreeOnlyTheStatisticsAreLeft(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.mps");
    KNAPSACKS.write(file, List.of());
    Scip scip = created();
    MirSeparator mirsep = MirSeparator.includeIn(scip);
    scip.setIntParam("separating/mirsep/effort", 1);
    scip.setIntParam("separating/mirsep/maxrounds", 3);
    scip.readProb(file.toString());
    List<Variable> x = List.of(scip.getOrigVars());
    scip.solve();
    scip.free();
    assertTrue(mirsep.statistics().cutsApplied() > 0);
    assertState("freed", () -> mirsep.useCallbacks(Callbacks.none()));
    assertState("freed", () -> mirsep.addStart(x.subList(0, 1), ONE));
  }

  @Test
  void callbacksHoldForAProblemThatIsReadLater(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.mps");
    KNAPSACKS.write(file, List.of());
    Scip scip = created();
    cleanUp.add(scip::free);
    List<Variable> x = new ArrayList<>();
    MirSeparator.includeIn(scip)
        .useCallbacks(
            Callbacks.<Variable>none()
                .withLazyConstraints(at -> x.forEach(v -> at.addRow(0, List.of(v), ONE, 0))));
    scip.readProb(file.toString());
    x.addAll(List.of(scip.getOrigVars()));
    scip.solve();
    assertEquals(0, scip.getPrimalbound(), 1e-6);
  }

  @Test
  void aReleasedVariableIsRefused() {
    List<Variable> x = new ArrayList<>();
    Scip scip = with(KNAPSACKS, x);
    Variable released = x.remove(0);
    MirSeparator.includeIn(scip)
        .useCallbacks(Callbacks.<Variable>none().withUserCuts(at -> at.value(released)));
    scip.releaseVar(released);
    String message = assertThrows(IllegalArgumentException.class, scip::solve).getMessage();
    assertTrue(message.contains("releaseVar only after the solve"), message);
  }

  @Test
  void completingAStartLeavesTheParametersAsTheyWere() {
    List<Variable> x = new ArrayList<>();
    Scip scip = with(KNAPSACKS, x);
    MirSeparator mirsep = MirSeparator.includeIn(scip);
    scip.setLongintParam("limits/totalnodes", 77L);
    assertTrue(mirsep.addStart(x.subList(0, 1), ONE));
    assertEquals(77, scip.getLongintParam("limits/totalnodes"));
  }

  @Test
  void aFailureOfTheSeparatorIsThrownBySolve() {
    Scip scip = with(KNAPSACKS, new ArrayList<>());
    MirSeparator.includeIn(scip);
    scip.setStringParam("separating/mirsep/strategy", "best");
    assertState("'best' is not", scip::solve);
  }

  @Test
  void concurrentSolversCannotKeepLazyConstraints() {
    ConcurrentSolving.assumeAvailable();
    Scip scip = with(KNAPSACKS, new ArrayList<>());
    MirSeparator.includeIn(scip)
        .useCallbacks(Callbacks.<Variable>none().withLazyConstraints(at -> {}));
    scip.setIntParam("parallel/maxnthreads", 2);
    assertState("would ignore the lazy constraints", scip::solveConcurrent);
  }

  /** The callback fails at each of its first calls, or only at those for a node's own point. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0})
  void solvingOnAfterAFailureLosesNoSolution(int leastDepth) {
    Function<List<Variable>, Callbacks<Variable>> few =
        x ->
            Callbacks.<Variable>none()
                .withLazyConstraints(
                    at -> at.addRow(-NONE, x, x.stream().mapToDouble(v -> 1).toArray(), 3));
    double optimum = solve(KNAPSACKS, few).primalBound();
    List<Variable> x = new ArrayList<>();
    Scip scip = with(KNAPSACKS, x);
    AtomicInteger left = new AtomicInteger(2);
    MirSeparator.includeIn(scip)
        .useCallbacks(
            few.apply(x)
                .withLazyConstraints(
                    at -> {
                      if (at.depth() >= leastDepth && left.getAndDecrement() > 0) {
                        throw new ArithmeticException();
                      }
                    }));
    assertThrows(ArithmeticException.class, scip::solve);
    assertThrows(ArithmeticException.class, scip::solve);
    scip.solve();
    assertEquals(optimum, scip.getPrimalbound(), 1e-6);
    assertEquals(optimum, scip.getDualbound(), 1e-6);
  }
}
