package org.mirsep.cli.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mirsep.cli.process.UsageException;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.mirsep.scip.Parameters;

/**
 * The files of one command, each with what it holds. No output may replace a file that holds
 * something else, by whatever link or spelling. Inputs must be noted before outputs.
 */
public final class RunFiles {
  public static final String MODEL = "problem";
  public static final String SETTINGS = "settings";
  public static final String SOLUTION = "solution";
  public static final String MEMORY = "separating/mirsep/memory";

  /** The parameters that name a file to be written. SCIP spells "none" as "-". */
  private static final List<String> OUTPUT_PARAMETERS =
      List.of(MEMORY, "visual/vbcfilename", "visual/bakfilename", "certificate/filename");

  private final Map<Path, String> contents = new LinkedHashMap<>();

  /** Notes an input, if there is one. */
  public void reads(String content, @Nullable Path file) {
    if (file != null) {
      contents.putIfAbsent(file, content);
    }
  }

  /** Checks and notes an output, if there is one. */
  public void writes(String content, @Nullable Path file) throws InputException {
    if (file != null) {
      output(content, file);
    }
  }

  public OutputFile output(String content, Path file) throws InputException {
    Path[] others =
        contents.keySet().stream()
            .filter(other -> !content.equals(contents.get(other)))
            .toArray(Path[]::new);
    OutputFile output = OutputFile.prepare(file, others);
    contents.put(file, content);
    return output;
  }

  /** Checks and notes the outputs that parameters name, however they were set. */
  public void writesFor(Parameters parameters) throws InputException {
    writesFor(name -> parameters.has(name) ? parameters.text(name) : "");
  }

  /** The same by each parameter's value, which is empty if it is not set. */
  public void writesFor(UnaryOperator<String> values) throws InputException {
    for (String name : OUTPUT_PARAMETERS) {
      String value = values.apply(name);
      try {
        if (!value.isEmpty() && (name.equals(MEMORY) || !value.equals("-"))) {
          output(name, Path.of(value));
        }
      } catch (InvalidPathException e) {
        throw new UsageException(name + " is no file name: " + e.getMessage());
      }
    }
  }
}
