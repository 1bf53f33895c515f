package org.mirsep.bench.plan;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.text.InputException;

/** A MIPLIB {@code .solu} file: lines such as {@code =opt= p0033 3089}. */
final class SoluFile {
  private static final Pattern VALUE = Pattern.compile("=(opt|best)=\\s+(.*\\S)\\s+(\\S+)");
  private static final Pattern NO_VALUE =
      Pattern.compile("=(inf|unbd|unkn|feas|best ?dual)=\\s+\\S.*");

  private SoluFile() {}

  /** The optima and best known values, by instance name without extensions. */
  static Map<String, Optimum> read(Path file) throws IOException {
    Map<String, Optimum> optima = new HashMap<>();
    List<String> lines = ListFile.lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher entry = VALUE.matcher(line);
      if (entry.matches()) {
        optima.put(
            Instances.stem(entry.group(2)),
            new Optimum(number(entry.group(3), file, i + 1), entry.group(1).equals("opt")));
      } else if (!line.isEmpty() && !NO_VALUE.matcher(line).matches()) {
        throw new InputException(
            file,
            i + 1,
            "expected '=opt= NAME VALUE', '=best= NAME VALUE', '=inf= NAME' or the like");
      }
    }
    return optima;
  }

  private static double number(String text, Path file, int line) throws InputException {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(file, line, "'" + text + "' is not a number");
    }
  }
}
