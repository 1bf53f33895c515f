package org.mirsep.io.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Duals;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.Chain;
import org.mirsep.proof.ExactModel;

/** The stored file of format 2 must never change: later versions have to read it. */
class ChainFileTest {
  private static final Path STORED = Path.of("src/test/resources/org/mirsep/io/format-2.json");

  @TempDir private Path folder;

  @Test
  void readsFormatTwoAndWritesChainsAsItDid() throws IOException {
    Path file = folder.resolve("written.json");
    Optional<Duals> duals = Optional.of(new Duals(false, SparseVector.of(3, 1)));
    CutFile.write(
        OutputFile.prepare(file),
        Chain.MODEL,
        Chain.CUTS,
        List.of(),
        new Evidence(duals, Optional.empty()),
        Evidence.NONE);
    assertEquals(
        Files.readString(STORED).replace("\"format\":2", "\"format\":3"), Files.readString(file));
    Verdict verdict = verify("", "");
    assertEquals(List.of(3, 3), List.of(verdict.cutsProved(), verdict.rank()));
    assertEquals(2, verdict.bound().value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"1":3}    | {"2":3}     | cut 2 is not proved: the proof names cut 2, which does not come
          {"1":3}    | {"3":3}     | cut 2 is not proved: the proof names cut 3, which does not come
          {"half":1} | {"half":1},"cuts":{"2":0} | cut 1 is not proved: the proof names cut 2
          "cut":2    | "cut":3     | cut 3 is not proved: the proof names cut 3
          "cut":1    | "cut":4     | cut 3 is not proved: the proof names cut 4
          {"1":3}    | {"0":3}     | cut 2 is not proved: the number of a cut is not
          {"1":3}    | {"half":3}  | cut 2 is not proved: the number of a cut is not
          {"1":3}    | {"1":3,"01":3} | cut 2 is not proved: the proof names cut 1 twice
          {"1":3}    | {"1":-3}    | cut 2 is not proved: the down side of the split fails: it needs
          "rank":2   | "rank":1    | cut 2 is not proved: its proof is of rank 2, not 1
          "rank":2   | "rank":3    | cut 2 is not proved: its proof is of rank 2, not 3
          "rank":2,  | ``          | cut 2 is not proved: its proof is of rank 2, not 1
          "rank":3   | "rank":2    | cut 3 is not proved: its proof is of rank 3, not 2
          "rank":2   | "rank":2.5  | cut 2 is not proved: its rank is not
          """)
  void rejectsCyclesForwardReferencesAndMisstatedRanks(String from, String to, String expected)
      throws IOException {
    Verdict verdict = verify(from, to);
    assertTrue(verdict.failure().orElseThrow().startsWith(expected), verdict::summary);
    assertEquals(Double.NaN, verdict.bound().value());
  }

  @Test
  void formatOneHasNoChains() {
    assertRefused("needs format 2", () -> verify("\"format\":2", "\"format\":1"));
  }

  @Test
  void otherDualsProveLessOrNothing() throws IOException {
    assertEquals(1, verify("{\"2\":1}", "{\"2\":0.5}").bound().value());
    assertEquals(2, verify("{\"2\":1}", "{\"2\":1.5}").bound().value());
    assertTrue(verify("{\"2\":1}", "{\"4\":1}").bound().failure().orElseThrow().contains("cut 4"));
    assertEquals(
        Optional.of("the ray gives no contradiction"), verify("duals", "ray").bound().failure());
  }

  private Verdict verify(String from, String to) throws IOException {
    String text = Files.readString(STORED).replace(from, to);
    Path file = Files.writeString(folder.resolve("cuts.json"), text);
    return CutFile.verify(file, Chain.MODEL, ExactModel.ofDoubles(Chain.MODEL.mip()));
  }
}
