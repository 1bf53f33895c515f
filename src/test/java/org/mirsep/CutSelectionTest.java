package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutSelectionTest {
  private static final ClosureSettings ROUNDS = ClosureSettings.defaults().withMaxRounds(15);

  @TempDir private Path folder;

  @Test
  void aSelectionKeepsToItsBudgetAndHasTheBoundThatItStates() throws IOException {
    Model model = Model.read(Path.of("test-instances/lot-sizing.mps"));
    ClosureResult result = MirClosure.of(model, ROUNDS).optimize();
    CutSelection all = result.select(Long.MAX_VALUE);
    assertEquals(result.cuts(), all.cuts());
    assertEquals(1, all.share());
    for (long budget : new long[] {0, all.nonZeros() / 4, all.nonZeros() / 2}) {
      CutSelection some = result.select(budget);
      assertEquals(
          some.cuts().stream().mapToLong(cut -> cut.variables().length).sum(), some.nonZeros());
      assertTrue(some.nonZeros() <= budget);
      assertTrue(some.share() >= (double) budget / (double) all.nonZeros(), some::toString);
      model.write(folder.resolve("some.mps"), some.cuts());
      Model written = Model.read(folder.resolve("some.mps"));
      double bound = MirClosure.of(written, ROUNDS.withMaxRounds(0)).optimize().lpBound();
      assertEquals(bound, some.bound(), 1e-6 * Math.abs(bound));
    }
    assertThrows(IllegalArgumentException.class, () -> result.select(-1));
  }

  /** Each cut rounds one variable down; the second gains a millionth of what the first does. */
  @Test
  void aCutThatGainsLittleDoesNotPay() {
    Model.Builder builder = Model.builder().maximize().objectiveConstant(3);
    for (double cost : new double[] {1000, 0.001}) {
      int[] variable = {builder.addInteger("x" + cost, 0, 9, cost)};
      builder.addRow("r" + cost, Double.NEGATIVE_INFINITY, variable, new double[] {2}, 3);
    }
    ClosureResult result = MirClosure.of(builder.build(), ROUNDS).optimize();
    CutSelection chosen = result.select();
    assertEquals(1, chosen.cuts().size());
    assertEquals(1003.0015, chosen.bound(), 1e-5);
    assertEquals(1 - 1e-6, chosen.share(), 1e-7);
  }

  /** The one cut has all 200 variables, while most non-zeros are in rows of two. */
  @Test
  void aCutFarLongerThanTheRowsIsChosenOnlyUnderABudget() {
    Model.Builder builder = Model.builder().maximize();
    int[] all = IntStream.range(0, 200).map(j -> builder.addInteger("x" + j, 0, 99, 1)).toArray();
    double[] twos = DoubleStream.generate(() -> 2).limit(all.length).toArray();
    builder.addRow("odd", Double.NEGATIVE_INFINITY, all, twos, 51);
    for (int k = 0; k < 5 * all.length; k++) {
      int[] pair = {k / 5, (k / 5 + 1 + k % 5) % all.length};
      builder.addRow("pair" + k, Double.NEGATIVE_INFINITY, pair, new double[] {1, 1}, 90);
    }
    ClosureResult result = MirClosure.of(builder.build(), ROUNDS).optimize();
    assertEquals(25, result.select(200).bound(), 1e-6);
    assertEquals(List.of(), result.select().cuts());
  }

  /** The edges of a graph, each covered by one of its ends, at the least cost or the most saved. */
  private static Model cover(int nodes, boolean maximise) {
    Model.Builder builder = maximise ? Model.builder().maximize() : Model.builder();
    SplittableRandom random = new SplittableRandom(1);
    for (int j = 0; j < nodes; j++) {
      builder.addInteger("x" + j, 0, 1, (maximise ? -1 : 1) * random.nextInt(10, 14));
      for (int i = 0; i < j; i++) {
        if (random.nextInt(6) == 0) {
          builder.addRow(i + "_" + j, 1, new int[] {i, j}, new double[] {1, 1}, 2);
        }
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cutsThatScipsOwnOutdoAreNotChosen(boolean maximise) {
    ClosureResult result = MirClosure.of(cover(70, maximise), ROUNDS.withMaxRounds(1)).optimize();
    assertTrue(Math.abs(result.bound() - result.lpBound()) > 1, result::toString);
    CutSelection chosen = result.select();
    assertEquals(List.of(), chosen.cuts());
    assertEquals(result.lpBound(), chosen.bound());
    assertEquals(0, chosen.share());
  }

  @Test
  void theCutsThatShowInfeasibilityAreKeptUnlessTheBudgetForbidsIt() {
    Model.Builder builder = Model.builder();
    int[] both = {builder.addInteger("x", 0, 9, 1), builder.addContinuous("v", 0, 0.1, 0)};
    builder.addRow("r", 1.2, both, new double[] {3, 1}, 2.1);
    ClosureResult result = MirClosure.of(builder.build(), ROUNDS).optimize();
    assertEquals(ClosureResult.Status.INFEASIBLE, result.status());
    assertEquals(result.cuts(), result.select().cuts());
    assertEquals(List.of(), result.select(0).cuts());
    assertEquals(result.lpBound(), result.select(0).bound());
  }
}
