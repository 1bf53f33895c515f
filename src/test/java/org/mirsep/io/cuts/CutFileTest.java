package org.mirsep.io.cuts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.assertRefused;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.Samples;
import org.mirsep.io.model.ModelFingerprint;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.proof.ExactModel;
import org.mirsep.scip.input.ModelFiles;

/** The stored files must never change: later versions have to read them. */
class CutFileTest {
  private static final Path STORED = Path.of("src/test/resources/org/mirsep/io");

  @TempDir private Path folder;
  private NamedModel model;
  private String text;

  @BeforeEach
  void readStoredFiles() throws IOException {
    model = ModelFiles.read(STORED.resolve("format-1.lp"));
    text = Files.readString(STORED.resolve("format-1.json"));
  }

  @Test
  void readsFormatOne() throws IOException {
    assertProved(2, verify(text));
  }

  @Test
  void readsAndWritesFormatThree() throws IOException {
    Proof.Side down = new Proof.Side(3, ofDense(6), List.of());
    List<Proof.ImpliedBound> bounds = cuts().get(0).proof().bounds();
    Proof thirds = new Proof(down, new Proof.Side(3, ofDense(), List.of()), bounds, 3);
    List<SplitCut> cuts = new ArrayList<>(cuts());
    cuts.add(new SplitCut(new Inequality(ofDense(1, 2), 2), new Split(ofDense(1), 1), thirds));
    List<Origin> origins =
        List.of(new Origin("gomory", 0), new Origin("pool", Double.NaN), new Origin("rows", 1.5));
    Path file = folder.resolve("written.json");
    CutFile.write(OutputFile.prepare(file), model, cuts, origins, Evidence.NONE, Evidence.NONE);
    String stored = Files.readString(STORED.resolve("format-3.json"));
    assertEquals(stored, Files.readString(file));
    assertProved(3, verify(stored));
    for (String wrong : List.of("4", "2", "0", "-3", "2.5", "1e308")) {
      Verdict verdict = verify(stored.replace("\"denominator\":3", "\"denominator\":" + wrong));
      assertEquals(OptionalInt.of(3), verdict.failedCut(), wrong);
    }
  }

  @Test
  void readsWhatAnotherToolHasRewritten() throws IOException {
    ObjectMapper mapper = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    String extended = text.replace("\"rhs\"", "\"note\":[{\"a\":null},true,\"\\\"\",-1e3],\"rhs\"");
    String sorted =
        mapper
            .writerWithDefaultPrettyPrinter()
            .writeValueAsString(mapper.readValue(extended, Map.class));
    assertProved(2, verify(Character.toString(0xFEFF) + sorted));
    Path wide = Files.writeString(folder.resolve("wide.json"), sorted, UTF_16);
    assertProved(2, verify(wide, model));
  }

