package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.Verification.Reading;
import org.mirsep.certificate.Viprchk;

/** From a solution to its exact form and the gap. Semicolons separate the lines of a file. */
class ProvedGapTest {
  /** The optimum is 2/3, at x = 2, f = 2/3 and g = 2/7, which no doubles give. */
  private static final String THIRDS =
      "Min; o: f; st; 0.3 f - 0.7 g = 0; 0.7 g - 0.1 x >= 0; 2 x >= 3; Bounds; f free; g free; General; x";

  /** The LP's bound is 7.7 and the optimum 7.6, in steps of 0.3. */
  private static final String STEPS =
      "Max; o: 0.6 x + 0.3 y + 7; st; 3 x + 3 y <= 3.5; General; x y";

  @TempDir private Path folder;

  @Test
  void aRunProvesItsOwnIntegralPointAndStoresIt() throws IOException {
    Model model = read(THIRDS);
    ClosureResult result = optimize(model, 20);
    result.writeCuts(folder.resolve("cuts.json"));
    for (Reading reading : Reading.values()) {
      Verification check = Verification.of(model, folder.resolve("cuts.json"), reading);
      assertEquals(2.0 / 3, check.provedObjective().orElseThrow(), 1e-15);
      assertTrue(check.provedObjective().orElseThrow() > check.provedBound().orElseThrow());
      assertEquals(0, check.provedGap().orElseThrow(), 1e-9);
      assertEquals(check.provedGap(), result.verify(reading).provedGap());
    }
    result.certify(certificate());
    assertTrue(Files.readString(certificate()).contains(" 2/3\nSOL 1\nbest 3 0 2/3 1 2/7 2 2\n"));
  }

  @Test
  void aPoorSolutionHasItsGapAndAFractionalPointNone() throws IOException {
    ClosureResult lp = optimize(read(THIRDS), 0);
    assertEquals(OptionalDouble.empty(), lp.verify(Reading.DOUBLE).provedGap());
    assertTrue(lp.verify(Reading.DOUBLE).solutionFailure().isEmpty());
    Verification check = lp.withSolution(new double[] {9, 9, 6.00001}).verify(Reading.DECIMAL);
    assertEquals(2, check.provedObjective().orElseThrow());
    assertEquals((2 - 0.5) / 2, check.provedGap().orElseThrow(), 1e-9);
  }

  /** No rounding of the second model's LP optimum, x = 2.5, satisfies its equation. */
  @ParameterizedTest
  @CsvSource({
    "Max; o: x + y + z + 1; st; x + y <= 1; y + z <= 1; x + z <= 1; Binary; x y z, 2",
    "Min; o: x + 3 y; st; 2 x + 5 y = 5; General; x y, 3",
    "Max; o: - x - 3 y; st; 2 x + 5 y = 5; General; x y, -3"
  })
  void aSolutionIsFoundWhereTheLastPointIsFractional(String text, double optimum)
      throws IOException {
    ClosureResult lp = optimize(read(text), 0);
    assertTrue(lp.withFoundSolution(Duration.ZERO).solution().isEmpty());
    Verification check = lp.withFoundSolution(Duration.ofDays(1)).verify(Reading.DECIMAL);
    assertEquals(optimum, check.provedObjective().orElseThrow());
    assertEquals(0, check.provedGap().orElseThrow());
  }

  @Test
  void aModelWithoutSolutionsKeepsItsResult() throws IOException {
    ClosureResult lp = optimize(read("Min; o: x; st; 2 x + 4 y = 5; General; x y"), 0);
    assertTrue(lp.withFoundSolution(Duration.ofDays(1)).solution().isEmpty());
    assertThrows(IllegalArgumentException.class, () -> lp.withFoundSolution(Duration.ofDays(-1)));
  }

  @Test
  void aSolutionWithinOneStepOfTheBoundIsOptimal() throws IOException {
    ClosureResult lp = optimize(read(STEPS), 0);
    Verification best = lp.withSolution(new double[] {1, 0}).certify(certificate());
    assertEquals(0, best.provedGap().orElseThrow());
    assertEquals(7.6, best.provedBound().orElseThrow(), 1e-14);
    assertTrue(Files.readString(certificate()).contains("RTP range 38/5 38/5\n"));
    Verification next = best.withSolution(new double[] {0, 1});
    assertEquals(7.7, next.provedBound().orElseThrow(), 1e-9);
    assertEquals(0.4 / 7.3, next.provedGap().orElseThrow(), 1e-9);
  }

