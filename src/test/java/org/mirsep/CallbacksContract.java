package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.io.model.Numbered;
import org.mirsep.model.Mip;
import org.mirsep.scip.Models;

/** What callbacks and starts do on either host. */
@Tag("scip")
abstract class CallbacksContract<V> {
  static final double NONE = Double.POSITIVE_INFINITY;
  static final Model KNAPSACKS = withoutConstant(Models.knapsacks(5, 25, 1));

  /** It has no solution that SCIP would find in hours. */
  static final Model HARD = new Model(Numbered.model(Models.marketSplit()));

  /** The end of a solve; {@code best} is null without a solution. */
  record End(
      double primalBound, double[] best, boolean startRejected, SeparatorStatistics separator) {}

  /** Only integer parameters, as JSCIPOpt has a method for each type. */
  final Map<String, Integer> parameters = new HashMap<>();

  /** By index, with NaN for a value that is not given. */
  double[] start;

  /** The callbacks are made for the model's variables, in their order. */
  abstract End solve(Model model, Function<List<V>, Callbacks<V>> callbacks);

  /** Something of the right type that stands for no variable of the model. */
  abstract V foreign();

  /** JSCIPOpt has no way to give one. */
  private static Model withoutConstant(Mip mip) {
    Mip.Objective objective =
        new Mip.Objective(mip.objective().maximise(), mip.objective().cost(), 0);
    return new Model(Numbered.model(new Mip(objective, mip.variables(), mip.rows())));
  }

  private Callbacks<V> none() {
    return Callbacks.none();
  }

