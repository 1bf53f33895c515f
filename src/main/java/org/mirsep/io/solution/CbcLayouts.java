package org.mirsep.io.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;

/** The solution files of Cbc. */
final class CbcLayouts {
  private static final Pattern NO_SOLUTION =
      Pattern.compile("(?i)infeasible|unbounded|no integer solution");

  /** Stars if a bound is violated, position, name, value and reduced cost. */
  private static final Pattern ENTRY =
      Pattern.compile("(?:\\*\\*)? *(\\d{1,9}) (\\S+) +(\\S+) +\\S+");

  private static final Pattern CSV = Pattern.compile("(.*),(.*)");

  private record Entry(long line, int position, String name, String value) {}

  private CbcLayouts() {}

  /** Rows may come first and look the same. The variables begin where the positions start over. */
  static void table(SolutionDraft draft) throws InputException {
    LineReader lines = draft.lines();
    if (NO_SOLUTION.matcher(lines.text()).find()) {
      throw draft.noSolution();
    }
    List<Entry> entries = new ArrayList<>();
    while (lines.nextContent("")) {
      Matcher fields = draft.parse(lines.text(), ENTRY);
      int position = Integer.parseInt(fields.group(1));
      if (!entries.isEmpty() && position <= entries.get(entries.size() - 1).position()) {
        entries.clear();
      }
      entries.add(new Entry(lines.number(), position, fields.group(2), fields.group(3)));
    }
    for (Entry entry : entries) {
      lines.blame(entry.line());
      draft.set(entry.position(), entry.name(), entry.value());
    }
  }

  static void csv(SolutionDraft draft) throws InputException {
    while (draft.lines().nextContent("")) {
      Matcher fields = draft.parse(draft.lines().text(), CSV);
      draft.set(fields.group(1), fields.group(2).strip());
    }
  }
}
