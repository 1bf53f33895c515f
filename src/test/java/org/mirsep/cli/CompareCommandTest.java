package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.cli.process.Interruption;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void solvesWithTheUsersSettingsAndResumes() throws IOException {
    Path model = Samples.triangle(folder);
    Path settings = Samples.write(folder, "my.set", "limits/time = 30 # mine\n");
    List<Object> command =
        List.of("compare", model, folder, "--seeds=4", "--settings", settings, "--out", folder);
    Run run = Run.of(command.toArray());
    int runs = Runtime.getRuntime().availableProcessors() > 1 ? 3 : 2;
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.err().contains(runs + " to make, of up to 30 s each"), run.err());
    assertTrue(run.out().matches("(?s).*\ntriangle( +[0-9.]+ s){" + runs + "}\n.*"), run.out());

    Run again = Run.of(Stream.concat(command.stream(), Stream.of("--json")).toArray());
    assertTrue(again.err().contains("runs: 0 of " + runs), again.err());
    JsonNode json = again.json();
    assertEquals(runs, json.get("configurations").size());
    assertEquals("too-few-runs", json.at("/configurations/plugin/verdict").asText());
    assertEquals(1, json.at("/models/triangle/plain/solved").asInt());
    assertEquals("[]", json.get("problems").toString());
  }

  @Test
  void anInterruptStillGivesTheTable() throws IOException {
    Interruption interruption = new Interruption();
    interruption.request();
    Run run = Run.of(interruption, "compare", Samples.endless(folder));
    assertEquals(130, run.exitCode(), run.err());
    assertTrue(run.out().contains("plugin: too few runs"), run.out());
    assertTrue(run.err().contains("stopped early"), run.err());
  }
}
