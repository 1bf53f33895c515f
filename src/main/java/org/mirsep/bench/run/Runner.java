package org.mirsep.bench.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.CutFiles;
import org.mirsep.bench.plan.Run;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.store.Environment;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.store.RunResult;
import org.mirsep.bench.store.RunResult.Ending;
import org.mirsep.bench.store.RunResult.Execution;
import org.mirsep.bench.util.Json;
import org.mirsep.io.text.InputException;

/** Makes runs and stores their results. Thread-safe. */
public final class Runner {
  /** The parameters that take the seed of a SCIP run. */
  public static final List<String> SOLVE_SEEDS =
      List.of("randomization/randomseedshift", "separating/mirsep/seed");

  private final Launcher launcher;
  private final ResultStore store;
  private final Environment environment = Environment.here();

  public Runner(Launcher launcher, ResultStore store) {
    this.launcher = launcher;
    this.store = store;
  }

  /**
   * Stores a result however the process ends.
   *
   * @throws InterruptedException with nothing stored, if this thread is interrupted
   */
  RunResult execute(Run run) throws IOException, InterruptedException {
    RunSettings settings = run.settings();
    Path log = store.file(settings, ".log");
    Path stdout = store.file(settings, ".out");
    Files.createDirectories(log.getParent());
    Files.deleteIfExists(log);
    String started = Instant.now().toString();
    try {
      Execution process = child(arguments(run), run);
      ObjectNode output = process.finished() ? output(stdout) : Json.MAPPER.createObjectNode();
      if (process.finished() && output.isEmpty()) {
        process = process.restated(Ending.CRASHED, "printed no result");
      }
      boolean verify = process.finished() && settings.cutFiles() != CutFiles.NONE;
      Execution verification = verify ? verify(run) : null;
      ObjectNode verdict = verify ? output(stdout) : null;
      RunResult result =
          new RunResult(
              RunResult.FORMAT,
              settings,
              environment,
              started,
              process,
              output,
              verification,
              verdict);
      store.write(result);
      return result;
    } finally {
      Files.deleteIfExists(stdout);
      Files.deleteIfExists(store.file(settings, ".set"));
    }
  }

  private Execution child(List<String> arguments, Run run)
      throws IOException, InterruptedException {
    return ChildProcess.execute(
        launcher.supervised(arguments),
        store.file(run.settings(), ".out"),
        store.file(run.settings(), ".log"),
        run.killAfter());
  }

  private List<String> arguments(Run run) throws IOException {
    RunSettings settings = run.settings();
    boolean bound = settings.kind() == Configuration.Kind.BOUND;
    List<String> arguments =
        new ArrayList<>(List.of(bound ? "bound" : "solve", run.model(), "--json"));
    if (bound) {
      arguments.add("--seed=" + settings.seed());
    } else {
      SOLVE_SEEDS.forEach(name -> arguments.add("--set=" + name + "=" + settings.seed()));
    }
    if (!settings.scipSettings().isEmpty()) {
      Path file = Files.write(store.file(settings, ".set"), settings.scipSettings());
      arguments.add("--settings=" + file);
    }
    if (settings.cutFiles() != CutFiles.NONE) {
      arguments.add("--write-cuts=" + store.cutFile(settings));
    }
    for (String argument : settings.arguments()) {
      arguments.add(
          argument.equals(Configuration.MEMORY) ? argument + "=" + memory(run) : argument);
    }
    return arguments;
  }

  /** A copy of the previous run's, so that any run can be made again. */
  private Path memory(Run run) throws IOException {
    Path file = store.memoryFile(run.settings());
    Files.createDirectories(file.getParent());
    RunSettings previous = run.previous();
    if (previous == null) {
      return Files.write(file, new byte[0]);
    }
    Path source = store.memoryFile(previous);
    if (!Files.isRegularFile(source)) {
      throw new InputException(
          source, "the series goes on from this file, which is gone; choose another --out");
    }
    return Files.copy(source, file, StandardCopyOption.REPLACE_EXISTING);
  }

  private Execution verify(Run run) throws IOException, InterruptedException {
    Path cuts = store.cutFile(run.settings());
    Execution verification = child(List.of("verify", run.model(), cuts.toString(), "--json"), run);
    if (verification.finished() && run.settings().cutFiles() == CutFiles.VERIFY) {
      Files.deleteIfExists(cuts);
    }
    JsonNode verdict = output(store.file(run.settings(), ".out"));
    return Stream.of(verdict.path("failure"), verdict.path("boundFailure"))
        .filter(failure -> failure.isTextual() && !verification.finished())
        .map(failure -> verification.restated(verification.ending(), failure.asText()))
        .findFirst()
        .orElse(verification);
  }

  /** The printed object, whatever the JVM's own logging put around it; empty if there is none. */
  private static ObjectNode output(Path stdout) throws IOException {
    String text = new String(Files.readAllBytes(stdout), StandardCharsets.UTF_8);
    String line = text.lines().filter(each -> each.startsWith("{")).findFirst().orElse("{}");
    ObjectNode output;
    try {
      output = (ObjectNode) Json.MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      return Json.MAPPER.createObjectNode(); // Killed while it printed.
    }
    if (output.has("trace")) {
      output.set("trace", changesOf(output.path("trace")));
    }
    return output;
  }

  private static ArrayNode changesOf(JsonNode trace) {
    ArrayNode changes = Json.MAPPER.createArrayNode();
    for (int k = 0; k < trace.size(); k++) {
      if (k == 0 || !trace.get(k).path(1).equals(trace.get(k - 1).path(1))) {
        changes.add(trace.get(k));
      }
    }
    return changes;
  }
}