  @Test
  void carriesAnyNameThroughALargeGzippedFile() throws IOException {
    List<String> names = List.of("\"x\\", "größe\n", Character.toString(0x1F4A1));
    NamedModel odd = NamedModel.of("odd\"", model.mip(), names, names);
    Path large = write("cuts.json.gz", odd, Collections.nCopies(3000, cuts().get(0)));
    assertProved(3000, verify(large, odd));
    JsonNode terms =
        new ObjectMapper().readTree(write("c", odd, cuts()).toFile()).findValue("terms");
    assertEquals(0.5, terms.get(names.get(0)).asDouble());
    assertEquals(1, terms.get(names.get(1)).asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "rhs":1,"s  | "rhs":1.0000000000000002,"s | cut 1 is not proved: the down side
          "v":1}      | "v":0.999}       | cut 1 is not proved: the down side
          "v":1}      | "v":1,"v":1}     | cut 1 is not proved: the cut names variable 'v' twice
          "v":1}      | "u":1}           | cut 1 is not proved: the model has no variable 'u'
          "v":1}      | "v":1e999}       | cut 1 is not proved: the cut has no finite number
          "rhs":1,"s  | "rhs":9,"rhs":1,"s | cut 1 is not proved: it has 'rhs' twice
          "rhs":1}    | "rhs":0}         | cut 1 is not proved: the up side
          "proof"     | "poof"           | cut 1 is not proved: "proof" is missing
          "lower":0   | "lower":1e-300   | cut 1 is not proved: the implied lower bound
          "sign":-0.5 | "sign":-0.25     | cut 2 is not proved: the up side
          "3"         | "4"              | cut 2 is not proved: the up side
          """)
  void namesTheFirstCutThatFails(String from, String to, String expected) throws IOException {
    String failure = verify(text.replace(from, to)).failure().orElseThrow();
    assertTrue(failure.startsWith(expected), failure);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1.6", "3 w, 4 w", "w free, w >= -9", "Minimize, Maximize", "+ 3 v, + 2 v"})
  void noticesAnotherModel(String from, String to) throws IOException {
    String changed = Files.readString(STORED.resolve("format-1.lp")).replace(from, to);
    model = Samples.parse(folder, changed).model();
    assertTrue(verify(text).failure().orElseThrow().contains("made for another model"));
  }

  @ParameterizedTest
  @CsvSource({"'\"?\":', '\"\\ud800\":'", "':\"?\"', ':\"\\udc00\"'"})
  void aLoneSurrogateNamesNoVariable(String from, String to) throws IOException {
    model = NamedModel.of("odd", model.mip(), List.of("x", "?", "w"), model.rowNames());
    String written = Files.readString(write("odd.json", model, cuts()));
    assertProved(2, verify(written));
    String failure = verify(written.replace(from, to)).failure().orElseThrow();
    assertTrue(failure.contains("the model has no variable"), failure);
  }

  @Test
  void asksForUtf8WhereANameIsNotThat() throws IOException {
    model = NamedModel.of("odd", model.mip(), List.of("x", "é", "w"), model.rowNames());
    Path file = write("odd.json", model, cuts());
    Files.writeString(file, Files.readString(file).replaceAll("(?i)\\\\u00e9", "é"), ISO_8859_1);
    assertRefused("save the file as UTF-8", () -> verify(file, model));
  }

  @Test
  void theFingerprintIgnoresFormatAndOrder() throws IOException {
    String reordered = Samples.LP.replace("7 bread + 5 crêpes", "5 crêpes + 7 bread");
    String fingerprint = ModelFingerprint.of(Samples.parse(folder, Samples.MPS).model());
    assertEquals(fingerprint, ModelFingerprint.of(Samples.parse(folder, reordered).model()));
    assertNotEquals(fingerprint, ModelFingerprint.of(model));
  }

  @Test
  void refusesWhatIsNoCutFile() {
    for (int length = 1; length < text.strip().length(); length++) {
      String part = text.substring(0, length);
      assertRefused("cuts.json, line", () -> verify(part));
    }
    assertRefused("the file is empty", () -> verify(""));
    assertRefused("not a cut file", () -> verify(Samples.LP));
    assertRefused("not a cut file", () -> verify("{\"format\":1}"));
    assertRefused("unknown format", () -> verify(text.replace("\"format\":1", "\"format\":4")));
    assertRefused("line 2: expected a number", () -> verify(text.replace("0.5", "NaN")));
    assertRefused("expected the end of the file", () -> verify(text + text));
    assertRefused("nested deeper", () -> verify("{\"a\":" + "[".repeat(100_000)));
    SizeLimits oneCut = new SizeLimits(9999, 9999, 9999, 1, 9999);
    assertRefused(
        "limit of 1 cuts",
        () ->
            CutFile.verify(
                STORED.resolve("format-1.json"), model, ExactModel.ofDoubles(model.mip()), oneCut));
  }

  private Verdict verify(String json) throws IOException {
    return verify(Files.writeString(folder.resolve("cuts.json"), json), model);
  }

  private static Verdict verify(Path file, NamedModel owner) throws IOException {
    return CutFile.verify(file, owner, ExactModel.ofDoubles(owner.mip()));
  }

  private static void assertProved(int cuts, Verdict verdict) {
    assertEquals(Optional.empty(), verdict.failure());
    assertEquals(cuts, verdict.cutsProved());
  }

  private Path write(String name, NamedModel owner, List<SplitCut> cuts) throws IOException {
    CutFile.write(
        OutputFile.prepare(folder.resolve(name)),
        owner,
        cuts,
        List.of(),
        Evidence.NONE,
        Evidence.NONE);
    return folder.resolve(name);
  }

  private static List<SplitCut> cuts() {
    Inequality mir = new Inequality(ofDense(0.5, 1), 1);
    Split split = new Split(ofDense(1), 1);
    Proof.Side down = new Proof.Side(0.5, ofDense(1), List.of());
    Proof.Correction third = new Proof.Correction(1, BigInteger.ONE, BigInteger.valueOf(3));
    List<Proof.ImpliedBound> bounds =
        List.of(new Proof.ImpliedBound(2, false, 0, 2), new Proof.ImpliedBound(1, false, 0, 1));
    Proof byBounds = new Proof(down, new Proof.Side(0.5, ofDense(), List.of()), bounds);
    Proof byCorrection =
        new Proof(down, new Proof.Side(0.5, ofDense(0, 0, -0.5), List.of(third)), List.of());
    return List.of(new SplitCut(mir, split, byBounds), new SplitCut(mir, split, byCorrection));
  }
}
