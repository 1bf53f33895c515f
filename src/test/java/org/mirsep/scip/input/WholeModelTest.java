package org.mirsep.scip.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.MirSolver;
import org.mirsep.Model;
import org.mirsep.SolveResult;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Inequality;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/**
 * SCIP solves the model that we read, and those that we write of it, with all its parts. A
 * semicolon stands for a line end.
 */
class WholeModelTest {
  /** Alone, its optimum is 21, at the upper bounds. */
  private static final String LP =
      """
      Maximize
       4 p[0] + 1 S1 + 3 r %s
      Subject To
       1 <= p[0] + S1 + r + 1 <= 20
       %s
      Bounds
       p[0] <= 3
       S1 <= 3
       r <= 2
       %s
      End
      """;

  private static final String MPS =
      """
      OBJSENSE
       MAX
      ROWS
       N gain
       L all
      COLUMNS
       p gain 4 all 1
       S1 gain 1 all 1
       r gain 3 all 1
      RHS
       B all 19
      BOUNDS
       UP B p 3
       UP B S1 3
       UP B r 2
      %s
      ENDATA
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | ''                              | ''                          | 21
          ''                  | ''                              | SOS;s: S1:: p[0]:1 S1:2 r:3 | 12
          ''                  | ''                              | SOS;S2::;p[0]: 1;S1: 2;r: 3 | 15
          ''                  | ''                              | SOS;S2 :: r:3 S1:-1 p[0]:2  | 18
          ''                  | ''                              | SOS;S2:: p[0] S1 r          | 15
          ''                  | s: S1:: p[0]:1 r:2; r: 2 S1 <= 2 | ''                         | 13
          - 5 b[0]            | b[0] = 0 -> p[0] + 1 <= 1       | Binary b[0]                 | 16
          + 5 b               | b = 1 -> 1 <= r + S1 <= 2       | Binary b                    | 23
          + 5 b               | i: b = 1 -> r + S1 = 2          | b = 1;General b             | 23
          + 5 b               | b = 1 -> [ p[0] ^ 2 ] <= 4      | ''                          | 22
          ''                  | [ p[0] r ] <= 3                 | ''                          | 18
          ''                  | 1 <= r + [ 2 * p[0]^2 ] <= 10   | ''                          | 17
          + [ -4 p[0]^2 ] / 2 | ''                              | ''                          | 11
          + 1 + [ 2 r * r ]/2 | ''                              | ''                          | 26
          - [ 2 f ^ 2 ]/2 + 2 f | ''                            | f free                      | 22
          - s                 | s >= 1                          | s >= 2.5;Semi-continuous s  | 18.5
          - s                 | s >= 1                          | s >= 2.5;Semis s;Gen s      | 18
          - s                 | s >= 1                          | 2.5<=s<=9;Semi-integers s   | 18
          - s                 | ''                              | s = 2;Semi s                | 21
          - s                 | s >= 0.5                        | s <= 2;Semi s               | 20.5
          + s                 | s <= -1                         | -9 <= s <= -4;Semi s        | 17
          + s                 | ''                              | 5 <= s <= 4;Semi s          | 21
          ''                  | Lazy Constraints 2;r <= 1       | ''                          | 18
          ''                  | User Cuts;r <= 2;Lazy Constraints;S1 <= 1 | ''                | 19
          """)
  void solvesLpFiles(String objective, String rows, String rest, double optimum)
      throws IOException {
    assertOptimum(optimum, LP.formatted(objective, rows, rest));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOS; S1 s; p 1; S1 2; r 3                       | 12
          SOS; S2 SOS s 1; s p 1; s S1 2; s r 3           | 15
          SOS; S2 SOS; p:1; S1:2; r:3                     | 15
          SOS; S2 SOS s 9; s p:2; s S1:1; s r:3           | 18
          SOS; S1 SOS S2 1; S2 p 1; S2 r 2                | 15
          SETS; S1 a; S1 b; a p 1; b S1 1; a r 2; b p 2   | 12
          QSECTION gain; p p -4                           | 11
          QSECTION gain; p r -1                           | 15
          QSECTION gain; p r -1; r p -1                   | 15
          QUADOBJ; r p -1                                 | 15
          QMATRIX; p r -1; r p -1                         | 15
          QCMATRIX all; p p 3                             | 17
          QSECTION all; p p 6                             | 17
          LO B s 2; SI B s 4;QUADOBJ; s s -2; s r 1       | 21
          BV B b;QUADOBJ; b b 2;INDICATORS; IF all b 0    | 22
          """)
  void solvesMpsFiles(String rest, double optimum) throws IOException {
    String sections = rest.matches("(LO|BV).*") ? " " + rest : rest;
    assertOptimum(optimum, MPS.formatted(sections));
  }

  @Test
  void readsSetsBetweenMarkers() throws IOException {
    String marked =
        MPS.replace("COLUMNS", "COLUMNS; S2 s 'MARKER' 'SOSORG'")
            .replace("RHS", " e 'MARKER' 'SOSEND';RHS");
    assertEquals(15, solve(marked.formatted("")), 1e-9);
  }

  @Test
  void aSolutionHasTheUsersNamesAndReadsBack() throws IOException {
    String rows = "name = 1 -> r <= 1.5;name = 0 -> r <= 0;S1:: S1:1 r:2";
    Path file = save(LP.formatted("+ 9 name", rows, "Bin name"));
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      NamedModel model = ScipInput.load(scip, file, () -> false);
      scip.solve(Stop.never());
      String solution = solutionLines(model, scip);
      assertEquals(List.of("p[0] 3.0", "r 1.5", " name 1.0"), solution.lines().limit(3).toList());
      ScipInput.load(scip, model);
      scip.read(Files.writeString(folder.resolve("best.sol"), solution));
      scip.parameters().set("limits/solutions", 0);
      assertEquals(25.5, scip.solve(Stop.never()).primalBound(), 1e-9);
    }
  }

  @Test
  void aSolutionHasNamesThatScipCannotRead() throws IOException {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      Path file = save(LP.formatted("", "S1:: S1:1 p[0]:2 r:3", "").replace("p[0]", "$p"));
      NamedModel model = ScipInput.load(scip, file, () -> false);
      scip.solve(Stop.never());
      assertEquals("$p 3.0\n", solutionLines(model, scip));
    }
  }

  @Test
  void theLibrarySolvesTheWholeModelOnItsOwnVariables() throws IOException {
    Model model = Model.read(save(LP.formatted("+ 5 b", "b = 1 -> r + S1 <= 2", "Binary b")));
    SolveResult result = MirSolver.defaults().solve(model);
    assertEquals(23, result.primalBound(), 1e-6);
    assertArrayEquals(new double[] {3, 0, 2, 1}, result.solution().orElseThrow(), 1e-6);
  }

  /** The written files have a further row, and are read by us and by SCIP alone. */
  private void assertOptimum(double optimum, String text) throws IOException {
    assertEquals(optimum, solve(text), 1e-4);
    NamedModel model = ModelFiles.read(save(text));
    for (String name : List.of("out.lp", "out.mps")) {
      Path file = folder.resolve(name);
      Inequality slack = new Inequality(SparseVector.of(0, 1), -1);
      ModelWriter.write(OutputFile.prepare(file), model, List.of(slack));
      assertEquals(optimum, solve(Files.readString(file)), 1e-4, name);
      assertTrue(ModelFiles.read(file).rowNames().contains("mir_1"), name);
      try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
        scip.read(file);
        assertEquals(optimum, scip.solve(Stop.never()).primalBound(), 1e-4, name);
      }
    }
  }

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("model"), text.replace(';', '\n'));
  }

  private double solve(String text) throws IOException {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      ScipInput.load(scip, ModelFiles.read(save(text)));
      return scip.solve(Stop.never()).primalBound();
    }
  }

  private static String solutionLines(NamedModel model, ScipInstance scip) throws IOException {
    StringWriter text = new StringWriter();
    SolutionFile.writeLines(
        model, scip.incumbent(model.ownVariableNames().size()).orElseThrow(), text);
    return text.toString();
  }
}
