package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.cli.option.Configurations;

/** The option {@code --memory}, and {@code bench --series}. */
class SeriesCommandsTest {
  private static final String MODEL = Samples.knapsack(3, 15, 1);
  private static final String MATCH = "the memory matches 100% of the variables and rows";

  @TempDir Path folder;

  @Test
  void boundTrainsBoundAndSolve() throws IOException {
    Path model = Samples.write(folder, "model.lp", MODEL);
    Path memory = folder.resolve("my plans.memory");
    Run first = Run.of("bound", model, "--memory", memory, "--max-rounds", 5);
    assertTrue(first.err().contains("the memory is empty"), first.err());
    Path cuts = folder.resolve("cuts.json");
    Run second =
        Run.of(
            "bound", model, "--memory", memory, "--max-rounds", 2, "--json", "--write-cuts", cuts);
    assertTrue(second.err().contains(MATCH), second.err());
    assertTrue(second.json().at("/sources/memory/cutsFound").asInt() > 0, second.out());
    assertEquals(0, Run.of("verify", model, cuts).exitCode());
    long before = Files.size(memory);
    Run solve =
        Run.of(
            "solve",
            model,
            "--memory",
            memory,
            "--root-only",
            "--set=separating/mirsep/effort=1",
            "--set=separating/mirsep/maxrounds=5",
            "--set=separating/mirsep/delay=false");
    assertEquals(0, solve.exitCode(), solve.err());
    assertTrue(Files.size(memory) > before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bound", "solve"})
  void aFileThatIsNoMemoryIsRefusedAndKept(String command) throws IOException {
    Path model = Samples.write(folder, "model.lp", MODEL);
    Path notes = Samples.write(folder, "notes", "my notes");
    Run run = Run.of(command, model, "--memory", notes);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(notes + ": it is not a memory of mirsep"), run.err());
    assertEquals("my notes", Files.readString(notes));
    assertTrue(Run.of(command, model, "--memory", model).err().contains("would replace"));
    assertEquals(2, Run.of(command, model, "--memory", folder.resolve("no/folder")).exitCode());
  }

  @Test
  void benchRunsASeriesInOrderAndGoesOnFromItsEnd() throws IOException {
    Path models = folder.resolve("models");
    Samples.write(models, "day10.lp", MODEL);
    Samples.write(models, "day9.lp", MODEL);
    assertEquals(0, bench(models).exitCode());
    assertFalse(log("day9").contains(MATCH));
    assertTrue(log("day10").contains(MATCH));
    Samples.write(models, "day11.lp", MODEL);
    assertTrue(bench(models).err().contains("3 planned, 2 already done"));
    assertTrue(log("day11").contains(MATCH));
    Samples.write(models, "day10.lp", Samples.knapsack(3, 15, 2));
    assertTrue(bench(models, "--report-only").err().contains("3 planned, 1 already done"));
    assertTrue(bench(models, "--jobs=2").err().contains("one run at a time"));
  }

  @Test
  void onlyConfigurationsThatSearchAndDoNotDeclineHaveAMemory() {
    List<String> names =
        List.of("default", "default:memory=off", "scip-solve", "scip-solve+mirsep");
    assertEquals(
        List.of(true, false, false, true),
        Configurations.parse(names, BoundCommandTest.search(), true).stream()
            .map(Configuration::isSeries)
            .toList());
  }

  private Run bench(Path models, Object... more) {
    Stream<Object> usual =
        Stream.of("bench", models, "--out", folder.resolve("out"), "--series", "--max-rounds=2");
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private String log(String instance) throws IOException {
    try (Stream<Path> logs = Files.list(folder.resolve("out/logs/default"))) {
      return Files.readString(
          logs.filter(log -> log.getFileName().toString().startsWith(instance + "."))
              .findFirst()
              .orElseThrow());
    }
  }
}
