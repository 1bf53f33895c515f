package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's splits and multipliers, and what a cut says of its origin. */
class ProposalsTest {
  private static final double CLOSE = 1e-6;
  private static final ClosureSettings ALONE =
      ClosureSettings.defaults().withMaxRounds(20).withOnlySources("user");

  /** The LP has x = y = 3/4, and only the split on x + y shows that their sum is at most 1. */
  private static Model pair() {
    Model.Builder model = Model.builder().maximize();
    int[] both = {model.addInteger("x", -5, 5, 1), model.addInteger("y", -5, 5, 1)};
    int s = model.addContinuous("s", 0, 1, 0);
    model.addRow("idle", Double.NEGATIVE_INFINITY, new int[] {s}, new double[] {1}, 9);
    model.addRow("a", Double.NEGATIVE_INFINITY, both, new double[] {3, 1}, 3);
    model.addRow("b", Double.NEGATIVE_INFINITY, both, new double[] {1, 3}, 3);
    return model.build();
  }

  private static ClosureResult run(ClosureSettings settings) {
    return MirClosure.of(pair(), settings).optimize();
  }

  @ParameterizedTest
  @EnumSource(ClosureSettings.Strategy.class)
  void aSplitGivesItsCutWhichSaysWhereItComesFrom(ClosureSettings.Strategy strategy) {
    ClosureResult result =
        run(ALONE.withStrategy(strategy).withSplits(List.of(Map.of("x", 1, "y", 1))));
    assertEquals(1, result.bound(), CLOSE);
    assertEquals(Set.of("user"), result.sources().keySet());
    assertEquals(1, result.sources().get("user").cutsKept());
    assertTrue(result.verify(Verification.Reading.DOUBLE).valid());
    Cut cut = result.cuts().get(0);
    assertEquals("user", cut.source());
    assertEquals(-1, cut.dual() * cut.terms().get("x"), CLOSE);
    double sign = cut.splitTerms().get("x");
    assertEquals(Map.of("x", sign, "y", sign), cut.splitTerms());
    assertEquals(Set.of("a", "b"), cut.multipliers().keySet());
    cut.multipliers().values().forEach(value -> assertEquals(sign / 4, value, CLOSE));
    assertEquals(Map.of(), cut.cutMultipliers());
  }

  @Test
  void multipliersGiveTheirCutAlsoAtAGivenPoint() {
    ClosureSettings settings = ALONE.withMultipliers(List.of(Map.of("a", 0.25, "b", 0.25)));
    assertEquals(1.5, run(ALONE).bound(), CLOSE);
    assertEquals(1, run(settings).bound(), CLOSE);
    List<Cut> cuts = MirClosure.of(pair(), settings).separate(new double[] {0.75, 0.75, 0});
    assertEquals(List.of("user"), cuts.stream().map(Cut::source).toList());
  }

  @Test
  void multipliersFindTheirRowsAfterPresolveHasDroppedOne() {
    ClosureResult result =
        run(
            ALONE
                .withOnlySources("user", "presolve")
                .withRank(ClosureSettings.ANY_RANK)
                .withMaxRounds(2)
                .withMultipliers(List.of(Map.of("a", 0.25, "b", 0.25))));
    assertEquals(1, result.sources().get("user").cutsFound());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCallbackSeesPointsOnTheCallersThreadAndItsFailureEndsTheSearch(int threads) {
    Set<Thread> callers = new HashSet<>();
    ClosureSettings settings = ALONE.withThreads(threads);
    Proposer sum =
        point -> {
          callers.add(Thread.currentThread());
          return point[0] + point[1] > 1.2 ? List.of(Map.of("x", 1, "y", 1)) : List.of();
        };
    assertEquals(1, run(settings.withSplits(sum)).bound(), CLOSE);
    assertEquals(Set.of(Thread.currentThread()), callers);
    RuntimeException own = new ArithmeticException();
    Proposer failing =
        point -> {
          throw own;
        };
    assertSame(own, assertThrows(own.getClass(), () -> run(settings.withMultipliers(failing))));
  }

  @Test
  void badInputIsNamed() {
    refuses("no variable 'z'", ALONE.withMaxRounds(0).withSplits(List.of(Map.of("z", 1))));
    refuses("continuous variable 's'", ALONE.withSplits(List.of(Map.of("s", 1))));
    refuses("has 0.5 for 'x'", ALONE.withSplits(point -> List.of(Map.of("x", 0.5))));
    refuses("'x' has the coefficient NaN", ALONE.withSplits(List.of(Map.of("x", Double.NaN))));
    refuses("no row 'x'", ALONE.withMultipliers(point -> List.of(Map.of("x", 1))));
    refuses("'a' has the coefficient 1.0E30", ALONE.withMultipliers(List.of(Map.of("a", 1e30))));
    assertThrows(IllegalArgumentException.class, () -> ALONE.withOnlySources("mine"));
  }

  private static void refuses(String cause, ClosureSettings settings) {
    String message = assertThrows(IllegalArgumentException.class, () -> run(settings)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void wildProposalsGiveOnlyProvedCuts() throws IOException {
    Model model = Model.read(Path.of("test-instances/lot-sizing.mps"));
    Random random = new Random(1);
    List<String> rows = IntStream.range(0, model.rowCount()).mapToObj(model::rowName).toList();
    List<String> setups = IntStream.rangeClosed(1, 12).mapToObj(t -> "setup" + t).toList();
    ClosureSettings settings =
        ALONE
            .withRank(3)
            .withSplits(point -> wild(setups, random, 0))
            .withMultipliers(point -> wild(rows, random, -18));
    ClosureResult result = MirClosure.of(model, settings).optimize();
    assertFalse(result.cuts().isEmpty());
    assertTrue(result.verify(Verification.Reading.DOUBLE).valid());
  }

  private static List<Map<String, Double>> wild(List<String> names, Random random, int leastPower) {
    return Stream.generate(
            () -> {
              Map<String, Double> vector = new HashMap<>();
              for (int k = random.nextInt(4); k > 0; k--) {
                int power = random.nextBoolean() ? 0 : random.nextInt(leastPower, 19);
                double value = random.nextInt(-2, 3) * Math.pow(10, power);
                vector.put(names.get(random.nextInt(names.size())), value);
              }
              return vector;
            })
        .limit(200)
        .toList();
  }

  @Test
  void aCutOfHigherRankNamesTheEarlierCutsThatItCombines() throws IOException {
    Model model = Model.read(Path.of("test-instances/general-integer.lp"));
    ClosureSettings settings =
        ClosureSettings.defaults().withRank(ClosureSettings.ANY_RANK).withMaxRounds(60);
    List<Cut> cuts = MirClosure.of(model, settings).optimize().cuts();
    assertTrue(cuts.stream().anyMatch(cut -> !cut.cutMultipliers().isEmpty()));
    for (Cut cut : cuts) {
      cut.cutMultipliers().keySet().forEach(k -> assertTrue(cuts.get(k).rank() < cut.rank()));
    }
  }
}
