package org.mirsep.scip.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.TemporaryFile;
import org.mirsep.io.text.Warnings;
import org.mirsep.scip.Parameters;

/**
 * A SCIP settings file. SCIP's own reader stops at a bad line without failing, and takes 1,5 for 1;
 * this one names the line.
 */
public final class SettingsFile {
  /** SCIP reads a longer line as two. */
  private static final int LONGEST_LINE = 1000;

  private static final Pattern ASSIGNMENT =
      Pattern.compile("([\\w./-]+)\\s*=\\s*(\"[^\"]*\"|[^\\s#\"]+)(\\s+fix)?\\s*(?:#.*)?");
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "emphasis\\s*:\\s*(default|counter|cpsolver|easycip|feasibility|hardlp|optimality"
              + "|numerics|benchmark"
              + "|(?:heuristics|presolving|separating)\\s+(?:default|aggressive|fast|off))"
              + "\\s*(?:#.*)?");
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("[+-]?[\\d.].*");

  /** An assignment, or with an empty name an emphasis. */
  private record Line(long number, String name, String value, boolean fixed) {
    boolean isEmphasis() {
      return name.isEmpty();
    }

    String text() {
      return isEmphasis() ? "emphasis: " + value : name + " = " + value + (fixed ? " fix" : "");
    }
  }

  private final Path path;
  private final List<Line> lines;

  private SettingsFile(Path path, List<Line> lines) {
    this.path = path;
    this.lines = lines;
  }

  /** Reads a file and checks its syntax. It may be empty. */
  public static SettingsFile read(Path path) throws InputException {
    List<Line> lines = new ArrayList<>();
    try (InputFile file = new InputFile(path, SizeLimits.SETTINGS, () -> false);
        LineReader reader = new LineReader(file)) {
      while (reader.nextContent("#")) {
        Line line = parse(reader);
        if (line.isEmphasis() && !lines.isEmpty() && !lines.get(lines.size() - 1).isEmphasis()) {
          throw reader.error("an emphasis must come before all parameters");
        }
        if (line.text().getBytes(UTF_8).length > LONGEST_LINE) {
          throw reader.error("the setting is longer than " + LONGEST_LINE + " bytes");
        }
        lines.add(line);
      }
    }
    return new SettingsFile(path, lines);
  }

  /** Sets the parameters. One that this SCIP lacks gets a warning, as in SCIP. */
  public void applyTo(Parameters parameters) throws InputException {
    try (TemporaryFile emphases = copy(Line::isEmphasis)) {
      parameters.read(emphases.path());
    }
    for (Line line : lines) {
      if (parameters.has(line.name())) {
        set(parameters, line);
      } else if (!line.isEmphasis()) {
        String name = InputException.quote(line.name());
        Warnings.log(path, List.of("line " + line.number() + ": SCIP has no parameter " + name));
      }
    }
    try (TemporaryFile fixings = copy(Line::fixed)) {
      parameters.read(fixings.path());
    }
  }

  /** The last value that the file gives a parameter, without quotes; empty if it gives none. */
  public String valueOf(String name) {
    return lines.stream()
        .filter(line -> line.name().equals(name))
        .reduce((earlier, later) -> later)
        .map(line -> line.value().replace("\"", ""))
        .orElse("");
  }

  /** The settings, without comments. */
  public List<String> lines() {
    return lines.stream().map(Line::text).toList();
  }

  TemporaryFile cleanCopy() throws InputException {
    return copy(line -> true);
  }

  private void set(Parameters parameters, Line line) throws InputException {
    try {
      parameters.set(line.name(), line.value());
    } catch (IllegalArgumentException e) {
      throw new InputException(path, line.number(), String.valueOf(e.getMessage()));
    }
  }

  /** The chosen lines, each at its own line number. */
  private TemporaryFile copy(Predicate<Line> chosen) throws InputException {
    StringBuilder text = new StringBuilder();
    long written = 0;
    for (Line line : lines) {
      if (chosen.test(line)) {
        text.append("\n".repeat((int) (line.number() - written - 1)));
        text.append(line.text()).append('\n');
        written = line.number();
      }
    }
    return TemporaryFile.copyOf(path, "set", out -> out.write(text.toString().getBytes(UTF_8)));
  }

  private static Line parse(LineReader reader) throws InputException {
    String text = reader.text().trim();
    Matcher emphasis = EMPHASIS.matcher(text);
    if (emphasis.matches()) {
      return new Line(reader.number(), "", emphasis.group(1).replaceAll("\\s+", " "), false);
    }
    Matcher assignment = ASSIGNMENT.matcher(text);
    if (!assignment.matches()) {
      throw reader.error("expected 'name = value', found " + InputException.quote(text));
    }
    String value = assignment.group(2);
    byte[] bytes = value.getBytes(UTF_8);
    boolean number = !Double.isNaN(Decimals.parse(bytes, 0, bytes.length));
    if (value.length() > 1 && !number && LIKE_A_NUMBER.matcher(value).matches()) {
      throw reader.error(InputException.quote(value) + " is not a number");
    }
    return new Line(reader.number(), assignment.group(1), value, assignment.group(3) != null);
  }
}
