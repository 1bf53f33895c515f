package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mirsep.Verification.Reading;
import org.mirsep.certificate.Viprchk;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.proof.Chain;
import org.mirsep.source.SourceKind;

/** From a run to the exact bound and the certificate, on models whose optimum is known. */
class ProvedBoundTest {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  @TempDir private Path folder;

  /** Lines of the LP files are separated by semicolons. */
  static Stream<Arguments> models() {
    return Stream.of(
        model("constant", 10.1, "Max; o: y + 10.1; st; y - 2 x <= 0; y + 2 x <= 2; General; x"),
        model(
            "unbounded columns",
            5.9,
            "Min; o: 0.7 x + 9 v + 3 w; st; 0.3 x + v >= 0.5; 0.7 w - 0.1 x >= 0.85; General; x"),
        model(
            "free columns",
            2.0 / 3,
            "Min; o: f; st; 0.3 f - 0.7 g = 0; 0.7 g - 0.1 x >= 0; x >= 1.5; Bounds; f free; g free; General; x"),
        model(
            "a ray of optima",
            2.0 / 3,
            "Min; o: p - q; st; 0.3 p - 0.3 q - 0.1 x >= 0; x >= 1.5; General; x"),
        model(
            "a cut on a ray without cost",
            3,
            "Min; o: x; st; 7 x + 3 p - 3 q >= 16; q - p >= 0; General; x"),
        model("multipliers in sevenths", 6, "Min; o: 2 x + 3 v; st; 7 x + 3 v >= 16; General; x"),
        model(
            "distant bounds",
            2.0 / 3,
            "Min; o: f; st; 0.3 f - 0.7 g = 0; 0.7 g - 0.1 x >= 0; x >= 1.5; Bounds; -1e15 <= f <= 1e15; g <= 1e15; General; x"),
        model(
            "odd names",
            2,
            "Min; o: one + 1; st; cut1: 2 one + größe - gräße >= 1; größe - gräße <= 0; General; one"),
        model(
            "infeasible LP",
            -INFINITE,
            "Max; o: x; st; 0.3 x + 0.7 y >= 1; 1.1 x + 2.1 y <= 2; Bounds; y free; General; x"),
        model(
            "infeasible with cuts",
            INFINITE,
            "Min; o: x; st; 3 x + v >= 1.2; 3 x + v <= 2.1; Bounds; v <= 0.1; General; x"),
        model(
            "barely infeasible",
            INFINITE,
            "Min; o: x; st; x + y >= 2.0000005; Bounds; x <= 1; y <= 1; General; x"),
        model(
            "crossing bounds",
            INFINITE,
            "Min; o: x; st; x + y >= 1; Bounds; 3 <= y <= 2.5; General; x"));
  }

  private static Arguments model(String name, double optimum, String text) {
    return Arguments.argumentSet(name, optimum, text);
  }

  @ParameterizedTest
  @MethodSource("models")
  void provesTheOptimumUnderBothReadings(double optimum, String text) throws IOException {
    Model model = read(text);
    ClosureResult result = optimize(model);
    Path cuts = folder.resolve("cuts.json");
    result.writeCuts(cuts);
    for (Reading reading : Reading.values()) {
      Verification check = Verification.of(model, cuts, reading);
      assertTrue(check.valid(), check::toString);
      assertEquals(optimum, check.provedBound().orElse(Double.NaN), 1e-8);
      assertEquals(check.provedBound(), result.verify(reading).provedBound());
    }
    OptionalDouble certified = result.certify(folder.resolve("proof.vipr")).provedBound();
    assertEquals(result.verify(Reading.DECIMAL).provedBound(), certified);
    double excess = certified.orElseThrow() - optimum;
    assertFalse(model.maximizes() ? excess < 0 : excess > 0);
  }

  @ParameterizedTest
  @MethodSource("models")
  void viprchkAcceptsTheCertificateAndNoStrongerBound(double optimum, String text)
      throws Exception {
    Model model = read(text);
    Path file = folder.resolve("proof.vipr");
    optimize(model).certify(file);
    assertTrue(Viprchk.accepts(file));
    if (Double.isFinite(optimum)) {
      String beyond = (Math.round(1e6 * optimum) + (model.maximizes() ? -1 : 1)) + "/1000000";
      String range = model.maximizes() ? "-inf " + beyond : beyond + " inf";
      String stronger =
          Files.readString(file)
              .replaceAll("(?m)^RTP range .*", "RTP range " + range)
              .replaceAll("(?m)^((bound|optimum) [GL] )\\S+", "$1" + beyond);
      assertFalse(Viprchk.accepts(Files.writeString(file, stronger)));
    }
  }

