package org.mirsep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.ChildProcesses;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.Numbered;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Mip;
import org.mirsep.scip.ChildJvm;
import org.mirsep.scip.Models;

@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolveCommandTest {
  private static final String QUIET = "--set=display/verblevel=0";
  private static final Path KNAPSACK = Path.of("test-instances", "knapsack.lp");

  @TempDir Path folder;

  private Path write(Mip mip) throws IOException {
    Path file = folder.resolve("a model.mps.gz");
    ModelWriter.write(OutputFile.prepare(file), Numbered.model(mip), List.of());
    return file;
  }

  private static ProcessBuilder mirsep(Object... arguments) {
    Object[] start = {"-cp", System.getProperty("java.class.path"), Main.class.getName()};
    return ChildProcesses.foreground(
        ChildJvm.builder(Stream.of(start, arguments).flatMap(Arrays::stream).toArray()));
  }

  /** Sends SIGINT when a line of the output holds the text. */
  private static void pressCtrlC(Process process, BufferedReader log, String text)
      throws Exception {
    assertTrue(log.lines().anyMatch(line -> line.contains(text)));
    assertEquals(0, new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor());
  }

  @Test
  void reportsBoundsCountsAndTheModel() throws IOException {
    Run run =
        Run.of(
            "solve",
            write(Models.knapsacks(3, 12, 1)),
            "--json",
            QUIET,
            "--set=separating/mirsep/minwork=5");
    JsonNode json = run.json();
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains("maximize, 3 rows, 12 variables"), run.err());
    assertEquals("optimal", json.get("status").asText());
    assertEquals(json.get("primalBound").asDouble(), json.get("dualBound").asDouble(), 1e-6);
    assertTrue(json.get("rootBound").asDouble() >= json.get("dualBound").asDouble() - 1e-6);
    assertTrue(json.get("nodes").asLong() > 0 && json.get("seconds").asDouble() > 0);
    assertTrue(json.get("primalDualIntegral").asDouble(-1) >= 0);
    assertTrue(json.get("mirsep").get("reason").isNull());
    assertTrue(json.get("mirsep").get("stopped").isTextual());
    assertTrue(json.get("mirsep").get("restarts").isIntegralNumber());
    assertTrue(json.get("mirsep").get("closureBound").isNumber());
    assertTrue(json.get("mirsep").get("boundGained").asDouble() > 0);
    for (String count : List.of("calls", "cutsFound", "cutsApplied", "seconds")) {
      assertTrue(json.get("mirsep").get(count).asDouble() > 0, count);
    }
    JsonNode sources = json.at("/mirsep/sources");
    for (String count : List.of("seconds", "calls", "cutsFound", "cuts")) {
      assertTrue(sources.findValues(count).stream().anyMatch(n -> n.asDouble() > 0), count);
    }
  }

  @Test
  void aSecondThreadRaces() throws IOException {
    Path model = write(Models.setUps(14));
    List<Object> arguments =
        new ArrayList<>(List.of("solve", model, "--json", QUIET, "--threads=2"));
    // Without these, SCIP cannot finish by itself.
    arguments.add("--set=presolving/maxrounds=0");
    for (String name : List.of("gomory", "aggregation", "impliedbounds", "mixing", "zerohalf")) {
      arguments.add("--set=separating/" + name + "/freq=-1");
    }
    JsonNode json = Run.of(arguments.toArray()).json();
    assertEquals("optimal", json.get("status").asText());
    JsonNode own = json.get("mirsep");
    assertEquals(json.get("primalBound").asDouble(), own.get("raceBound").asDouble(), 1e-6);
    for (String field : List.of("solutions", "heuristicSeconds", "raceSolutions")) {
      assertTrue(own.get(field).isNumber(), field);
    }
    Run refused = Run.of("solve", model, "--threads=0");
    assertEquals(2, refused.exitCode());
    assertTrue(refused.err().contains("--threads"), refused.err());
  }

  @Test
  void setOverridesTheSettingsFileAndLimitsHold() throws IOException {
    Path model = write(Models.marketSplit());
    Path settings =
        Files.writeString(
            folder.resolve("a.set"),
            "\uFEFFlimits/totalnodes = 3\r\nseparating/mirsep/freq = 0\r\n");
    JsonNode limited =
        Run.of(
                "solve",
                model,
                "--json",
                QUIET,
                "--settings",
                settings,
                "--set",
                "separating/mirsep/freq=-1")
            .json();
    assertEquals("totalnodelimit", limited.get("status").asText());
    assertEquals(0, limited.get("mirsep").get("calls").asInt());
    assertEquals("it is switched off", limited.get("mirsep").get("reason").asText());
    JsonNode root = Run.of("solve", model, "--json", QUIET, "--root-only").json();
    assertEquals("nodelimit", root.get("status").asText());
    assertEquals(0, root.get("rootBound").asDouble(1), 1e-6);
    JsonNode none = Run.of("solve", model, "--json", QUIET, "--time-limit", 0).json();
    assertEquals("timelimit", none.get("status").asText());
    assertTrue(none.get("primalBound").isNull());
  }

  @ParameterizedTest
  @CsvSource({
    "no/such=1, SCIP has no parameter 'no/such'",
    "limits/time, --set takes NAME=VALUE",
    "limits/nodes=1.5, limits/nodes must be an integer",
    "separating/mirsep/verify=yes, must be true or false",
    "separating/mirsep/kbar=99, separating/mirsep/kbar",
    "separating/mirsep/strategy=best, is not 'default' or 'paper'"
  })
  void aBadAssignmentIsOneLineAndExitCodeTwo(String assignment, String complaint) {
    Run run = Run.of("solve", KNAPSACK, "--set", assignment);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(complaint) && run.err().lines().count() == 1, run.err());
  }

  @Test
  void keepsConstraintsThatAreNotLinear() throws IOException {
    String text =
        "Maximize\n"
            + " x + 2 y\n"
            + "Subject To\n"
            + " c: x + y <= 9\n"
            + "Bounds\n"
            + " x <= 4\n"
            + " y <= 3\n"
            + "SOS\n"
            + " s: S1:: x:1 y:2\n"
            + "End\n";
    Path model = Files.writeString(folder.resolve("sos.lp"), text);
    assertEquals(
        6, Run.of("solve", model, "--json", QUIET).json().get("primalBound").asDouble(), 1e-6);
  }

  @Test
  void theShellReadsTheSolutionBackAndSavesTheSettings() throws Exception {
    Path solution = folder.resolve("best.sol");
    Path saved = folder.resolve("saved.set");
    assertEquals(2, Run.of("solve", KNAPSACK, "--write-solution", KNAPSACK).exitCode());
    assertEquals(0, Run.of("solve", KNAPSACK, QUIET, "--write-solution", solution).exitCode());
    Process dialog = mirsep("scip").start();
    String input =
        "read absent.lp\n"
            + "read %s\n"
            + "read %s\n"
            + "set separating mirsep kbar 3\n"
            + "set save %s\n"
            + "optimize\n"
            + "display statistics\n"
            + "quit\n";
    dialog.getOutputStream().write(input.formatted(KNAPSACK, solution, saved).getBytes(UTF_8));
    String output = ChildJvm.finish(dialog).output();
    assertTrue(output.contains("mirsep: absent.lp"), output);
    assertTrue(
        output.contains(
            "1/1 feasible solution given by solution candidate storage, new primal bound 3.19"),
        output);
    assertTrue(output.lines().anyMatch(line -> line.matches(" +mirsep +: .*")), output);
    assertTrue(Files.readString(saved).contains("separating/mirsep/kbar = 3"));
  }

  @Test
  void theShellTakesFilesAndCommands() throws IOException {
    Path model = write(Models.knapsacks(3, 12, 1));
    Path settings =
        Files.writeString(folder.resolve("a.set"), "\uFEFFseparating/mirsep/seed = 4\n");
    Path log = folder.resolve("log");
    assertEquals(0, Run.of("scip", "-q", "-l", log, "-s", settings, "-f", model).exitCode());
    assertTrue(Files.readString(log).contains("optimal solution found"));
    Path diff = folder.resolve("diff.set");
    String commands = "read '" + model + "' optimize set diffsave " + diff + " quit";
    assertEquals(0, Run.of("scip", "-q", "-s", settings, "-c", commands).exitCode());
    assertTrue(Files.readString(diff).contains("separating/mirsep/seed = 4"));
    assertEquals(2, Run.of("scip", "-q", "-f", folder.resolve("absent.lp")).exitCode());
    assertEquals(
        2,
        Run.of("scip", "-q", "-c", "set separating mirsep strategy best " + commands).exitCode());
  }

  @Test
  void ctrlCStillPrintsNothingButJsonAndWritesTheSolution() throws Exception {
    Path solution = folder.resolve("best.sol");
    Process process =
        mirsep("solve", write(Models.marketSplit()), "--json", "--write-solution", solution)
            .redirectErrorStream(false)
            .start();
    pressCtrlC(process, process.errorReader(UTF_8), "| node  |");
    ChildJvm end = ChildJvm.finish(process);
    assertEquals(130, end.exitCode());
    assertEquals("userinterrupt", new Run(130, end.output(), "").json().get("status").asText());
    assertTrue(Files.readString(solution).startsWith("solution status: userinterrupt\n"));
  }

  @Test
  void ctrlCInTheShellEndsTheSeparatorsSubScip() throws Exception {
    String set = "set separating mirsep ";
    String commands =
        String.join(
                " " + set,
                "read '" + write(Models.knapsacks(30, 200, 1)) + "'",
                "effort 1",
                "strategy paper",
                "sources appxmirsep",
                "timelimit 1e6",
                "stallrounds 1000000")
            + " set separating maxroundsroot 1 optimize quit";
    ProcessBuilder builder = mirsep("scip", "-c", commands);
    builder.environment().put("MIRSEP_LOG", "debug");
    Process process = builder.start();
    process.getOutputStream().close();
    pressCtrlC(process, process.inputReader(UTF_8), "looking ahead");
    assertEquals(130, ChildJvm.finish(process).exitCode());
  }
}
