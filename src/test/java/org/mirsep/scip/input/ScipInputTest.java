package org.mirsep.scip.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mirsep.io.Samples.LP;
import static org.mirsep.io.Samples.MPS;
import static org.mirsep.io.Samples.OPTIMUM;
import static org.mirsep.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.Samples;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

class ScipInputTest {
  private static final String WITH_SOS = LP.replace("End", "SOS\n s: S1:: bread:1 crêpes:2\nEnd");
  private static final String CIP =
      """
      STATISTICS
        Problem name     : tiny
      OBJECTIVE
        Sense            : maximize
      VARIABLES
        [integer] <x>: obj=3, original bounds=[0,9]
      CONSTRAINTS
        [linear] <r>: +2<x>[I] <= 7;
      END
      """;

  @TempDir private Path folder;

  @Test
  void scipSolvesWhatItsOwnReadersWouldMisread() throws IOException {
    assertEquals(OPTIMUM, solve("a b", LP), 1e-9);
    assertEquals(OPTIMUM, solve("m.LP", LP.replace("Maximize", "Maximise")), 1e-9);
    assertEquals(OPTIMUM, solve("m.gz", MPS.replace("15.5", "1.55D1")), 1e-9);
    String capped = MPS.replace("PL B bread", "UP B bread 1\n LO B bread 0");
    assertEquals(26, solve("m", capped), 1e-9);
  }

  @Test
  void scipGetsTheUsersNames() throws IOException {
    try (ScipInput input = ScipInput.model(save("m", LP.replace("bread", "name")), () -> false);
        ScipInstance scip = scip()) {
      scip.read(input.path());
      assertEquals(List.of("name", "crêpes"), scip.linearPart().variableNames());
    }
  }

  @Test
  void settingsMayChangeNothing() throws IOException {
    for (String text : List.of("", " \n\n", "# nothing changed")) {
      Path file = save("default.set", text);
      try (ScipInput copy = ScipInput.settings(SettingsFile.read(file));
          ScipInstance scip = scip()) {
        assertEquals(0, Files.size(copy.path()));
        SettingsFile.read(file).applyTo(scip.parameters());
        assertEquals(-1, scip.parameters().number("limits/nodes"));
      }
    }
  }

  @Test
  void scipGetsWhatTheRelaxationLeavesOut() throws IOException {
    assertEquals(26, solve("m", WITH_SOS), 1e-9);
    String switched = LP.replace("General", " b = 0 -> bread <= 0\n b <= 0\nBinary\n b\nGeneral");
    assertEquals(26, solve("m", switched), 1e-9);
  }

  @Test
  void scipNeverSeesTheUsersText() throws IOException {
    assertEquals(26, solve("m", WITH_SOS.replace("mize", "mise")), 1e-9);
    assertEquals(26, solve("m.lp", WITH_SOS.replace("<= 7.5", "+ 1 <= 8.5")), 1e-9);
  }

  @Test
  void passesOtherFormatsThrough() throws IOException {
    String opb = "min: -3 x1 -2 x2 -2 x3;\n-2 x1 -1 x2 -1 x3 >= -2;\n";
    assertEquals(-4, solve("m.OPB", opb), 1e-9);
    assertEquals(9, solve("m", CIP), 1e-9);
    assertEquals(
        "max 3 x 0\nr: 2 x [-inf, 7]\nx int [0, 9]\n",
        Samples.describe(ModelFiles.read(save("m.cip", CIP))));
    assertRefused("no END line", () -> solve("m.cip", CIP.replace("END", "")));
    assertRefused("the file is empty", () -> solve("m.opb", ""));
    assertRefused("m.opb", () -> solve("m.opb", "day,sales\n"));
  }

  @Test
  void appliesSettingsInAnyEncoding() throws IOException {
    Path file =
        save(
            "my settings",
            """
            # für heute
            emphasis: heuristics off
            limits/time = 12.5 # seconds
            no/such/parameter = 1
            visual/vbcfilename = "a #b"
              limits/nodes=7 fix
            """);
    try (ScipInstance direct = scip();
        ScipInstance shell = scip();
        ScipInput copy = ScipInput.settings(SettingsFile.read(file))) {
      SettingsFile.read(file).applyTo(direct.parameters());
      shell.parameters().read(copy.path());
      for (Parameters parameters : List.of(direct.parameters(), shell.parameters())) {
        assertEquals(-1, parameters.number("heuristics/rins/freq"));
        assertEquals(12.5, parameters.number("limits/time"));
        assertEquals("a #b", parameters.text("visual/vbcfilename"));
        assertEquals(7, parameters.number("limits/nodes"));
        assertThrows(IllegalArgumentException.class, () -> parameters.set("limits/nodes", 8));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          limits/time = 1,5    | line 2: '1,5' is not a number
          limits/time 5        | line 2: expected 'name = value'
          limits/time = 1 500  | line 2: expected 'name = value'
          limits/nodes = 1.5   | line 2: limits/nodes must be an integer
          limits/time = -1     | line 2:
          emphasis: optimality | line 2: an emphasis must come before
          """)
  void namesTheBadLineOfSettings(String line, String expected) throws IOException {
    Path file = save("bad.set", "limits/gap = 0\n" + line);
    try (ScipInstance scip = scip()) {
      assertRefused(expected, () -> SettingsFile.read(file).applyTo(scip.parameters()));
    }
  }

  private static ScipInstance scip() {
    return ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE);
  }

  /** As UTF-16 with the line ends of old Macs. */
  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\n', '\r'), UTF_16);
  }

  private double solve(String name, String text) throws IOException {
    ScipInput input = ScipInput.model(save(name, text), () -> false);
    try (input) {
      return Samples.solve(input.path());
    } finally {
      assertFalse(Files.exists(input.path()));
    }
  }
}
