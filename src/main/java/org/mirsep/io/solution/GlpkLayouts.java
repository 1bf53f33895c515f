package org.mirsep.io.solution;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.text.InputException;

/** The two solution files of GLPK's {@code glpsol}, which HiGHS writes too. */
final class GlpkLayouts {
  private static final Pattern COUNT = Pattern.compile("(?:c )?Columns: +(\\d{1,9}).*");
  private static final Pattern STATUS = Pattern.compile("(?:c )?Status: +(.*)");
  private static final Pattern FEASIBLE = Pattern.compile("(INTEGER )?((NON-)?OPTIMAL|FEASIBLE)");

  /** Number, basis status if any, and value. */
  private static final Pattern RAW = Pattern.compile("j \\d+ (?:[a-z] )?(\\S+).*");

  private static final Pattern HEADER = Pattern.compile(" *No\\. +Column name.*");

  /** Number, name, the mark of an integer or a basis status if any, and value. */
  private static final Pattern PRETTY =
      Pattern.compile(" *\\d+ (\\S+) +(?:(?:\\*|B|N[LUFS]) +)?(\\S+).*");

  private GlpkLayouts() {}

  /** It has no names. */
  static void raw(SolutionDraft draft) throws InputException {
    int count = readHead(draft);
    draft.requireCount(count);
    for (int j = 0; j < count; j++) {
      draft.set(j, draft.skipTo(RAW).group(1));
    }
  }

  /** A long name has a line to itself. */
  static void pretty(SolutionDraft draft) throws InputException {
    int count = readHead(draft);
    draft.skipTo(HEADER);
    draft.nextLine();
    for (int j = 0; j < count; j++) {
      String line = draft.nextLine();
      Matcher entry =
          draft.parse(PRETTY.matcher(line).matches() ? line : line + draft.nextLine(), PRETTY);
      draft.set(j, entry.group(1), entry.group(2));
    }
  }

  /** Returns the number of variables. */
  private static int readHead(SolutionDraft draft) throws InputException {
    int count = Integer.parseInt(draft.skipTo(COUNT).group(1));
    if (!FEASIBLE.matcher(draft.skipTo(STATUS).group(1)).matches()) {
      throw draft.noSolution();
    }
    return count;
  }
}