  @Test
  void aSolutionAWholeStepFromTheBoundIsNot() throws IOException {
    Verification lp = optimize(read("Min; o: x; st; x >= 0; Binary; x"), 0).verify(Reading.DOUBLE);
    assertEquals(1, lp.withSolution(new double[] {1}).provedGap().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {THIRDS, STEPS, "Min; o: 2 x + 4 y - 0.1; st; 2 x + 3 y >= 3.5; General; x y"})
  void viprchkAcceptsBothSidesAndNoBetterSolution(String text) throws Exception {
    Model model = read(text);
    assertEquals(0, optimize(model, 20).certify(certificate()).provedGap().orElseThrow(), 1e-9);
    assertTrue(Viprchk.accepts(certificate()));
    String range = model.maximizes() ? "RTP range 8 inf" : "RTP range -inf 1/2";
    String better = Files.readString(certificate()).replaceAll("RTP range .*", range);
    assertFalse(Viprchk.accepts(Files.writeString(certificate(), better)));
  }

  /** The three rows meet in one point within any tolerance, but the middle one cuts it off. */
  @ParameterizedTest
  @ValueSource(strings = {"2.00000000000001", "2.000000000000000000000000000000000000001"})
  void aViolationBelowAnyToleranceIsMended(String side) throws IOException {
    Model model = read("Min; o: u + 2 v; st; 3 u >= 1; 3 u + 3 v >= " + side + "; 3 v >= 1");
    Verification check = none(model, Reading.DECIMAL).withSolution(new double[] {1.0 / 3, 1.0 / 3});
    assertTrue(check.provedObjective().orElseThrow() > 1);
    assertEquals(1, check.provedObjective().orElseThrow(), 1e-13);
  }

  @Test
  void anUnboundedModelStillHasSolutions() throws IOException {
    Model model = read("Max; o: u; st; 3 u - 7 v = 1");
    Verification check = none(model, Reading.DOUBLE).withSolution(new double[] {1.0 / 3, 0});
    assertTrue(check.provedObjective().isPresent() && check.provedGap().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DECIMAL | 3   | ",
        "DOUBLE  | 3   | row 'c' is violated by 5.55E-17",
        "DECIMAL | 3.5 | variable 'x' is 3.5, no integer",
        "DECIMAL | 9   | a bound of variable 'x' is violated by 1",
        "DECIMAL | 5   | row 'd' is violated by 1, and no continuous values were found that mend it"
      })
  void aFailureNamesItsCause(Reading reading, double x, String cause) throws IOException {
    Model model = read("Min; o: x; st; c: 0.3 x >= 0.9; d: x + v <= 4; Bounds; x <= 8; General; x");
    Verification check = none(model, reading).withSolution(new double[] {x, 0});
    assertEquals(cause == null, check.provedObjective().isPresent());
    assertTrue(
        cause == null || check.solutionFailure().orElseThrow().startsWith(cause),
        () -> check.solutionFailure().toString());
    assertEquals(cause == null, check.valid());
    assertEquals(check.valid(), check.failure().isEmpty());
  }

  @Test
  void aRelaxationHasNoProvedSolution() {
    Model.Builder builder = Model.builder().leftOut("SOS", 1);
    builder.addBinary("x", 1);
    Verification check = optimize(builder.build(), 0).verify(Reading.DOUBLE);
    assertTrue(check.provedObjective().isEmpty());
    assertTrue(check.withSolution(new double[1]).solutionFailure().orElseThrow().contains("1 SOS"));
    assertThrows(IllegalArgumentException.class, () -> check.withSolution(new double[2]));
    assertThrows(
        IllegalArgumentException.class, () -> check.withSolution(new double[] {Double.NaN}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "solution status: optimal; objective value: 1; x  2 \t(obj:0); f 5e-1 (obj:1) | ",
        "=obj= 1; # a comment; f 0.5; x 2 | ",
        "x 2; z 1              | line 2: the model has no variable 'z'",
        "x 2; x 2              | line 2: variable 'x' has a value already",
        "x +infinity           | is not a name and a finite value",
        "no solution available | is not a name and a finite value",
        "\"\"                  | no solution in the file"
      })
  void readsSolutionFiles(String text, String complaint) throws IOException {
    Model model = read(THIRDS);
    Path file = Files.writeString(folder.resolve("best.sol"), text.replace("; ", "\n"));
    if (complaint == null) {
      assertArrayEquals(new double[] {0.5, 0, 2}, model.readSolution(file));
    } else {
      String message = assertThrows(IOException.class, () -> model.readSolution(file)).getMessage();
      assertTrue(message.contains(complaint), message);
    }
  }

  private static Verification none(Model model, Reading reading) {
    return Verification.of(model, List.of(), reading);
  }

  private Path certificate() {
    return folder.resolve("proof.vipr");
  }

  private Model read(String text) throws IOException {
    return ProvedBoundTest.read(folder, text);
  }

  private static ClosureResult optimize(Model model, int rounds) {
    return MirClosure.of(model, ClosureSettings.defaults().withMaxRounds(rounds)).optimize();
  }
}
