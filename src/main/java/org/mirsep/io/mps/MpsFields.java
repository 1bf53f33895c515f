package org.mirsep.io.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.Numeral;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;

/** The fields of the current line of an MPS file. Empty ones are not counted. */
final class MpsFields {
  private static final int MOST_FIELDS = 8;

  /** Where the six fields of the fixed format start and end, counting from 0. */
  private static final int[] FIXED_START = {1, 4, 14, 24, 39, 49};

  private static final int[] FIXED_END = {3, 12, 22, 36, 47, 61};

  /** From here on, a punched card holds its sequence number. */
  private static final int CARD_WIDTH = 72;

  private final LineReader lines;
  private final ModelDraft draft;
  private final int[] from = new int[MOST_FIELDS];
  private final int[] to = new int[MOST_FIELDS];
  private byte[] bytes = new byte[0];
  private int count;

  MpsFields(LineReader lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  /** Splits the line at blanks. */
  void splitFree() {
    byte[] line = lines.bytes();
    int at = lines.start();
    int end = lines.end();
    bytes = line;
    count = 0;
    while (at < end && count < MOST_FIELDS) {
      while (LineReader.isBlank(line[at])) {
        at++;
      }
      from[count] = at;
      while (at < end && !LineReader.isBlank(line[at])) {
        at++;
      }
      to[count++] = at;
    }
  }

  /** Splits the line by columns, so that names may hold spaces. */
  void splitFixed() throws InputException {
    String line = lines.text();
    line = line.substring(0, Math.min(line.length(), CARD_WIDTH));
    bytes = line.getBytes(UTF_8);
    count = 0;
    int done = 0;
    for (int field = 0; field < FIXED_START.length && FIXED_START[field] < line.length(); field++) {
      requireBlank(line.substring(done, FIXED_START[field]));
      if (line.charAt(FIXED_START[field]) == '$' && (field == 2 || field == 4)) {
        return;
      }
      done = Math.min(FIXED_END[field], line.length());
      String cell = line.substring(FIXED_START[field], done);
      if (!cell.isBlank()) {
        int first = done - cell.stripLeading().length();
        from[count] = line.substring(0, first).getBytes(UTF_8).length;
        to[count] = from[count] + cell.strip().getBytes(UTF_8).length;
        count++;
      }
    }
    requireBlank(line.substring(done));
  }

  /** Ends the line at a {@code $} in a later field, unless that field is a known name. */
  void dropComment(NameTable rows, NameTable variables) {
    for (int k = 2; k < count; k++) {
      if (startsWith(k, '$') && find(k, rows) < 0 && find(k, variables) < 0) {
        count = k;
      }
    }
  }

  int count() {
    return count;
  }

  boolean indented() {
    return LineReader.isBlank(lines.bytes()[lines.start()]);
  }

  boolean startsWith(int field, char character) {
    return bytes[from[field]] == character;
  }

  String text(int field) {
    return new String(bytes, from[field], to[field] - from[field], UTF_8);
  }

  String keyword(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  String quoted(int field) {
    return InputException.quote(text(field));
  }

  int find(int field, NameTable names) {
    return names.find(bytes, from[field], to[field]);
  }

  boolean matches(int field, NameTable names, int number) {
    return names.matches(number, bytes, from[field], to[field]);
  }

  int addVariable(int field) throws InputException {
    return draft.addVariable(bytes, from[field], to[field]);
  }

  boolean isNumber(int field) {
    return !Double.isNaN(Decimals.parse(bytes, from[field], to[field])) || isInfinity(field);
  }

  Numeral number(int field) throws InputException {
    return isInfinity(field)
        ? Numeral.INFINITY.negateIf(startsWith(field, '-'))
        : draft.number(bytes, from[field], to[field]);
  }

  /** Splits the last field at its last colon, if it has one between other characters. */
  void splitAtColon() {
    int last = count - 1;
    for (int at = to[last] - 2; at > from[last] && count < MOST_FIELDS; at--) {
      if (bytes[at] == ':') {
        from[count] = at + 1;
        to[count++] = to[last];
        to[last] = at;
        return;
      }
    }
  }

  /** Checks the number of fields. */
  void expect(int fewest, int most, String what) throws InputException {
    if (count < fewest || count > most) {
      throw unexpected(what);
    }
  }

  InputException unexpected(String what) {
    String line = lines.text().strip().replaceAll("\\s+", " ");
    return lines.error("expected " + what + ", found " + InputException.quote(line));
  }

  private boolean isInfinity(int field) {
    return bytes[to[field] - 1] > '9' && keyword(field).matches("[+-]?INF(INITY)?");
  }

  private void requireBlank(String gap) throws InputException {
    if (!gap.isBlank()) {
      throw lines.error("names hold spaces, but this line does not keep to the fixed MPS columns");
    }
  }
}
