package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.cli.process.Interruption;

/** Real experiments, each run in a process of its own. */
class BenchCommandTest {
  @TempDir Path folder;
  private Path models;
  private Path out;

  @BeforeEach
  void chooseFolders() {
    models = folder.resolve("my models");
    out = folder.resolve("my results");
  }

  @Test
  void storesVerifiesAndReportsARun() throws IOException {
    Samples.triangle(models);
    Path solu = Samples.write(folder, "right.solu", "=opt= triangle 10\n");
    Run run = bench("--solu", solu, "--keep-cuts", "--seed", 4, "--time-limit", 30);
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.out().matches("(?s).*triangle +100.00\n.*"), run.out());
    assertTrue(run.err().matches("(?s).*runs 100% \\[=+\\] 1/1.*"), run.err());
    JsonNode stored = new ObjectMapper().readTree(results().values().iterator().next());
    assertEquals(1, stored.get("format").asInt());
    assertEquals(4, stored.at("/settings/seed").asInt());
    assertTrue(stored.at("/settings/arguments").toString().contains("--time-limit=30"));
    assertTrue(stored.at("/settings/versions/scip").asText().matches("\\d+\\.\\d+\\.\\d+"));
    assertTrue(stored.at("/environment/cores").asInt() > 0);
    assertEquals(
        Files.exists(Path.of("/proc/self/status")),
        stored.at("/process/peakMebibytes").asDouble() > 1);
    assertEquals("FINISHED", stored.at("/verification/ending").asText());
    assertEquals(10, Double.parseDouble(column("provedBound").get(0)), 1e-5);
    assertEquals(1, files(out.resolve("cuts")).size());
    for (String report : List.of("results.csv", "results.md", "results.tex", "report.html")) {
      assertTrue(Files.readString(out.resolve(report)).contains("triangle"), report);
    }

