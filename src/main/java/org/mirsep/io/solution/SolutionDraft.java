package org.mirsep.io.solution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;

/** The lines of a solution file, and the values that they have given so far. */
final class SolutionDraft {
  private final LineReader lines;
  private final List<String> names;
  private final Map<String, Integer> variables = new HashMap<>();
  private final double[] values;
  private final BitSet seen = new BitSet();

  SolutionDraft(LineReader lines, List<String> names) {
    this.lines = lines;
    this.names = names;
    names.forEach(name -> variables.put(name, variables.size()));
    values = new double[names.size()];
  }

  LineReader lines() {
    return lines;
  }

  double[] values() {
    return values;
  }

  /** Moves to a line that must come, and returns it. */
  String nextLine() throws InputException {
    if (!lines.nextContent("")) {
      throw lines.error("the file is cut short");
    }
    return lines.text();
  }

  /** Moves to the next line that has a form. */
  Matcher skipTo(Pattern form) throws InputException {
    Matcher line = form.matcher(nextLine());
    while (!line.matches()) {
      line = form.matcher(nextLine());
    }
    return line;
  }

  Matcher parse(String line, Pattern form) throws InputException {
    Matcher fields = form.matcher(line);
    if (!fields.matches()) {
      throw malformed();
    }
    return fields;
  }

  boolean has(String name) {
    return variables.containsKey(name);
  }

  void set(String name, String value) throws InputException {
    double number = number(value);
    Integer variable = variables.get(name);
    if (variable == null) {
      throw name.isEmpty()
          ? malformed()
          : lines.error("the model has no variable " + InputException.quote(name));
    }
    if (seen.get(variable)) {
      throw lines.error("variable " + InputException.quote(name) + " has a value already");
    }
    seen.set(variable);
    values[variable] = number;
  }

  /**
   * For a file that also gives the position, from 0. That decides where the solver has put
   * underscores for blanks, or where both it and we had to make a name up.
   */
  void set(int position, String name, String value) throws InputException {
    String own = position >= 0 && position < names.size() ? names.get(position) : name;
    boolean madeUp = own.equals("x" + position) && name.matches("[Cc]0*" + position + "|NoName");
    set(!has(name) && (madeUp || own.replace(' ', '_').equals(name)) ? own : name, value);
  }

  /** For a file without names, which must {@linkplain #requireCount have all variables}. */
  void set(int position, String value) throws InputException {
    set(names.get(position), value);
  }

  void requireCount(int count) throws InputException {
    if (count != values.length) {
      throw lines.error("the file has " + count + " variables, and the model " + values.length);
    }
  }

  InputException noSolution() {
    return lines.error("no solution in the file: " + InputException.quote(lines.text().strip()));
  }

  private double number(String text) throws InputException {
    byte[] bytes = text.getBytes(UTF_8);
    double value = Decimals.parse(bytes, 0, bytes.length);
    if (!(Math.abs(value) < NamedModel.INFINITE)) {
      throw malformed();
    }
    return value;
  }

  private InputException malformed() {
    return lines.error(
        InputException.quote(lines.text().strip()) + " is not a name and a finite value");
  }
}
