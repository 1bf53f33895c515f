package org.mirsep.bench.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.util.Json;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.slf4j.LoggerFactory;

/**
 * The files of an output folder. A run's files are named after its settings, so those of other
 * settings lie beside them, neither read nor replaced.
 */
public final class ResultStore {
  private static final List<String> REQUIRED =
      List.of(
          "/settings/arguments",
          "/settings/versions/mirsep",
          "/settings/versions/scip",
          "/environment",
          "/process",
          "/output");

  private final Path folder;

  public ResultStore(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  public Path folder() {
    return folder;
  }

  /** A run's log or scratch file. */
  public Path file(RunSettings settings, String extension) {
    return folder.resolve("logs").resolve(settings.id() + extension);
  }

  /** Where a run's cuts go; its folder exists on return. */
  public Path cutFile(RunSettings settings) throws IOException {
    Path file = folder.resolve("cuts").resolve(settings.id() + ".cuts.json");
    Files.createDirectories(file.getParent());
    return file;
  }

  /** What a run of a series has left for the next. */
  public Path memoryFile(RunSettings settings) {
    return folder.resolve("memories").resolve(settings.id() + ".memory");
  }

  public boolean has(RunSettings settings) {
    return Files.isRegularFile(resultFile(settings));
  }

  /** The result of exactly these settings. A file that holds anything else is set aside. */
  public Optional<RunResult> read(RunSettings settings) throws IOException {
    if (!has(settings)) {
      return Optional.empty();
    }
    Path file = resultFile(settings);
    Optional<RunResult> result = parse(file).filter(each -> settings.equals(each.settings()));
    if (result.isEmpty()) {
      LoggerFactory.getLogger(ResultStore.class)
          .warn("{} is damaged or belongs to another run; set aside", file);
      setAside(settings, "damaged");
    }
    return result;
  }

  public void write(RunResult result) throws IOException {
    Path file = resultFile(result.settings());
    Files.createDirectories(file.getParent());
    writeText(file, Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(result) + "\n");
  }

  /** Makes room for a new result without losing the old one. */
  public void setAside(RunSettings settings, String reason) throws IOException {
    Path file = resultFile(settings);
    Files.move(file, Path.of(file + "." + reason + "-" + UUID.randomUUID()));
  }

  /** The number of stored results, of any settings. */
  public int count() throws IOException {
    return resultFiles().size();
  }

  /** The settings of all stored results that this release can read. */
  public List<RunSettings> settings() throws IOException {
    List<RunSettings> settings = new ArrayList<>();
    for (Path file : resultFiles()) {
      try {
        parse(file).ifPresent(result -> settings.add(result.settings()));
      } catch (InputException e) {
        LoggerFactory.getLogger(ResultStore.class).warn("{}; left out", e.getMessage());
      }
    }
    return settings;
  }

  /** Whole or not at all. */
  public static void writeText(Path file, String text) throws IOException {
    OutputFile.prepare(file).write(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private List<Path> resultFiles() throws IOException {
    Path runs = folder.resolve("runs");
    if (!Files.isDirectory(runs)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(runs)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  private Path resultFile(RunSettings settings) {
    return folder.resolve("runs").resolve(settings.id() + ".json");
  }

  private static Optional<RunResult> parse(Path file) throws IOException {
    try {
      JsonNode tree = Json.MAPPER.readTree(file.toFile());
      int format = tree.path("format").asInt();
      if (format > RunResult.FORMAT) {
        throw new InputException(file, "format " + format + " needs a newer mirsep");
      }
      boolean whole =
          format == RunResult.FORMAT
              && REQUIRED.stream()
                  .map(tree::at)
                  .noneMatch(part -> part.isMissingNode() || part.isNull());
      return whole ? Optional.of(Json.MAPPER.treeToValue(tree, RunResult.class)) : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }
}
