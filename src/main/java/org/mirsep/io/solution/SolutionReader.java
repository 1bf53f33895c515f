package org.mirsep.io.solution;

import java.nio.file.Path;
import java.util.List;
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

  /** With the pattern of its first line. */
  private record Layout(String opening, Parser parser) {}

  private static final Layout CPLEX = new Layout("<(\\?xml|CPLEXSolution).*", CplexLayout::read);
  private static final Layout PAIRS = new Layout("(?s).*", PairLayout::read);
  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout("Model status", HighsLayouts::raw),
          new Layout("Columns", HighsLayouts::pretty),
          new Layout("\\d+ \\d+ : Number of columns.*", HighsLayouts::old),
          new Layout("c Problem:.*", GlpkLayouts::raw),
          new Layout("Problem:.*", GlpkLayouts::pretty),
          new Layout(".* - objective value .*", CbcLayouts::table),
          new Layout("name,solution", CbcLayouts::csv),
          CPLEX,
          PAIRS);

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
      layout(file, lines).parser().read(draft);
      lines.drain("");
      return draft.values();
    }
  }

  /** Whether SCIP's own reader knows the file's layout. */
  public static boolean isKnownToScip(InputFile file) throws InputException {
    try (LineReader lines = new LineReader(file)) {
      return List.of(PAIRS, CPLEX).contains(layout(file, lines));
    }
  }

  private static Layout layout(InputFile file, LineReader lines) throws InputException {
    if (!lines.nextContent("")) {
      throw new InputException(file.path(), "no solution in the file");
    }
    String first = lines.text().strip();
    return LAYOUTS.stream().filter(one -> first.matches(one.opening())).findFirst().orElseThrow();
  }
}
