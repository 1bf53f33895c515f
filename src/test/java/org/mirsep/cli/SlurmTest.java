package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Needs a real Slurm whose nodes see the temporary folder and this checkout. */
@EnabledIfEnvironmentVariable(named = "MIRSEP_TEST_SLURM", matches = "1")
class SlurmTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    for (int seed = 1; seed <= 3; seed++) {
      Samples.write(
          folder.resolve("models"), "it's k" + seed + ".lp", Samples.knapsack(3, 20, seed));
    }
  }

  @Test
  void arrayGivesTheTableOfALocalRun() {
    String local = bench("local").out();
    Run submitted = bench("on 100% cluster", "--slurm", "--no-wait");
    assertTrue(submitted.err().contains("submitted 3 runs"), submitted.err());
    assertTrue(bench("on 100% cluster").err().contains("some runs are in Slurm's queue"));
    Run collected = bench("on 100% cluster", "--slurm");
    assertEquals(0, collected.exitCode(), collected.err());
    assertFalse(collected.err().contains("submitted"), collected.err());
    assertTrue(local.contains("it's k3"), local);
    assertEquals(local.split("\n\n", 2)[0], collected.out().split("\n\n", 2)[0]);
  }

  @Test
  void refusedSubmissionIsReportedAndCanBeRepeated() {
    Run refused = bench("out", "--slurm", "--sbatch=--partition=no-such-partition");
    assertEquals(2, refused.exitCode());
    assertTrue(refused.err().contains("sbatch: failed"), refused.err());
    assertTrue(bench("out", "--slurm", "--jobs=1").err().contains("3/3"));
  }

  private Run bench(String out, String... options) {
    List<Object> common =
        List.of(
            "bench",
            folder.resolve("models"),
            "--out",
            folder.resolve(out),
            "--max-rounds=5",
            "--seed=7");
    return Run.of(Stream.concat(common.stream(), Stream.of(options)).toArray());
  }
}
