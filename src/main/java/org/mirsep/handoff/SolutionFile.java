package org.mirsep.handoff;

import java.util.List;
import java.util.regex.Pattern;

/** The values in a solution file of SCIP's format. */
public final class SolutionFile {
  /** SCIP skips a line that starts so, unless it is indented. */
  private static final Pattern SKIPPED = Pattern.compile("(?i)name|endata|=obj=");

  private SolutionFile() {}

  /**
   * A line for each named variable that is not zero, with a double that reads back exactly.
   *
   * @param values those of the named variables, and after them any auxiliary ones
   */
  public static String lines(List<String> names, double[] values) {
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < names.size(); j++) {
      if (values[j] != 0) {
        text.append(SKIPPED.matcher(names.get(j)).lookingAt() ? " " : "");
        text.append(names.get(j)).append(' ').append(values[j]).append('\n');
      }
    }
    return text.toString();
  }
}
