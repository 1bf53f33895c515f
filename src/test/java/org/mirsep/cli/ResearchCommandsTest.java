package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.Model;

/** {@code prove}, {@code explain} and {@code --only}. */
class ResearchCommandsTest {
  private static final Path MODEL = Path.of("test-instances/lot-sizing.mps");

  @TempDir Path folder;

  @Test
  void onlyTheChosenSourcesRun() {
    JsonNode sources =
        Run.of("bound", MODEL, "--only=rows,pool", "--without=pool", "--max-rounds=3", "--json")
            .json()
            .get("sources");
    for (String key : (Iterable<String>) sources::fieldNames) {
      assertEquals(key.equals("rows"), sources.get(key).get("calls").asInt() > 0, key);
    }
  }

  @Test
  void verifyAcceptsTheProofOfAnInequality() {
    Path proof = folder.resolve("proof.json");
    Run run = Run.of("prove", MODEL, "-stock2 <= 36 setup3 - 25", "--write-proof", proof);
    assertEquals(0, run.exitCode(), run.toString());
    assertTrue(run.out().contains("split  setup3 <= 0 or >= 1"), run.out());
    assertEquals(0, Run.of("verify", MODEL, proof).exitCode());
  }

  @Test
  void aViolatingPointIsWrittenAsASolution() throws IOException {
    Path file = folder.resolve("point.sol");
    Run run = Run.of("prove", MODEL, "stock2 + 27 setup3 >= 27", "--write-point", file);
    assertEquals(1, run.exitCode());
    Model model = Model.read(MODEL);
    double[] point = model.readSolution(file);
    assertTrue(
        point[model.variableIndex("stock2")] + 27 * point[model.variableIndex("setup3")] < 27);
  }

  @Test
  void aBadInequalityIsBadUsage() {
    Run run = Run.of("prove", MODEL, "stok2 >= 1");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("mirsep: the model has no variable 'stok2'"), run.err());
    String typo = Run.of("prove", MODEL, "--rnak=2", "stock2 >= 1").err();
    assertTrue(typo.contains("Unknown option: '--rnak=2'"), typo);
  }

  @Test
  void namesStayTextOnThePage() throws IOException {
    Path model = folder.resolve("marked.mps");
    Files.writeString(
        model,
        Files.readString(MODEL)
            .replace("setup", "<b>")
            .replace("flow", "<i>")
            .replace("lot-sizing", "</title><u>"));
    Path page = folder.resolve("page.html");
    Run run = Run.of("explain", model, "--max-rounds=10", "--html", page);
    assertEquals(0, run.exitCode(), run.toString());
    assertTrue(run.out().contains("rows <i>, cap"), run.out());
    String html = Files.readString(page);
    String markup = html.substring(0, html.indexOf("<script>"));
    assertTrue(markup.contains("Rows &lt;i&gt;, cap"));
    assertFalse(markup.contains("<b>") || markup.contains("<i>") || markup.contains("<u>"));
  }
}
