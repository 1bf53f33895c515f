package org.mirsep.scip.input;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.mirsep.io.model.NamedModel;
import org.mirsep.scip.solve.Incumbent;

/** The values in a solution file of SCIP's format. */
public final class SolutionFile {
  /** SCIP skips a line that starts so, unless it is indented. */
  private static final Pattern SKIPPED = Pattern.compile("(?i)name|endata|=obj=");

  private SolutionFile() {}

  /**
   * Writes a line for each variable that is not zero in the best solution, with a double that reads
   * back exactly. The model's variables have their own names, whatever SCIP calls them. The
   * auxiliary ones follow, since SCIP rejects a solution without them.
   */
  public static void writeLines(NamedModel model, Incumbent best, Writer text) throws IOException {
    List<String> own = model.ownVariableNames();
    List<String> auxiliary = best.lastNames();
    double[] values = best.values();
    for (int j = 0; j < values.length; j++) {
      if (values[j] != 0) {
        writeLine(j < own.size() ? own.get(j) : auxiliary.get(j - own.size()), values[j], text);
      }
    }
  }

  static void writeLine(String name, double value, Writer text) throws IOException {
    text.write((SKIPPED.matcher(name).lookingAt() ? " " : "") + name + ' ' + value + '\n');
  }
}
