package org.mirsep;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.source.SourceKind;

/** Models, cuts and their verification, as a library user meets them. */
class ModelTest {
  @TempDir private Path folder;

  private static Model.Builder builder(double demand) {
    Model.Builder builder = Model.builder().name("tiny");
    int x = builder.addInteger("x", 0, 1e30, 1);
    int v = builder.addContinuous("v", 0, POSITIVE_INFINITY, 3);
    builder.addRow("demand", demand, new int[] {x, v}, new double[] {1, 1}, POSITIVE_INFINITY);
    return builder;
  }

  private static Cut cut(Model model, double rhs) {
    Proof.Side down = new Proof.Side(0.5, ofDense(1), List.of());
    Proof proof = new Proof(down, new Proof.Side(0.5, ofDense(), List.of()), List.of());
    Inequality inequality = new Inequality(ofDense(0.5, 1), rhs);
    SplitCut cut = new SplitCut(inequality, new Split(ofDense(1), 1), proof);
    return new Cut(model, new KeptCut(cut, SourceKind.ROWS, 0, 1), List.of());
  }

  @Test
  void aBuiltModelDoesNotFollowItsBuilder() {
    Model.Builder builder = builder(1.5);
    Model first = builder.build();
    builder.maximize().addBinary("b", 1);
    assertEquals(
        "tiny: minimize, 1 row, 2 variables (0 binary, 1 integer, 1 continuous), 2 non-zeros",
        first.toString());
    assertEquals(2, builder.build().variableIndex("b"));
    assertTrue(builder.build().maximizes());
    assertEquals(Map.of("SOS", 2), builder.leftOut("SOS", 2).build().leftOut());
    assertEquals(Map.of(), first.leftOut());
  }

  @Test
  void aModelReadsBackAsItWasBuiltOrWritten() throws IOException {
    Model built = builder(1.5).maximize().objectiveConstant(7).build();
    built.write(folder.resolve("tiny.mps"), List.of());
    for (Model model : List.of(built, Model.read(folder.resolve("tiny.mps")))) {
      model.rowCoefficients(0)[0] = 9;
      assertEquals(0, model.lowerBound(0));
      assertEquals(POSITIVE_INFINITY, model.upperBound(0));
      assertTrue(model.isInteger(0) && !model.isInteger(1));
      assertEquals(3, model.cost(1));
      assertEquals(7, model.objectiveConstant());
      assertEquals("demand", model.rowName(0));
      assertEquals(1.5, model.rowLower(0));
      assertEquals(POSITIVE_INFINITY, model.rowUpper(0));
      assertArrayEquals(new int[] {0, 1}, model.rowVariables(0));
      assertArrayEquals(new double[] {1, 1}, model.rowCoefficients(0));
    }
    assertEquals(
        "the model has no row 1; it has 1, numbered from 0",
        assertThrows(IndexOutOfBoundsException.class, () -> built.rowVariables(1)).getMessage());
    assertThrows(IndexOutOfBoundsException.class, () -> built.cost(-1));
  }

  @Test
  void theBuilderRefusesBadDataAndStaysAsItWas() {
    Model.Builder builder = builder(1.5);
    assertIllegal("'x' is taken", () -> builder.addBinary("x", 0));
    assertIllegal("not blank", () -> builder.addBinary(" ", 0));
    assertIllegal("coefficient NaN", () -> builder.addBinary("y", Double.NaN));
    assertIllegal("lower bound NaN", () -> builder.addInteger("y", Double.NaN, 1, 0));
    assertIllegal("upper bound -Inf", () -> builder.addInteger("y", 0, NEGATIVE_INFINITY, 0));
    assertIllegal("variable 2", () -> builder.addRow("r", 0, new int[] {0, 2}, new double[2], 1));
    assertIllegal("variable 0", () -> builder.addRow("r", 0, new int[2], new double[2], 1));
    assertIllegal("one coefficient", () -> builder.addRow("r", 0, new int[1], new double[2], 1));
    assertIllegal(
        "Infinity",
        () -> builder.addRow("r", 0, new int[] {0, 1}, new double[] {1, POSITIVE_INFINITY}, 1));
    assertIllegal("no variable 'y'", () -> builder.build().variableIndex("y"));
    assertTrue(builder.build().named().sameAs(builder(1.5).build().named()));
  }

  @Test
  void aCutShowsItselfByName() {
    Cut cut = cut(builder(1.5).build(), 1);
    cut.coefficients()[0] = 9;
    assertEquals(Map.of("x", 0.5, "v", 1.0), cut.terms());
    assertEquals(Map.of("x", 1.0), cut.splitTerms());
    assertEquals("0.5 x + v >= 1", cut.toString());
    assertEquals(0.25, cut.violation(new double[] {1.5, 0}));
    assertIllegal("1 values for 2", () -> cut.violation(new double[1]));
  }

  @Test
  void verificationNamesTheFirstCutThatFails() {
    Model model = builder(1.5).build();
    assertTrue(Verification.of(builder(1.5).build(), List.of(cut(model, 1))).valid());
    Verification failed =
        Verification.of(model, List.of(cut(model, 1), cut(model, Math.nextUp(1.0))));
    assertFalse(failed.valid());
    assertEquals(1, failed.cutsProved());
    assertTrue(failed.failure().orElseThrow().startsWith("cut 2 is not proved"));
    assertFalse(Verification.of(builder(1.25).build(), List.of(cut(model, 1))).valid());
  }

  @Test
  void filesRoundTripAndNeverReplaceTheInput() throws IOException {
    Model model = builder(1.5).build();
    Path modelFile = folder.resolve("tiny.mps.gz");
    Path cutFile = folder.resolve("cuts.json");
    model.write(modelFile, List.of());
    model.writeCuts(cutFile, List.of(cut(model, 1)));
    Model read = Model.read(modelFile);
    assertEquals(1, Verification.of(read, cutFile).cutsProved());
    assertThrows(IOException.class, () -> read.write(modelFile, List.of()));
    assertIllegal(
        "another model", () -> builder(1).build().write(modelFile, List.of(cut(model, 1))));
  }

  private static void assertIllegal(String expected, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
