package org.mirsep.io.solution;

import java.util.regex.Pattern;
import org.mirsep.io.text.InputException;

/** Lines of a name and a value, as SCIP, Gurobi and MIPLIB write solutions. */
final class PairLayout {
  private static final Pattern HEADING =
      Pattern.compile("(?is)(#|=obj=|solution status:|objective value:|name\\b|endata\\b).*");

  /** SCIP puts this after each value. */
  private static final String COST = "(obj:";

  private PairLayout() {}

  static void read(SolutionDraft draft) throws InputException {
    do {
      String line = draft.lines().text().strip();
      int cost = line.endsWith(")") ? line.lastIndexOf(COST) : -1;
      String entry = cost < 0 ? line : line.substring(0, cost).strip();
      int blank = Math.max(entry.lastIndexOf(' '), entry.lastIndexOf('\t'));
      String name = entry.substring(0, Math.max(0, blank)).strip();
      if (draft.has(name) || !HEADING.matcher(line).matches()) {
        draft.set(name, entry.substring(blank + 1));
      }
    } while (draft.lines().nextContent(""));
  }
}
