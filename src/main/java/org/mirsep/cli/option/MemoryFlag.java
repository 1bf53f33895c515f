package org.mirsep.cli.option;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureSettings;
import org.mirsep.Model;
import org.mirsep.SearchMemory;
import org.mirsep.scip.Parameters;
import picocli.CommandLine.Option;

/** The option {@code --memory} of {@code bound} and {@code solve}. */
public final class MemoryFlag {
  private static final String DESCRIPTION =
      "Start from what searches on similar models left in FILE, and add to it.";

  @Option(names = "--memory", paramLabel = "FILE", description = DESCRIPTION)
  private @Nullable Path file;

  private @Nullable SearchMemory memory;

  /** Reads the file if it is there, before the work starts. */
  public void open(RunFiles files) throws IOException {
    if (file != null) {
      files.writes(RunFiles.MEMORY, file);
      memory = Files.exists(file) ? SearchMemory.read(file) : SearchMemory.create();
    }
  }

  /** Leaves the file to the plugin, which reads and writes it. */
  public void passTo(Parameters parameters) {
    if (file != null) {
      parameters.set(RunFiles.MEMORY, file.toString());
    }
  }

  /** Says how much of the memory matches the model. */
  public void describe(Model model, PrintWriter err) {
    if (memory != null) {
      err.println(memory.describeMatch(model));
    }
  }

  public ClosureSettings addTo(ClosureSettings settings) {
    return memory == null ? settings : settings.withMemory(memory);
  }

  public void save() throws IOException {
    if (file != null && memory != null) {
      memory.write(file);
    }
  }
}
