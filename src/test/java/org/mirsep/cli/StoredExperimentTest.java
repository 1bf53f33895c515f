package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.bench.SlurmBatch;
import org.mirsep.bench.run.Launcher;

/** What release 0.1.0 stored: a folder of runs, and a Slurm batch without its paths. */
class StoredExperimentTest {
  private static final Path RELEASE = Path.of("src/test/resources/org/mirsep/bench/release-0.1.0");
  private static final Path MODELS = RELEASE.resolve("models");
  private static final String ALL = "--config=default,scip-solve,scip-solve+mirsep";

  @TempDir Path out;

  @BeforeEach
  void copyTheRuns() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASE.resolve("runs"))) {
      for (Path file : files.toList()) {
        Files.copy(file, out.resolve(RELEASE.relativize(file)));
      }
    }
  }

  @Test
  void isReportedWholeAndMarkedWithItsRelease() throws IOException {
    Run run = report(ALL, "--time-limit=1", "--verify");
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.err().startsWith("runs: 6 planned, 6 already done\n"), run.err());
    // SCIP's release is part of the mark if the tests run on another.
    String text = run.out().replaceAll(", SCIP [\\d.]+", "").replaceAll(" +", " ");
    for (String line :
        List.of(
            "default (0.1.0) 2 97.77 0.8 1",
            "scip-solve+mirsep (0.1.0) 2 2 2 0.38 5.607 ",
            "scip-solve+mirsep (0.1.0) 2 100.00 0.00 0.00 0.00 - -",
            "default (0.1.0) 2 2 ")) {
      assertTrue(text.contains("\n" + line), text);
    }
    for (String report : List.of("results.md", "results.tex", "report.html", "gap-closed.svg")) {
      assertTrue(Files.readString(out.resolve(report)).contains("default (0.1.0"), report);
    }
    List<String> csv = Files.readAllLines(out.resolve("results.csv"));
    assertEquals(6, csv.stream().filter(line -> line.endsWith(",0.1.0,10.0.0")).count());
  }

  @Test
  void otherSettingsStayOut() {
    Run run = report(ALL, "--time-limit=2", "--verify");
    assertTrue(run.err().contains("0 already done; 6 stored with other settings"), run.err());
    assertFalse(run.out().contains("0.1.0"), run.out());
  }

  @Test
  void aQueuedTaskRunsAfterAnUpgradeAndCountsForTheNewRelease() throws Exception {
    ObjectMapper json = new ObjectMapper();
    ObjectNode batch = (ObjectNode) json.readTree(RELEASE.resolve("slurm.batch").toFile());
    batch.put("folder", out.toString());
    batch.withObject("/launcher").putPOJO("jvm", Launcher.likeThisJvm(Main.class).jvm());
    JsonNode task = batch.at("/runs/1");
    ((ObjectNode) task).put("model", MODELS.resolve("knapsack.lp").toString());
    Path file = Files.writeString(out.resolve("a.batch"), json.writeValueAsString(batch));

    assertEquals("org.mirsep.bench.SlurmBatch", SlurmBatch.class.getName());
    SlurmBatch.main(new String[] {file.toString(), "1"});
    Run run = report("--max-rounds=0");
    assertTrue(run.out().matches("(?s).*\nknapsack +0.00\n.*"), run.out());
    assertFalse(run.out().contains("0.1.0"), run.out());
  }

  private Run report(String... options) {
    Stream<Object> common =
        Stream.of("bench", MODELS, "--out", out, "--solu", "optima.solu", "--report-only");
    return Run.of(Stream.concat(common, Stream.of(options)).toArray());
  }
}