    Path wrong = Samples.write(folder, "wrong.solu", "=opt= triangle 10.5\n");
    Run failed = bench("--solu", wrong, "--keep-cuts", "--seed", 4, "--time-limit", 30);
    assertEquals(1, failed.exitCode());
    assertTrue(failed.err().contains("is beyond the optimum 10.5"), failed.err());
  }

  @Test
  void otherSettingsAndChangedModelsGetRunsOfTheirOwn() throws IOException {
    Samples.triangle(models);
    bench("--max-rounds", 0);
    assertEquals(List.of("11"), column("bound"));
    Map<Path, String> first = results();
    assertTrue(
        bench("--max-rounds", 9).err().contains("0 already done; 1 stored with other settings"));
    assertEquals(List.of("integral"), column("status"));
    assertTrue(bench("--max-rounds", 0).err().contains("1 already done"));
    assertEquals(List.of("11"), column("bound"));
    assertTrue(results().entrySet().containsAll(first.entrySet()));

    Samples.write(models, "triangle.lp", Samples.TRIANGLE.replace("+ 10", "+ 20"));
    bench("--max-rounds", 0, "--report-only");
    assertEquals(List.of("not run"), column("status"));
  }

  @Test
  void killedHalfWayResumesWithNothingLostOrRepeated() throws Exception {
    Samples.triangle(models);
    Process process = Samples.start(folder, "bench", models, "--out", out, "--seeds", "0,1,2,3");
    try {
      Samples.await(() -> !results().isEmpty());
      assertTrue(bench().err().contains("in use by another mirsep bench"));
    } finally {
      process.destroyForcibly().waitFor();
    }
    Map<Path, String> before = results();
    Run resumed = bench("--seeds", "0,1,2,3", "--jobs", 2);
    assertTrue(
        before.size() < 4 && resumed.err().contains(before.size() + " already done"),
        resumed.err());
    assertTrue(results().entrySet().containsAll(before.entrySet()));
    assertEquals(4, results().size());
    assertEquals(List.of("0", "1", "2", "3"), column("seed"));
  }

  @Test
  void crashAndUnreadableModelCostOneRowEach() throws Exception {
    Samples.endless(models);
    Samples.write(models, "garbage.lp", "not a model\n");
    Samples.triangle(models);
    CompletableFuture<Run> run = CompletableFuture.supplyAsync(() -> bench("--time-limit", 100));
    endlessChildOf(ProcessHandle.current()).destroyForcibly();
    assertEquals(0, run.get().exitCode());
    assertEquals(List.of("crashed", "refused", "integral"), column("status"));
    assertTrue(
        run.get().out().matches("(?s).*endless +crashed\ngarbage +refused\n.*"), run.get().out());
    assertTrue(Files.readString(out.resolve("results.md")).contains("signal 9"));
  }

  @Test
  void hangIsKilledAndRepeatedOnlyOnRequest() throws IOException {
    Samples.triangle(models);
    assertEquals(0, bench("--kill-after", 0).exitCode());
    bench();
    assertEquals(List.of("hung"), column("status"));
    bench("--retry-failed");
    assertEquals(List.of("integral"), column("status"));
  }

  @Test
  void interruptedRunIsNotStored() throws Exception {
    Samples.endless(models);
    Interruption interruption = new Interruption();
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(() -> Run.of(interruption, "bench", models, "--out", out));
    ProcessHandle child = endlessChildOf(ProcessHandle.current());
    interruption.request();
    assertEquals(130, run.get().exitCode());
    Samples.await(() -> !child.isAlive());
    assertEquals(List.of("not run"), column("status"));
  }

  @Test
  void runDoesNotOutliveAKilledExperiment() throws Exception {
    Samples.endless(models);
    Process process = Samples.start(folder, "bench", models, "--out", out, "--time-limit", 600);
    ProcessHandle child;
    try {
      child = endlessChildOf(process.toHandle());
    } finally {
      process.destroyForcibly().waitFor();
    }
    // An ended process that nobody has reaped is still alive, but has no command.
    Samples.await(() -> child.info().command().isEmpty());
    assertEquals(Map.of(), results());
  }

  @Test
  void everyPeerRunsAndCuts() throws IOException {
    Samples.write(models, "cycle.lp", Samples.ODD_CYCLE);
    Run run = bench("--config", "peers,scip-root+mirsep1,scip-solve+mirsep", "--jobs", 2);
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(
        List.of(
            "(relaxation)",
            "scip-cuts",
            "cgmip",
            "lagromory",
            "scip-root",
            "scip-root+mirsep1",
            "scip-solve+mirsep"),
        column("configuration"));
    assertTrue(
        column("gapClosed").stream().skip(1).allMatch(gap -> Double.parseDouble(gap) > 99),
        run.out());
    assertFalse(run.err().contains("Failed runs"), run.err());
  }

  @Test
  void fullSolvesGetTheLpBoundOnceAndAnotherConfigurationLater() throws IOException {
    Samples.triangle(models);
    Run first = bench("--config", "scip-solve", "--seed", 5);
    assertTrue(first.err().contains("1 more, for LP bounds"), first.err());
    Map<Path, String> stored = results();
    Run second = bench("--config", "scip-solve,scip-solve+mirsep:threads=2", "--seed", 5);
    assertTrue(second.err().contains("runs: 3 planned, 2 already done\n"), second.err());
    assertTrue(results().entrySet().containsAll(stored.entrySet()));
    assertEquals(List.of("0", "100", "100"), column("gapClosed"));
    assertEquals(List.of("", "0", "0"), column("primalGap"));
  }

  private Run bench(Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("bench", models, "--out", out));
    arguments.addAll(Arrays.asList(options));
    return Run.of(arguments.toArray());
  }

  private ProcessHandle endlessChildOf(ProcessHandle parent) throws Exception {
    Samples.await(
        () -> {
          for (Path file : files(out.resolve("logs"))) {
            if (file.toString().endsWith(".log") && Files.readString(file).contains("maximize")) {
              return true;
            }
          }
          return false;
        });
    List<ProcessHandle> children = parent.children().toList();
    assertEquals(1, children.size());
    return children.get(0);
  }

  private Map<Path, String> results() throws IOException {
    Map<Path, String> results = new TreeMap<>();
    for (Path file : files(out.resolve("runs"))) {
      if (file.toString().endsWith(".json")) {
        results.put(file, Files.readString(file));
      }
    }
    return results;
  }

  /** Lists by name alone, so that files which come and go meanwhile do no harm. */
  private static List<Path> files(Path parent) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path configuration : entries(parent)) {
      files.addAll(entries(configuration));
    }
    return files;
  }

  private static List<Path> entries(Path parent) throws IOException {
    try (Stream<Path> entries = Files.isDirectory(parent) ? Files.list(parent) : Stream.empty()) {
      return entries.toList();
    }
  }

  private List<String> column(String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("results.csv"));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }
}