  @Test
  void anUnboundedModelHasNoBound() throws IOException {
    ClosureResult result = optimize(read("Max; o: x; st; x - y <= 0.5; General; x"));
    assertEquals(OptionalDouble.empty(), result.verify(Reading.DOUBLE).provedBound());
    assertEquals(
        OptionalDouble.empty(), result.certify(folder.resolve("proof.vipr")).provedBound());
  }

  @Test
  void decimalsAreThoseWrittenNotTheShortest() throws IOException {
    Model boxed = read("Min; o: x; st; x >= 0.99999999999999999999; Bounds; x <= 2");
    assertEquals(1, optimize(boxed).verify(Reading.DOUBLE).provedBound().orElseThrow());
    assertEquals(
        Math.nextDown(1.0), optimize(boxed).verify(Reading.DECIMAL).provedBound().orElseThrow());
  }

  @Test
  void decimalsMustHaveBeenKept() throws IOException {
    Model model = Model.read(Path.of("test-instances/knapsack.lp"));
    IllegalStateException refusal =
        assertThrows(
            IllegalStateException.class, () -> Verification.of(model, List.of(), Reading.DECIMAL));
    assertTrue(String.valueOf(refusal.getMessage()).contains("readExactly"));
  }

  @Test
  void aCutBringsItsAncestorsAlong() throws IOException {
    Model model = new Model(Chain.MODEL);
    List<Cut> cuts = new ArrayList<>();
    Chain.CUTS.forEach(
        cut -> cuts.add(new Cut(model, new KeptCut(cut, SourceKind.ROWS, 0, 1), cuts)));
    assertEquals(List.of(1, 2, 3), cuts.stream().map(Cut::rank).toList());
    Cut unrelated =
        new Cut(model, new KeptCut(Chain.CUTS.get(0), SourceKind.ROWS, 0, 1), List.of());
    List<Cut> chosen = List.of(unrelated, cuts.get(2), cuts.get(0));
    Path file = folder.resolve("cuts.json");
    model.writeCuts(file, chosen);
    for (Verification check :
        List.of(Verification.of(model, chosen), Verification.of(model, file))) {
      assertTrue(check.valid(), check::toString);
      assertEquals(List.of(4, 3), List.of(check.cutsProved(), check.rank()));
    }
  }

  /** The first closure of this pyramid over the unit square still has the point (1/2, 1/2, 1/2). */
  @Test
  void aHigherRankProvesWhatTheFirstCannot() throws IOException {
    StringBuilder text = new StringBuilder("Max; o: y; st");
    for (int signs = 0; signs < 4; signs++) {
      String first = signs % 2 == 0 ? "- a" : "+ a";
      String second = signs < 2 ? "- b" : "+ b";
      text.append("; y %s %s <= %d".formatted(first, second, Integer.bitCount(signs)));
    }
    Model model = read(text + "; Binary; a b");
    ClosureSettings settings = ClosureSettings.defaults().withMaxRounds(200);
    Verification first = MirClosure.of(model, settings).optimize().verify(Reading.DOUBLE);
    assertEquals(1, first.rank());
    assertEquals(0.5, first.provedBound().orElseThrow(), 1e-6);
    ClosureResult result = MirClosure.of(model, settings.withRank(2)).optimize();
    Path cuts = folder.resolve("cuts.json");
    result.writeCuts(cuts);
    Verification second = Verification.of(model, cuts, Reading.DECIMAL);
    assertEquals(2, second.rank());
    assertEquals(0, second.provedBound().orElseThrow(), 1e-6);
  }

  @Test
  void cutsLeaveInCoprimeIntegersAndABoundOfZeroIsZero() throws IOException {
    Model model = read("Min; o: 2 x + 3 v - 6 k; st; 7 x + 3 v >= 16; Bounds; k = 1; General; x");
    ClosureResult result = optimize(model);
    Cut cut = result.cuts().get(0);
    assertEquals(List.of(Map.of("x", 2.0, "v", 3.0), 6.0), List.of(cut.terms(), cut.rhs()));
    assertEquals(0, result.bound());
    double[] point = {16.0 / 7, 0, 1};
    assertEquals(cut.terms(), MirClosure.of(model).separate(point).get(0).terms());
  }

  private Model read(String text) throws IOException {
    return read(folder, text);
  }

  static Model read(Path folder, String text) throws IOException {
    String lines = text.replace("; ", "\n") + "\nEnd\n";
    return Model.readExactly(Files.writeString(folder.resolve("model.lp"), lines));
  }

  private static ClosureResult optimize(Model model) {
    return MirClosure.of(model, ClosureSettings.defaults().withMaxRounds(20)).optimize();
  }
}
