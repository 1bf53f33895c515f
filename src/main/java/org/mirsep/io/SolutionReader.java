package org.mirsep.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.regex.Pattern;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;

/** Reads lines of a name and a value, as SCIP, Gurobi and MIPLIB write solutions. */
public final class SolutionReader {
  private static final Pattern HEADING =
      Pattern.compile("(?is)(#|=obj=|solution status:|objective value:|name\\b|endata\\b).*");

  /** SCIP puts this after each value. */
  private static final String COST = "(obj:";

  private final LineReader lines;
  private final Map<String, Integer> variables;
  private final double[] values;
  private final BitSet seen = new BitSet();

  private SolutionReader(LineReader lines, Map<String, Integer> variables) {
    this.lines = lines;
    this.variables = variables;
    values = new double[variables.size()];
  }

  /**
   * Returns a value for each variable: zero for one that the file does not list.
   *
   * @param variables the index of each by name
   */
  public static double[] read(Path path, Map<String, Integer> variables) throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, () -> false);
        LineReader lines = new LineReader(file)) {
      if (!lines.nextContent("")) {
        throw new InputException(path, "no solution in the file");
      }
      SolutionReader reader = new SolutionReader(lines, variables);
      do {
        reader.readLine();
      } while (lines.nextContent(""));
      return reader.values;
    }
  }

  private void readLine() throws InputException {
    String line = lines.text().strip();
    int cost = line.endsWith(")") ? line.lastIndexOf(COST) : -1;
    String entry = cost < 0 ? line : line.substring(0, cost).strip();
    int blank = Math.max(entry.lastIndexOf(' '), entry.lastIndexOf('\t'));
    String name = entry.substring(0, Math.max(0, blank)).strip();
    byte[] number = entry.substring(blank + 1).getBytes(UTF_8);
    double value = Decimals.parse(number, 0, number.length);
    Integer variable = variables.get(name);
    if (variable == null && HEADING.matcher(line).matches()) {
      return;
    }
    if (name.isEmpty() || !(Math.abs(value) < NamedModel.INFINITE)) {
      throw lines.error(InputException.quote(line) + " is not a name and a finite value");
    }
    if (variable == null) {
      throw lines.error("the model has no variable " + InputException.quote(name));
    }
    if (seen.get(variable)) {
      throw lines.error("variable " + InputException.quote(name) + " has a value already");
    }
    seen.set(variable);
    values[variable] = value;
  }
}
