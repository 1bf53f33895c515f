package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.Verification.Reading;
import org.mirsep.certificate.Viprchk;

/** Each reduction, with presolve as the only source. Semicolons separate the lines of a file. */
class PresolveTest {
  /** Any two of five exclude each other. The clique of all five has rank 3. */
  private static final String PAIRS =
      "Max; o: a + b + c + d + 1.001 e; st; a + b <= 1; a + c <= 1; a + d <= 1; a + e <= 1;"
          + " b + c <= 1; b + d <= 1; b + e <= 1; c + d <= 1; c + e <= 1; d + e <= 1;"
          + " Binary; a b c d e";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "a rounded bound, Max; o: x + y; st; 2 x <= 5; y - x <= 0; General; x, 5, 4",
    "a coefficient, Min; o: 8 y - x; st; x - 100 y <= 0; Bounds; x <= 4; Binary; y, -3.68, 0",
    "a fixing by probing, Max; o: v; st; v - x <= 0; x - y <= 0; x + y <= 1; Binary; x y, 0.5, 0",
    "a clique, " + PAIRS + ", 2.5005, 1.001",
    "the objective, Max; o: 3 x + 3 y; st; 2 x + 2 y <= 7; General; x y, 10.5, 9"
  })
  void aReductionLiftsTheBoundWithAProof(String what, String text, double lp, double bound)
      throws IOException {
    ClosureResult result = presolve(text, ClosureSettings.ANY_RANK);
    assertEquals(lp, result.lpBound(), 1e-9, what);
    assertEquals(bound, result.bound(), 1e-7, what);
    for (Reading reading : Reading.values()) {
      assertEquals(bound, result.verify(reading).provedBound().orElseThrow(), 1e-7, what);
    }
  }

  /** The point of all thirds satisfies every cut of rank 1. */
  @Test
  void rankOneKeepsItsMeaning() throws IOException {
    ClosureResult result = presolve(PAIRS, 1);
    assertTrue(result.bound() >= 5.0 / 3, "" + result.bound());
    assertTrue(result.verify(Reading.DOUBLE).rank() <= 1);
  }

  @Test
  void viprchkAcceptsAClique() throws IOException, InterruptedException {
    Path certificate = folder.resolve("proof.vipr");
    presolve(PAIRS, ClosureSettings.ANY_RANK).certify(certificate);
    assertTrue(Viprchk.accepts(certificate));
  }

  private ClosureResult presolve(String text, int rank) throws IOException {
    String[] others =
        ClosureSettings.sourceNames().stream()
            .filter(name -> !name.equals("presolve"))
            .toArray(String[]::new);
    ClosureSettings settings =
        ClosureSettings.defaults().withoutSources(others).withRank(rank).withMaxRounds(10);
    return MirClosure.of(ProvedBoundTest.read(folder, text), settings).optimize();
  }
}