  private Callbacks<V> as(String kind, Consumer<CallbackContext<V>> callback) {
    return switch (kind) {
      case "lazy" -> none().withLazyConstraints(callback);
      case "cuts" -> none().withUserCuts(callback);
      default -> none().withHeuristic(callback);
    };
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Maximises the sum of so many binary variables, in no row. */
  private static Model.Builder free(int count) {
    Model.Builder model = Model.builder().maximize();
    IntStream.range(0, count).forEach(j -> model.addInteger("x" + j, 0, 1, 1));
    return model;
  }

  /** Has SCIP branch: without cuts, and without the trials that would settle a small model. */
  private void onlyBranch() {
    parameters.put("separating/maxroundsroot", 1);
    parameters.put("separating/mirsep/freq", -1);
    parameters.put("presolving/maxrestarts", 0);
    parameters.put("branching/mostinf/priority", 1_000_000);
  }

  @Test
  void lazyConstraintsDefineTheProblem() {
    End end = solve(free(5).build(), x -> as("lazy", at -> at.addRow(-NONE, x, ones(5), 2)));
    assertEquals(2, end.primalBound(), 1e-6);
    assertEquals(2, Arrays.stream(end.best()).sum(), 1e-6);
  }

  /**
   * The model has no row at all, so a MIR cut can only come from the user's 2 Σ x ≤ 5, which is a
   * lazy constraint too. It is Σ x ≤ 2. SCIP's own separators are off.
   */
  @Test
  void mirCutsAreDerivedFromUserCuts() {
    List.of(
            "gomory",
            "aggregation",
            "zerohalf",
            "knapsackcover",
            "cmir",
            "flowcover",
            "strongcg",
            "gomorymi")
        .forEach(name -> parameters.put("separating/" + name + "/freq", -1));
    parameters.put("separating/mirsep/effort", 1);
    Model.Builder model = Model.builder().maximize();
    IntStream.range(0, 4).forEach(j -> model.addInteger("x" + j, 0, 1, 10 + j));
    Function<List<V>, Consumer<CallbackContext<V>>> row =
        x -> at -> at.addRow(-NONE, x, new double[] {2, 2, 2, 2}, 5);
    End end = solve(model.build(), x -> as("cuts", row.apply(x)).withLazyConstraints(row.apply(x)));
    assertEquals(25, end.primalBound(), 1e-6);
    assertTrue(end.separator().cutsApplied() > 0, end.separator()::toString);
    assertEquals(25, end.separator().closureBound().orElseThrow(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cuts", "heuristic"})
  void aCallbackSeesItsNodeAndTheIncumbent(String kind) {
    onlyBranch();
    Map<Long, Integer> depths = new HashMap<>();
    List<Double> incumbents = new ArrayList<>();
    BiConsumer<List<V>, CallbackContext<V>> look =
        (x, at) -> {
          assertEquals(at.depth(), depths.computeIfAbsent(at.nodeNumber(), number -> at.depth()));
          int narrowed = 0;
          double objective = 0;
          for (int j = 0; j < x.size(); j++) {
            V variable = x.get(j);
            assertTrue(at.lowerBound(variable) <= at.value(variable) + 1e-6);
            assertTrue(at.upperBound(variable) >= at.value(variable) - 1e-6);
            double range = KNAPSACKS.upperBound(j) - KNAPSACKS.lowerBound(j);
            narrowed += at.upperBound(variable) - at.lowerBound(variable) < range ? 1 : 0;
            objective += KNAPSACKS.cost(j) * at.incumbentValue(variable);
          }
          assertTrue(narrowed >= Math.min(1, at.depth()));
          assertEquals(objective, at.incumbentObjective().orElseThrow(), 1e-6);
          incumbents.add(objective);
        };
    End end = solve(KNAPSACKS, x -> as(kind, at -> look.accept(x, at)));
    assertEquals(0, depths.get(1L));
    assertTrue(depths.containsValue(2), depths::toString);
    assertEquals(
        end.primalBound(),
        incumbents.get(incumbents.size() - 1),
        0.05 * Math.abs(end.primalBound()));
  }

  @Test
  void aStartBelongsToNoNode() {
    start = new double[] {1, 0, 0};
    List<String> seen = new ArrayList<>();
    solve(
        free(3).build(),
        x ->
            as(
                "lazy",
                at ->
                    seen.add(
                        List.of(
                                at.depth(),
                                at.nodeNumber(),
                                at.value(x.get(0)),
                                at.upperBound(x.get(1)),
                                at.incumbentObjective())
                            .toString())));
    assertEquals("[-1, 0, 1.0, 1.0, OptionalDouble.empty]", seen.get(0));
  }

  @Test
  void scipBranchesOnTheHighestPriority() {
    onlyBranch();
    parameters.put("presolving/maxrounds", 0);
    // Three triangles, each with the LP solution (1/2, 1/2, 1/2).
    Model.Builder triangles = free(9);
    for (int j = 0; j < 9; j++) {
      triangles.addRow("r" + j, -NONE, new int[] {j, j / 3 * 3 + (j + 1) % 3}, ones(2), 1);
    }
    parameters.put("separating/maxroundsroot", 0);
    for (int triangle = 0; triangle < 3; triangle++) {
      int favoured = 3 * triangle;
      List<Boolean> fixed = new ArrayList<>();
      solve(
          triangles.build(),
          x ->
              none()
                  .withBranchingPriority(List.of(x.get(favoured)), 5)
                  .withHeuristic(
                      at -> {
                        if (at.depth() == 1) {
                          fixed.add(
                              at.lowerBound(x.get(favoured)) == at.upperBound(x.get(favoured)));
                        }
                      }));
      assertTrue(fixed.contains(true) && !fixed.contains(false), fixed::toString);
    }
  }

  /** The lazy constraints reject every point but one, by a row that cuts off only that point. */
  @ParameterizedTest
  @ValueSource(strings = {"lazy", "cuts", "heuristic"})
  void anOfferedSolutionIsKeptIfItIsFeasible(String kind) {
    onlyBranch();
    parameters.put("limits/solutions", 1);
    int count = 30;
    Model.Builder model = free(count);
    model.addRow("odd", -NONE, IntStream.range(0, count).toArray(), ones(count), 20.5);
    double[] secret = IntStream.range(0, count).mapToDouble(j -> j * j % 7 % 2).toArray();
    End end =
        solve(
            model.build(),
            x ->
                as(
                        kind,
                        at -> {
                          at.offer(x, ones(count));
                          at.offer(List.of(x.get(0)), new double[] {0.5});
                          at.offer(List.of(), new double[0]);
                          at.offer(x, secret);
                        })
                    .withLazyConstraints(at -> allowOnly(secret, x, at)));
    assertArrayEquals(secret, end.best(), 1e-9);
  }

  private void allowOnly(double[] secret, List<V> x, CallbackContext<V> at) {
    double[] point = x.stream().mapToDouble(variable -> at.value(variable) > 0.5 ? 1 : 0).toArray();
    if (!Arrays.equals(point, secret)) {
      double[] signs = Arrays.stream(point).map(value -> 2 * value - 1).toArray();
      at.addRow(-NONE, x, signs, Arrays.stream(point).sum() - 1);
    }
  }

  @Test
  void aPartialStartIsCompletedWithinTheLazyConstraints() {
    parameters.put("limits/solutions", 1);
    double free = Double.NaN;
    Function<List<V>, Callbacks<V>> three = x -> as("lazy", at -> at.addRow(3, x, ones(6), 3));
    start = new double[] {0, 0, 1, free, free, 0};
    End completed = solve(free(6).build(), three);
    assertFalse(completed.startRejected());
    assertArrayEquals(new double[] {0, 0, 1, 1, 1, 0}, completed.best(), 1e-9);

    parameters.clear();
    for (double[] bad :
        new double[][] {
          {0, 0, 0, 0, free, free},
          {2, free, free, 0, 0, 0},
          {0.5, 1, 1, free, 0, 0},
          {1, 1, 1, 1, 0, 0}
        }) {
      start = bad;
      End end = solve(free(6).build(), three);
      assertTrue(end.startRejected(), () -> Arrays.toString(bad));
      assertEquals(3, end.primalBound(), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lazy", "cuts", "heuristic"})
  void whatACallbackThrowsEndsTheSolveAndReachesTheCaller(String kind) {
    AtomicInteger calls = new AtomicInteger();
    RuntimeException failure = new ArithmeticException(kind);
    Consumer<CallbackContext<V>> failing =
        at -> {
          if (calls.incrementAndGet() >= 2) {
            throw failure;
          }
        };
    assertSame(
        failure, assertThrows(RuntimeException.class, () -> solve(HARD, x -> as(kind, failing))));
    assertEquals(2, calls.get());
  }

  @Test
  void aFailureWhileAStartIsCheckedOrCompletedReachesTheCaller() {
    for (double last : new double[] {0, Double.NaN}) {
      start = new double[] {1, last};
      assertRefused(
          IllegalStateException.class,
          "no incumbent",
          "lazy",
          free(2).build(),
          (x, at) -> at.incumbentValue(x.get(0)));
    }
  }

  @Test
  void badArgumentsNameTheirCause() {
    double[] one = {1};
    assertBad("ariable", (x, at) -> at.value(foreign()));
    assertBad("ariable", (x, at) -> at.upperBound(foreign()));
    assertBad("ariable", (x, at) -> at.offer(List.of(foreign()), one));
    assertBad("NaN", (x, at) -> at.offer(x.subList(0, 1), new double[] {Double.NaN}));
    assertBad("Infinity", (x, at) -> at.addRow(0, x.subList(0, 1), new double[] {NONE}, 1));
    assertBad("bound NaN", (x, at) -> at.addRow(Double.NaN, x.subList(0, 1), one, 1));
    assertBad("repeated", (x, at) -> at.addRow(0, List.of(x.get(0), x.get(0)), ones(2), 1));
    assertBad("per variable", (x, at) -> at.addRow(0, x, one, 1));
    assertRefused(NullPointerException.class, "variable", "cuts", HARD, (x, at) -> at.value(null));
    assertRefused(
        IllegalStateException.class,
        "heuristic cannot",
        "heuristic",
        HARD,
        (x, at) -> at.addRow(0, x.subList(0, 1), one, 1));
    assertThrows(
        IllegalArgumentException.class,
        () -> solve(KNAPSACKS, x -> none().withBranchingPriority(List.of(foreign()), 1)));
  }

  @Test
  void aContextServesOnlyItsCallAndItsThread() {
    List<Runnable> uses = new ArrayList<>();
    Function<List<V>, Callbacks<V>> keeping =
        x ->
            as(
                "lazy",
                at -> {
                  List<Runnable> all = everyUse(at, x.get(0));
                  for (Runnable use : all) {
                    Throwable refusal =
                        CompletableFuture.runAsync(use).handle((done, thrown) -> thrown).join();
                    assertTrue(
                        assertInstanceOf(IllegalStateException.class, refusal.getCause())
                            .getMessage()
                            .contains("thread"));
                  }
                  uses.addAll(all);
                });
    solve(free(2).build(), keeping);
    assertFalse(uses.isEmpty());
    uses.forEach(
        use ->
            assertTrue(
                assertThrows(IllegalStateException.class, use::run)
                    .getMessage()
                    .contains("has ended")));
  }

  private List<Runnable> everyUse(CallbackContext<V> at, V x) {
    return List.of(
        at::depth,
        at::nodeNumber,
        at::incumbentObjective,
        () -> at.value(x),
        () -> at.lowerBound(x),
        () -> at.upperBound(x),
        () -> at.incumbentValue(x),
        () -> at.addRow(0, List.of(x), ones(1), 1),
        () -> at.offer(List.of(x), ones(1)));
  }

  private void assertBad(String cause, BiConsumer<List<V>, CallbackContext<V>> use) {
    assertRefused(IllegalArgumentException.class, cause, "cuts", HARD, use);
  }

  private void assertRefused(
      Class<? extends RuntimeException> type,
      String cause,
      String kind,
      Model model,
      BiConsumer<List<V>, CallbackContext<V>> use) {
    String message =
        assertThrows(type, () -> solve(model, x -> as(kind, at -> use.accept(x, at)))).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
