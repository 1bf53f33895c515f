package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.ClosureResult.Round;
import org.mirsep.ClosureSettings;
import org.mirsep.cli.command.ProgressTable;
import org.mirsep.cli.option.SearchFlags;
import org.mirsep.cli.process.Interruption;
import picocli.CommandLine;

public class BoundCommandTest {
  private static final double CLOSE = 1e-5;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"default", "paper"})
  void jsonIsInTheModelsOwnSense(String strategy) throws IOException {
    Run run =
        Run.of(
            "bound", Samples.triangle(folder), "--json", "--optimum", 10, "--strategy", strategy);
    JsonNode json = run.json();
    assertEquals(0, run.exitCode());
    assertEquals("integral", json.get("status").asText());
    assertEquals("max", json.get("sense").asText());
    assertEquals(11, json.get("lpBound").asDouble(), CLOSE);
    assertEquals(10, json.get("bound").asDouble(), CLOSE);
    assertEquals(100, json.get("gapClosed").asDouble(), 100 * CLOSE);
    JsonNode trace = json.get("trace");
    assertEquals(json.get("rounds").asInt() + 1, trace.size());
    assertEquals(json.get("lpBound"), trace.get(0).get(1));
    assertTrue(trace.get(trace.size() - 1).get(0).asDouble() <= json.get("seconds").asDouble());
    assertEquals(ClosureSettings.sourceNames().size(), json.get("sources").size());
    assertEquals(
        json.get("cuts").asInt(),
        json.get("sources").findValues("cuts").stream().mapToInt(JsonNode::asInt).sum());
  }

  @Test
  void theFastPathsLastResortCountsItsNodes() throws IOException {
    String without = "--without=gomory,rows,presolve,splitlp,pool,local,lattice,combined";
    JsonNode sources =
        Run.of("bound", "test-instances/knapsack.lp", "--json", "--max-rounds=2", without)
            .json()
            .get("sources");
    assertTrue(sources.at("/appxmirsep/nodes").asLong() > 0, sources::toString);
    assertEquals(0, sources.at("/intsep/nodes").asLong(-1));
  }

  @Test
  void showsTheModelTheProgressAndTheSources() throws IOException {
    Run run = Run.of("bound", Samples.triangle(folder), "--optimum", 10);
    List<String> err = run.err().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    assertTrue(
        err.get(0).contains("maximize, 2 rows, 2 variables (0 binary, 2 integer, 0 continuous)"));
    assertEquals("round | time | bound | gap closed | cuts", err.get(1));
    assertTrue(err.get(2).matches("0 \\| [0-9.]+s \\| 11 \\| 0.00% \\| 0"), err.get(2));
    assertTrue(
        run.out()
            .matches("(?s)status +integral\n.*gap closed +100.00%\n.*source +seconds.*master LP.*"),
        run.out());
  }

  @Test
  void aBudgetChoosesTheCutsOfTheWrittenModel() throws IOException {
    Path model = Samples.write(folder, "cycle.lp", Samples.ODD_CYCLE);
    Path out = folder.resolve("out.lp");
    JsonNode none =
        Run.of("bound", model, "--json", "--write-model", out, "--cut-budget", 0).json();
    assertEquals(3.5, none.at("/exported/bound").asDouble(), CLOSE);
    assertFalse(Files.readString(out).contains("mir_1"));
    Run auto = Run.of("bound", model, "--write-model", out, "--cut-budget", "auto");
    assertTrue(auto.out().contains("(100.0% of the gain)"), auto::toString);
    assertTrue(Files.readString(out).contains("mir_1"));
    assertTrue(Run.of("bound", model, "--cut-budget", 5).err().contains("needs --write-model"));
    assertEquals(2, Run.of("bound", model, "--write-model", out, "--cut-budget", "1.5").exitCode());
  }

  @Test
  void fastRoundsDoNotFloodTheTable() {
    StringWriter err = new StringWriter();
    ProgressTable table = new ProgressTable(new PrintWriter(err), null);
    for (int round = 0; round <= 100_000; round++) {
      table.accept(new Round(round, round * 1e-4, round, 3));
    }
    table.flush();
    List<String> lines = err.toString().lines().toList();
    assertTrue(lines.size() > 10 && lines.size() < 30, err.toString());
    assertTrue(lines.get(lines.size() - 1).startsWith(" 100000 |"));
  }

  @ParameterizedTest
  @CsvSource({"x + y >= 3, infeasible", "x - z <= 0, unbounded"})
  void infiniteBoundsAreNull(String row, String status) throws IOException {
    String text =
        "Maximize\n obj: x + z\nSubject To\n c: "
            + row
            + "\n d: x + y <= 2\n"
            + (status.equals("infeasible") ? " e: z <= 1\n" : "")
            + "General\n x\nEnd\n";
    Run run = Run.of("bound", Samples.write(folder, "m.lp", text), "--json", "--optimum", 1);
    assertEquals(0, run.exitCode());
    assertEquals(status, run.json().get("status").asText());
    assertTrue(run.json().get("bound").isNull() && run.json().get("gapClosed").isNull());
  }

  @Test
  void relaxationWithPartsLeftOutIsNeverIntegral() throws IOException {
    String text =
        "Maximize\n obj: x + y\nSubject To\n c: x + y <= 2\nBounds\n x <= 1\n y <= 1\n"
            + "General\n x y\nSOS\n s: S1:: x:1 y:2\nEnd\n";
    Run run = Run.of("bound", Samples.write(folder, "sos.lp", text), "--json");
    assertEquals("stalled", run.json().get("status").asText());
    assertEquals(2, run.json().get("bound").asDouble(), CLOSE);
    assertEquals("{\"SOS\":1}", run.json().get("leftOut").toString());
    assertTrue(run.err().contains("left out of the relaxation: 1 SOS"), run.err());
  }

  @Test
  void writtenModelHasTheReportedBound() throws IOException {
    Path model = Samples.write(folder, "k.lp", Samples.knapsack(3, 15, 1));
    Path strengthened = folder.resolve("strong.mps.gz");
    Path cuts = folder.resolve("cuts.json");
    JsonNode json =
        Run.of(
                "bound",
                model,
                "--json",
                "--max-rounds",
                3,
                "--write-model",
                strengthened,
                "--write-cuts",
                cuts)
            .json();
    assertEquals("round-limit", json.get("status").asText());
    assertEquals(3, json.get("rounds").asInt());
    JsonNode again = Run.of("bound", strengthened, "--json", "--max-rounds", 0).json();
    assertEquals(json.get("bound").asDouble(), again.get("lpBound").asDouble(), 1e-3);
    assertEquals(0, Run.of("verify", model, cuts).exitCode());
  }

  @Test
  void outputsAreCheckedBeforeTheWork() throws IOException {
    Path model = Samples.triangle(folder);
    Path other = folder.resolve("out.lp");
    for (Run run :
        List.of(
            Run.of("bound", model, "--write-cuts", folder.resolve("no/such/cuts.json")),
            Run.of("bound", model, "--write-cuts", model),
            Run.of("bound", model, "--write-model", folder.resolve("./triangle.lp")),
            Run.of("bound", model, "--write-model", folder.resolve("out.txt")),
            Run.of("bound", model, "--write-model", other, "--write-cuts", other),
            Run.of("bound", model, "--write-model", other, "--write-certificate", other))) {
      assertEquals(2, run.exitCode());
      assertEquals(1, run.err().lines().count(), run.err());
    }
    assertEquals(Samples.TRIANGLE, Files.readString(model));
    assertFalse(Files.exists(other));
  }

  @Test
  void sourcesCanBeSwitchedOff() throws IOException {
    String all = String.join(",", ClosureSettings.sourceNames());
    JsonNode json = Run.of("bound", Samples.triangle(folder), "--json", "--without", all).json();
    assertEquals("stalled", json.get("status").asText());
    assertEquals(11, json.get("bound").asDouble(), CLOSE);
  }

  @Test
  void timeLimitIsAStatus() throws IOException {
    Run run = Run.of("bound", Samples.endless(folder), "--json", "--time-limit", 0.2);
    assertEquals(0, run.exitCode());
    assertEquals("time-limit", run.json().get("status").asText());
  }

  @Test
  void interruptionBeforeAnyBoundStillPrintsAResult() throws IOException {
    Interruption early = new Interruption();
    early.request();
    Run run = Run.of(early, "bound", Samples.endless(folder), "--json");
    assertEquals(130, run.exitCode());
    assertEquals("interrupted", run.json().get("status").asText());
    assertTrue(run.json().get("bound").isNull());
  }

  @Test
  void warnsOfAnOptimumThatTheBoundPasses() throws IOException {
    assertTrue(
        Run.of("bound", Samples.triangle(folder), "--optimum", 10.5)
            .err()
            .contains("beyond --optimum 10.5"));
  }

  @Test
  void roundLimitLiftsTheDefaultTimeLimit() {
    assertEquals(60, search().timeLimit());
    assertEquals(Double.POSITIVE_INFINITY, search("--max-rounds=5").timeLimit());
    assertEquals(2, search("--max-rounds=5", "--time-limit=2").timeLimit());
  }

  @Test
  void optionsReachTheSearchAndSurviveAsArguments() {
    SearchFlags search =
        search(
            "--strategy=paper",
            "--threads=2",
            "--kbar=2",
            "--without=gomory",
            "--max-rounds=7",
            "--time-limit=5",
            "--rank=inf");
    String expected =
        "time limit 3.5 s, max rounds 7, rank any, threads 2, seed 9, strategy paper,"
            + " without sources [gomory], epsilons [0.5, 0.25], writing time 0.0 s per term";
    assertEquals(expected, search.settings(9, 1.5).toString());
    assertEquals(
        expected, search(search.arguments().toArray(String[]::new)).settings(9, 1.5).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1.5", "any"})
  void refusesWhatIsNoRank(String rank) throws IOException {
    Run run = Run.of("bound", Samples.triangle(folder), "--rank=" + rank);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("1 or more, or 'inf'"), run.err());
  }

  public static SearchFlags search(String... arguments) {
    return CommandLine.populateCommand(new SearchFlags(), arguments);
  }
}
