package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.ClosureResult.Status;

class MirClosureTest {
  private static final double CLOSE = 1e-5;
  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final ClosureSettings DEFAULTS = ClosureSettings.defaults();

  /** The LP's optimum is 11 at (1/2, 1); the split on x leaves y = 0, and the optimum 10. */
  private static Model triangle() {
    Model.Builder model = Model.builder().maximize().objectiveConstant(10);
    int[] both = {model.addInteger("x", 0, 5, 0), model.addContinuous("y", 0, 5, 1)};
    model.addRow("left", NONE, both, new double[] {-2, 1}, 0);
    model.addRow("right", NONE, both, new double[] {2, 1}, 2);
    return model.build();
  }

  private static Model knapsack() {
    Random random = new Random(1);
    Model.Builder model = Model.builder().maximize();
    int[] items =
        IntStream.range(0, 40).map(j -> model.addBinary("x" + j, 1 + random.nextInt(99))).toArray();
    for (int i = 0; i < 5; i++) {
      model.addRow("c" + i, NONE, items, random.ints(40, 1, 100).asDoubleStream().toArray(), 700);
    }
    return model.build();
  }

  @ParameterizedTest
  @EnumSource(ClosureSettings.Strategy.class)
  void optimizesOverTheClosure(ClosureSettings.Strategy strategy) {
    Model model = triangle();
    List<ClosureResult.Round> heard = new ArrayList<>();
    ClosureResult result =
        MirClosure.of(model, DEFAULTS.withStrategy(strategy)).optimize(heard::add);
    assertEquals(Status.INTEGRAL, result.status());
    assertEquals(11, result.lpBound(), CLOSE);
    assertEquals(10, result.bound(), CLOSE);
    assertEquals(0, result.point()[model.variableIndex("y")], CLOSE);
    assertEquals(heard, result.trace());
    assertEquals(
        result.cuts().size(),
        result.sources().values().stream().mapToInt(ClosureResult.Source::cutsKept).sum());
    assertTrue(Verification.of(model, result.cuts()).valid());
  }

  @Test
  void separatesAGivenPoint() {
    Model model = triangle();
    double[] point = {0.4, 0.5};
    List<Cut> cuts = MirClosure.of(model).separate(point);
    assertFalse(cuts.isEmpty());
    assertTrue(cuts.stream().allMatch(cut -> cut.violation(point) > 0));
    assertTrue(Verification.of(model, cuts).valid());
    assertEquals(List.of(), MirClosure.of(model).separate(new double[] {0.5, 0}));
  }

  @Test
  void pointOutsideTheRelaxationGetsOnlyValidCuts() {
    Model model = triangle();
    try (MirClosure.Separator separator = MirClosure.of(model).newSeparator()) {
      for (double[] point : new double[][] {{0.5, 4}, {-7.5, 1e9}, {1e15, -3}}) {
        assertTrue(Verification.of(model, separator.separate(point)).valid());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void cancellationAndInterruptionKeepTheBoundSoFar(int threads) {
    MirClosure closure = MirClosure.of(knapsack(), DEFAULTS.withThreads(threads));
    AtomicBoolean cancelled = new AtomicBoolean();
    ClosureResult flagged =
        closure.optimize(round -> cancelled.set(round.number() == 2), cancelled::get);
    ClosureResult interrupted =
        closure.optimize(
            round -> {
              if (round.number() == 2) {
                Thread.currentThread().interrupt();
              }
            });
    assertTrue(Thread.interrupted());
    for (ClosureResult result : List.of(flagged, interrupted)) {
      assertEquals(Status.INTERRUPTED, result.status());
      assertTrue(result.bound() < result.lpBound());
    }
  }

  @Test
  void callersExceptionsReachTheCaller() {
    MirClosure closure = MirClosure.of(knapsack());
    RuntimeException own = new UnsupportedOperationException();
    ClosureListener failing =
        round -> {
          throw own;
        };
    assertSame(own, assertThrows(RuntimeException.class, () -> closure.optimize(failing)));
    assertSame(
        own,
        assertThrows(
            RuntimeException.class,
            () ->
                closure.optimize(
                    round -> {},
                    () -> {
                      throw own;
                    })));
  }

  @Test
  void runsRepeatExactlyEvenSideBySide() {
    MirClosure closure = MirClosure.of(knapsack(), DEFAULTS.withMaxRounds(4).withSeed(3));
    CompletableFuture<ClosureResult> other = CompletableFuture.supplyAsync(closure::optimize);
    ClosureResult result = closure.optimize();
    assertEquals(Status.ROUND_LIMIT, result.status());
    assertEquals(result.cuts().toString(), other.join().cuts().toString());
  }

  @Test
  void settingsAreCopiedNotChanged() {
    assertEquals(
        Status.TIME_LIMIT,
        MirClosure.of(knapsack(), DEFAULTS.withTimeLimit(Duration.ZERO)).optimize().status());
    ClosureSettings idle =
        DEFAULTS.withoutSources(ClosureSettings.sourceNames().toArray(String[]::new));
    assertEquals(List.of(), MirClosure.of(triangle(), idle).optimize().cuts());
    assertEquals(ClosureSettings.defaults().toString(), DEFAULTS.toString());
    assertEquals(60, DEFAULTS.seconds());
    assertEquals(Double.POSITIVE_INFINITY, DEFAULTS.withMaxRounds(1).seconds());
  }

  @Test
  void modelWithPartsLeftOutIsNeverIntegral(@TempDir Path folder) throws IOException {
    String text =
        "Maximize\n"
            + " o: x + y\n"
            + "Subject To\n"
            + " c: x + y <= 2\n"
            + "Binary\n"
            + " x y\n"
            + "SOS\n"
            + " s: S1:: x:1 y:2\n"
            + "End\n";
    Model model = Model.read(Files.writeString(folder.resolve("sos.lp"), text));
    assertEquals(Status.STALLED, MirClosure.of(model).optimize().status());
  }

  @Test
  void misuseNamesItsCause() {
    MirClosure closure = MirClosure.of(triangle());
    refused("3 values for 2 variables", () -> closure.separate(new double[3]));
    refused("NaN for variable 'y'", () -> closure.separate(new double[] {0, Double.NaN}));
    refused("threads", () -> DEFAULTS.withThreads(0));
    refused("round limit", () -> DEFAULTS.withMaxRounds(-1));
    refused("time limit", () -> DEFAULTS.withTimeLimit(Duration.ofSeconds(-1)));
    refused("no source 'magic'", () -> DEFAULTS.withoutSources("magic"));
    refused("kbar", () -> DEFAULTS.withKbar(0));
    refused("epsilons", () -> DEFAULTS.withEpsilons(0.5, 0));
    assertEquals(
        "model", assertThrows(NullPointerException.class, () -> MirClosure.of(null)).getMessage());
    MirClosure.Separator separator = closure.newSeparator();
    separator.close();
    separator.close();
    assertThrows(IllegalStateException.class, () -> separator.separate(new double[2]));
  }

  private static void refused(String cause, Executable misuse) {
    String message = assertThrows(IllegalArgumentException.class, misuse).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
