package org.mirsep.io;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.assertRefused;
import static org.mirsep.io.Samples.describe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.fuzz.RandomModels;
import org.mirsep.io.lp.LpWriter;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numbered;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.input.ModelFiles;

class ModelWriterTest {
  private static final List<String> AWKWARD_NAMES =
      List.of(
          "a b",
          "a_b",
          "1st",
          ".5",
          "x[1]",
          "x+y",
          "$cost",
          "*",
          "end",
          "St",
          "free",
          "inflow",
          "nano",
          "e9",
          "NAME",
          "RHS",
          "BND",
          "MARKER",
          "'MARKER'",
          "obj",
          "mir_1",
          "größe",
          "a\nb",
          "y".repeat(600),
          "y".repeat(601));

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp", "m.MPS.gz", "m.lp.gz"})
  void keepsNamesSenseAndConstantAndAddsTheCuts(String name) throws IOException {
    NamedModel model = Samples.parse(folder, Samples.LP).model();
    Inequality cut = new Inequality(SparseVector.ofDense(-1.0 / 3, -0.1), -Math.PI);
    NamedModel back = ModelFiles.read(write(name, model, List.of(cut)));
    String row = "mir_1: -0.3333333333333333 bread -0.1 crêpes [-3.141592653589793, inf]\n";
    assertEquals(Samples.DESCRIPTION.replace("bread int", row + "bread int"), describe(back));
    assertEquals("gain", back.objectiveName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp"})
  void randomModelsReadBackExactly(String name) throws IOException {
    for (long seed = 0; seed < 600; seed++) {
      Mip mip = RandomModels.of(seed);
      Mip back = ModelFiles.read(write(name, Numbered.model(mip), List.of())).mip();
      assertEquals(halfSpaces(mip), halfSpaces(back), "seed " + seed);
      assertArrayEquals(mip.objective().cost(), back.objective().cost());
      assertArrayEquals(mip.variables().lower(), back.variables().lower());
      assertArrayEquals(mip.variables().upper(), back.variables().upper());
      assertArrayEquals(mip.variables().integer(), back.variables().integer());
      assertEquals(mip.objective().constant(), back.objective().constant());
      assertEquals(mip.objective().maximise(), back.objective().maximise());
    }
  }

  @Test
  void aRangeIsOneMpsRowUnlessThatWouldRound() throws IOException {
    MipBuilder builder = new MipBuilder();
    int x = builder.continuous(0, 1, 0);
    builder.term(x, 1).row(0.1, 0.7);
    builder.term(x, 1).row(-0.1, 0.3);
    builder.term(x, 1).row(2, 1);
    NamedModel back =
        ModelFiles.read(write("m.mps", Numbered.model(builder.minimise(0)), List.of()));
    assertEquals(halfSpaces(builder.minimise(0)), halfSpaces(back.mip()));
    assertEquals(List.of("r0", "r1", "r1_upper", "r2", "r2_upper"), back.rowNames());
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp"})
  void mapsNamesThatTheFormatCannotHold(String name) throws IOException {
    MipBuilder builder = new MipBuilder();
    for (int j = 0; j < AWKWARD_NAMES.size(); j++) {
      builder.term(builder.integer(-3, POSITIVE_INFINITY, 1), 2).row(1, 5);
    }
    NamedModel model = NamedModel.of("odd one", builder.maximise(7), AWKWARD_NAMES, AWKWARD_NAMES);
    List<Inequality> cuts = List.of(new Inequality(SparseVector.of(0, -1), -1));
    Path file = write(name, model, cuts);
    ParsedModel back = Samples.parse(file, SizeLimits.DEFAULT);
    assertEquals(List.of(), back.warnings());
    assertEquals(halfSpaces(model.mip().withRows(cuts)), halfSpaces(back.model().mip()));
    assertTrue(back.model().rowNames().containsAll(List.of("a_b", "obj", "mir_1", "mir_1_2")));
    assertEquals(2 * AWKWARD_NAMES.size() + 6, Samples.solve(file), 1e-9);
    String warning = new Export(model, cuts, new LpWriter()).warnings().get(0);
    assertTrue(warning.contains("'a b' is now 'a_b_2'"), warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp"})
  void scipReadsTheTestInstancesBackToTheirOptima(String name) throws IOException {
    List<String> optima = Files.readAllLines(Path.of("test-instances", "optima.solu"));
    assertEquals(4, optima.size());
    for (String line : optima) {
      String[] fields = line.split(" ", -1);
      Path file = Path.of("test-instances", fields[1] + ".mps");
      file = Files.exists(file) ? file : file.resolveSibling(fields[1] + ".lp");
      Path written = write(name, ModelFiles.read(file), List.of());
      assertEquals(Double.parseDouble(fields[2]), Samples.solve(file), 1e-6, line);
      assertEquals(Double.parseDouble(fields[2]), Samples.solve(written), 1e-6, line);
    }
  }

  @Test
  void refusesAModelWhosePartsItDoesNotKnow() throws IOException {
    NamedModel known = Samples.parse(folder, Samples.LP).model();
    NamedModel model =
        new NamedModel(
            "m", known.mip(), "obj", known.variableNames(), known.rowNames(), Map.of("and", 2));
    assertRefused("without these parts of the model: 2 and", () -> write("m.lp", model, List.of()));
    assertTrue(Files.notExists(folder.resolve("m.lp")));
  }

  @Test
  void roundsTheBoundsOfIntegersAlongWithCuts() throws IOException {
    MipBuilder builder = new MipBuilder();
    builder.integer(-0.5, 2.5, 1);
    builder.integer(1.0000001, 2.9999999, 1);
    builder.continuous(0.5, 2.5, 1);
    List<Inequality> cuts = List.of(new Inequality(SparseVector.of(0, 1), 0));
    Mip back = ModelFiles.read(write("m.mps", Numbered.model(builder.minimise(0)), cuts)).mip();
    assertArrayEquals(new double[] {0, 1.0000001, 0.5}, back.variables().lower());
    assertArrayEquals(new double[] {2, 2.9999999, 2.5}, back.variables().upper());
  }

  @Test
  void refusesAnUnknownExtension() {
    assertRefused("must end in .mps", () -> ModelWriter.checkFormat(Path.of("model.gz")));
  }

  private Path write(String name, NamedModel model, List<Inequality> cuts) throws IOException {
    Path path = folder.resolve(name);
    ModelWriter.write(OutputFile.prepare(path), model, cuts);
    return path;
  }

  private static Set<Inequality> halfSpaces(Mip mip) {
    SparseMatrix sorted = mip.rows().matrix().transpose().transpose();
    List<Inequality> all = new ArrayList<>();
    for (int i = 0; i < mip.rowCount(); i++) {
      SparseVector terms = sorted.line(i);
      all.add(new Inequality(terms, mip.rows().lower()[i] + 0.0));
      all.add(new Inequality(terms.times(-1), 0.0 - mip.rows().upper()[i]));
    }
    all.removeIf(row -> Double.isInfinite(row.rhs()));
    return new HashSet<>(all);
  }
}
