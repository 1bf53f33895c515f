package org.mirsep.scip.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.solution.SolutionReader;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.TemporaryFile;
import org.mirsep.scip.solve.ScipInstance;

/** A file that adds to SCIP's problem, such as a start, and that SCIP tells by its extension. */
public final class Supplement {
  private static final Set<String> SOLUTIONS = Set.of("sol", "mst");
  private static final Set<String> OTHERS =
      Set.of("dec", "fix", "bnd", "diff", "cor", "tim", "sto");

  /** It names files beside it, and so cannot be read from a copy. */
  private static final String LIST_OF_FILES = "smps";

  private Supplement() {}

  public static boolean isOne(Path path) {
    String extension = ModelFormat.extensionOf(path);
    return isSolution(path) || OTHERS.contains(extension) || extension.equals(LIST_OF_FILES);
  }

  public static boolean isSolution(Path path) {
    return SOLUTIONS.contains(ModelFormat.extensionOf(path));
  }

  /** Has SCIP read a clean copy. Another solver's solution is put in SCIP's layout. */
  public static void read(ScipInstance scip, Path path) throws InputException {
    ModelFormat format = new ModelFormat(ModelFormat.extensionOf(path));
    if (format.extension().equals(LIST_OF_FILES)) {
      ModelFiles.readWithScip(scip, path, path);
      return;
    }
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, () -> false);
        TemporaryFile copy =
            isSolution(path) && !SolutionReader.isKnownToScip(file)
                ? inScipsLayout(scip, file)
                : CleanCopy.of(file, format)) {
      ModelFiles.readWithScip(scip, copy.path(), path);
    }
  }

  private static TemporaryFile inScipsLayout(ScipInstance scip, InputFile file)
      throws InputException {
    List<String> names;
    try {
      names = scip.linearPart().variableNames();
    } catch (IllegalStateException e) {
      throw new InputException(file.path(), "there is no problem that it could be a solution of");
    }
    double[] values = SolutionReader.read(file, names);
    return TemporaryFile.copyOf(
        file.path(),
        "sol",
        stream -> {
          Writer text = new OutputStreamWriter(stream, UTF_8);
          for (int j = 0; j < values.length; j++) {
            SolutionFile.writeLine(names.get(j), values[j], text);
          }
          text.flush();
        });
  }
}
