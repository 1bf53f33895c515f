package org.mirsep.handoff;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mirsep.io.model.NamedModel;
import org.mirsep.scip.ScipInstance;

/** The values in a solution file of SCIP's format. */
public final class SolutionFile {
  /** SCIP skips a line that starts so, unless it is indented. */
  private static final Pattern SKIPPED = Pattern.compile("(?i)name|endata|=obj=");

  private SolutionFile() {}

  /**
   * A line for each variable that is not zero in the best solution, with a double that reads back
   * exactly. The model's variables have their own names, whatever SCIP calls them. The auxiliary
   * ones follow, since SCIP rejects a solution without them.
   */
  public static String lines(NamedModel model, ScipInstance scip) {
    List<String> names = new ArrayList<>(model.ownVariableNames());
    List<String> all = scip.linearPart().variableNames();
    names.addAll(all.subList(names.size(), all.size()));
    return lines(names, scip.solution(0));
  }

  private static String lines(List<String> names, double[] values) {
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
