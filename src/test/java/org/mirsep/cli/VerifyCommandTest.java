package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  private static final Path MODEL = Path.of("src/test/resources/org/mirsep/io/format-1.lp");
  private static final Path CUTS = MODEL.resolveSibling("format-1.json");

  @TempDir private Path folder;

  @Test
  void acceptsProvedCuts() {
    Run run = Run.of("verify", MODEL, CUTS);
    assertEquals(0, run.exitCode(), run::toString);
    assertEquals(
        "all 2 cuts are proved: valid and of rank 1 (the model's numbers read as doubles)",
        run.out().strip());
    assertTrue(run.err().contains("minimize, 3 rows, 3 variables"), run::toString);
    assertTrue(Run.of("verify", MODEL, CUTS, "--json").json().get("valid").asBoolean());
  }

  @Test
  void aCutThatFailsIsExitCodeOne() throws IOException {
    String tampered = Files.readString(CUTS).replace("-0.5", "-0.4");
    Run run = Run.of("verify", MODEL, Files.writeString(folder.resolve("c"), tampered), "--json");
    assertEquals(1, run.exitCode(), run::toString);
    assertFalse(run.json().get("valid").asBoolean());
    assertEquals(1, run.json().get("cutsProved").asInt());
    assertEquals(2, run.json().get("failedCut").asInt());
    assertTrue(run.json().get("failure").asText().contains("variable 'w'"), run::toString);
  }

  @Test
  void anotherModelIsExitCodeOne() {
    Run run = Run.of("verify", "test-instances/knapsack.lp", CUTS);
    assertEquals(1, run.exitCode(), run::toString);
    assertTrue(run.out().startsWith("the cuts were made for another model"), run::toString);
  }

  @Test
  void aBadFileIsExitCodeTwoAndOneLine() {
    Run run = Run.of("verify", CUTS, MODEL, "--json");
    assertEquals(2, run.exitCode(), run::toString);
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run::toString);
    assertTrue(run.err().contains("format-1.json, line 1: no model in the file"), run::toString);
  }
}
