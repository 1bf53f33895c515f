package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void acceptsAFileOfTheFirstRelease() {
    Path cuts = MODEL.resolveSibling("release-0.1.0.json");
    JsonNode json =
        Run.of("verify", MODEL.resolveSibling("release-0.1.0.lp"), cuts, "--json").json();
    assertTrue(json.get("valid").asBoolean(), json::toString);
    assertEquals(2, json.get("cutsProved").asInt());
    assertEquals(1, json.get("rank").asInt());
    assertTrue(json.get("provedBound").isNull() && json.get("boundFailure").isNull());
  }

  @Test
  void provesTheBoundOfARun() throws IOException {
    Path model = Samples.triangle(folder);
    Path cuts = folder.resolve("cuts.json");
    Path certificate = folder.resolve("proof.vipr");
    JsonNode run =
        Run.of("bound", model, "--json", "--write-cuts", cuts, "--write-certificate", certificate)
            .json();
    JsonNode json = Run.of("verify", model, cuts, "--json", "--decimal").json();
    assertEquals(10, json.get("provedBound").asDouble(), 1e-8);
    assertEquals(run.get("certifiedBound"), json.get("provedBound"));
    assertEquals("decimal", json.get("reading").asText());
    assertTrue(Run.of("verify", model, cuts).out().contains("\nproved bound 10"));
    assertTrue(Files.readString(cuts).startsWith("{\"format\":3,"));
  }

  @Test
  void provesTheGapToASolution() throws IOException {
    Path model = Samples.write(folder, "cycle.lp", Samples.ODD_CYCLE);
    Path cuts = folder.resolve("cuts.json");
    Path best = Samples.write(folder, "best.sol", "a 1\nc 1\ne 1\n");
    Path proof = folder.resolve("proof.vipr");
    Run bound =
        Run.of(
            "bound",
            model,
            "--max-rounds",
            0,
            "--solution",
            best,
            "--write-cuts",
            cuts,
            "--write-certificate",
            proof,
            "--json");
    assertEquals(3, bound.json().get("certifiedObjective").asDouble(), bound::toString);
    assertEquals(0, bound.json().get("certifiedGap").asDouble(1));
    assertTrue(Run.of("verify", model, cuts).out().contains("gap 0: the solution is optimal"));

    Run.of("bound", model, "--max-rounds", 0, "--find-solution", "--write-cuts", cuts);
    assertEquals(0, Run.of("verify", model, cuts, "--json").json().get("provedGap").asDouble(1));
    assertEquals(2, Run.of("bound", model, "--find-solution").exitCode());

    Path poor = Samples.write(folder, "poor.sol", "a 1\nc 1\n");
    JsonNode json = Run.of("verify", model, cuts, "--solution", poor, "--json").json();
    assertEquals(2, json.get("provedObjective").asDouble());
    assertEquals(0.75, json.get("provedGap").asDouble(), 1e-9);
    Run wrong =
        Run.of("verify", model, cuts, "--solution", Samples.write(folder, "w", "a 1\nb 1\n"));
    assertEquals(1, wrong.exitCode());
    assertTrue(wrong.out().contains("row 'ab' is violated by 1"), wrong::toString);
    assertEquals(2, Run.of("bound", model, "--solution", best).exitCode());
    assertEquals(2, Run.of("bound", model, "--solution", best, "--write-cuts", best).exitCode());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "duals":{"rows":{}}     | boundFailure    | variable 'y'
          "ray":{"rows":{}}       | boundFailure    | no contradiction
          "solution":{"y":1}      | solutionFailure | row 'left' is violated
          "solution":{"absent":1} | solutionFailure | a variable that the model lacks
          """)
  void aClaimThatFailsIsExitCodeOneAndACandidateIsNot(String claim, String member, String cause)
      throws IOException {
    Path model = Samples.write(folder, "m.lp", Samples.TRIANGLE);
    Path cuts = Samples.write(folder, "c", "{\"format\":1,\"cuts\":[]," + claim + "}");
    Path good = Samples.write(folder, "good.sol", "x 1\n");
    for (Run run :
        List.of(
            Run.of("verify", model, cuts, "--json"),
            Run.of("verify", model, cuts, "--json", "--solution", good))) {
      assertEquals(1, run.exitCode(), run::toString);
      assertFalse(run.json().get("valid").asBoolean());
      assertTrue(run.json().get(member).asText().contains(cause), run::toString);
      assertTrue(run.json().get("failure").asText().contains(cause), run::toString);
    }
    Samples.write(folder, "c", "{\"format\":1,\"cuts\":[],\"candidates\":{" + claim + "}}");
    Run run = Run.of("verify", model, cuts, "--json");
    assertEquals(0, run.exitCode(), run::toString);
    assertTrue(run.json().get("provedBound").isNull());
    assertTrue(run.json().get("provedObjective").isNull());
  }

  /** As doubles, 3 · 0.3 is below 0.9, and the cost falls without end along (u, v) = (1, 3). */
  @Test
  void boundClaimsOnlyWhatItProvesAndKeepsTheRestForTheDecimals() throws IOException {
    String text =
        "Minimize\n o: x + 0.3 u - 0.1 v\nSubject To\n c: 0.3 x >= 0.9\n d: v - 3 u <= 0\n"
            + "General\n x\nEnd\n";
    Path model = Samples.write(folder, "m.lp", text);
    Path cuts = folder.resolve("cuts.json");
    assertEquals(0, Run.of("bound", model, "--max-rounds", 0, "--write-cuts", cuts).exitCode());
    Run doubles = Run.of("verify", model, cuts, "--json");
    assertEquals(0, doubles.exitCode(), doubles::toString);
    assertTrue(doubles.json().get("provedBound").isNull(), doubles::toString);
    assertTrue(doubles.json().get("provedObjective").isNull(), doubles::toString);
    Run decimals = Run.of("verify", model, cuts, "--json", "--decimal");
    assertEquals(0, decimals.exitCode(), decimals::toString);
    assertEquals(3, decimals.json().get("provedBound").asDouble(), 1e-9);
    assertEquals(3, decimals.json().get("provedObjective").asDouble());
  }

  @Test
  void boundDoesNotClaimAnInfeasibleSolutionThatItWasGiven() throws IOException {
    Path model = Samples.triangle(folder);
    Path cuts = folder.resolve("cuts.json");
    Run.of("bound", model, "--write-cuts", cuts, "--solution", Samples.write(folder, "s", "y 1"));
    Run run = Run.of("verify", model, cuts, "--json");
    assertEquals(0, run.exitCode(), run::toString);
    assertEquals(10, run.json().get("provedBound").asDouble(), 1e-8);
    assertTrue(run.json().get("provedObjective").isNull(), run::toString);
  }

  /** As doubles, 3 · 0.3 is below 0.9. */
  @Test
  void theReadingDecidesWhetherACutIsValid() throws IOException {
    String text = "Minimize\n o: x\nSubject To\n c: 0.3 x >= 0.9\nGeneral\n x\nEnd\n";
    Path model = Samples.write(folder, "m.lp", text);
    String four =
        """
        {"format":1,"cuts":[{"terms":{"x":1},"rhs":4,"split":{"terms":{"x":1},"rhs":3},"proof":
        {"down":{"weight":%s,"rows":{"c":%s}},"up":{"weight":1,"rows":{}}}}]}
        """;
    Path cuts = Samples.write(folder, "cuts.json", four.formatted(0.3 * 0x1p60, 0x1p60));
    assertEquals(0, Run.of("verify", model, cuts).exitCode());
    Run decimal = Run.of("verify", model, cuts, "--decimal");
    assertEquals(1, decimal.exitCode());
    assertTrue(decimal.out().matches("cut 1 is not proved.*read as decimals.\\R"), decimal.out());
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
