package org.mirsep.io.solution;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;

/** Reads a solution in the layout of any common solver, which its first line tells. */
public final class SolutionReader {
  /** Reads on from the first line, which is the current one. */
  @FunctionalInterface
  private interface Parser {
    void read(SolutionDraft draft) throws InputException;
  }

  private enum Layout {
    HIGHS_RAW("Model status", HighsLayouts::raw),
    HIGHS_PRETTY("Columns", HighsLayouts::pretty),
    HIGHS_OLD("\\d+ \\d+ : Number of columns.*", HighsLayouts::old),
    GLPK_RAW("c Problem:.*", GlpkLayouts::raw),
    GLPK_PRETTY("Problem:.*", GlpkLayouts::pretty),
    CBC(".* - objective value .*", CbcLayouts::table),
    CBC_CSV("name,solution", CbcLayouts::csv),
    CPLEX("<(\\?xml|CPLEXSolution).*", CplexLayout::read),
    PAIRS("(?s).*", PairLayout::read);

    private final Pattern opening;
    private final Parser parser;

    Layout(String opening, Parser parser) {
      this.opening = Pattern.compile(opening);
      this.parser = parser;
    }

    static Layout of(InputFile file, LineReader lines) throws InputException {
      if (!lines.nextContent("")) {
        throw new InputException(file.path(), "no solution in the file");
      }
      String first = lines.text().strip();
      return Stream.of(values())
          .filter(layout -> layout.opening.matcher(first).matches())
          .findFirst()
          .orElseThrow();
    }
  }

  private SolutionReader() {}

  /** Returns a value for each of the variables: zero for one that the file does not list. */
  public static double[] read(Path path, List<String> variables) throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, () -> false)) {
      return read(file, variables);
    }
  }

  public static double[] read(InputFile file, List<String> variables) throws InputException {
    try (LineReader lines = new LineReader(file)) {
      SolutionDraft draft = new SolutionDraft(lines, variables);
      Layout.of(file, lines).parser.read(draft);
      lines.drain("");
      return draft.values();
    }
  }

  /** Whether SCIP's own reader knows the file's layout. */
  public static boolean isKnownToScip(InputFile file) throws InputException {
    try (LineReader lines = new LineReader(file)) {
      Layout layout = Layout.of(file, lines);
      return layout == Layout.PAIRS || layout == Layout.CPLEX;
    }
  }
}
