package org.mirsep.io.solution;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.text.InputException;

/** HiGHS's own styles of solution files. Its other two are {@linkplain GlpkLayouts GLPK's}. */
final class HighsLayouts {
  /** A negative count is that of a sparse list. */
  private static final Pattern COLUMNS = Pattern.compile("None|# Columns (-?)(\\d{1,9})");

  private static final Pattern DENSE = Pattern.compile("(.*) (\\S+)");
  private static final Pattern SPARSE = Pattern.compile("(.*) (\\S+) (\\d{1,9})");

  /** Index, basis status if any, both bounds, and the value. */
  private static final Pattern PRETTY =
      Pattern.compile(" *(\\d{1,9}) +(?:[A-Z]{2} +)?\\S+ +\\S+ +(\\S+) .*");

  private static final Pattern OLD_COUNTS = Pattern.compile("\\s*(\\d{1,9}) .*");
  private static final Pattern OLD_COLUMNS = Pattern.compile("F Primal solution|Columns");

  private HighsLayouts() {}

  /** The styles "raw" and "sparse". */
  static void raw(SolutionDraft draft) throws InputException {
    Matcher columns = draft.skipTo(COLUMNS);
    if (columns.group().equals("None")) {
      throw draft.noSolution();
    }
    boolean sparse = !columns.group(1).isEmpty();
    int count = Integer.parseInt(columns.group(2));
    for (int k = 0; k < count; k++) {
      Matcher entry = draft.parse(draft.nextLine(), sparse ? SPARSE : DENSE);
      draft.set(sparse ? Integer.parseInt(entry.group(3)) : k, entry.group(1), entry.group(2));
    }
  }

  /** The columns in the middle come and go, so the header tells where the names are. */
  static void pretty(SolutionDraft draft) throws InputException {
    String header = draft.nextLine();
    int valueEnd = header.indexOf("Primal") + "Primal".length();
    int nameStart = Math.max(0, header.indexOf("Name"));
    for (String line = draft.nextLine(); !line.equals("Rows"); line = draft.nextLine()) {
      if (line.length() <= Math.max(valueEnd, nameStart) || line.charAt(valueEnd - 1) == ' ') {
        throw draft.noSolution();
      }
      Matcher entry = draft.parse(line, PRETTY);
      draft.set(
          Integer.parseInt(entry.group(1)), line.substring(nameStart).strip(), entry.group(2));
    }
  }

  /** The style "old raw", which has no names. */
  static void old(SolutionDraft draft) throws InputException {
    int count = Integer.parseInt(draft.parse(draft.lines().text(), OLD_COUNTS).group(1));
    draft.requireCount(count);
    if (!draft.skipTo(OLD_COLUMNS).group().equals("Columns")) {
      throw draft.noSolution();
    }
    for (int j = 0; j < count; j++) {
      draft.set(j, draft.nextLine().strip().split(" ", 2)[0]);
    }
  }
}
