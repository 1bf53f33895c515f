package org.mirsep.io;

import org.mirsep.io.lp.LpParser;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.mps.MpsParser;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.Warnings;

/**
 * Reads a model as it is written: each number is the double nearest to its decimal, and nothing is
 * rounded, dropped or presolved.
 */
public final class ModelReader {
  private ModelReader() {}

  /**
   * Reads an MPS or LP file and logs what was doubtful in it.
   *
   * @param exact whether the model keeps its {@linkplain NamedModel#decimals decimals}
   */
  public static NamedModel read(InputFile file, ModelFormat format, boolean exact)
      throws InputException {
    ParsedModel parsed = parse(file, format, exact);
    Warnings.log(file.path(), parsed.warnings());
    return parsed.model();
  }

  static ParsedModel parse(InputFile file, ModelFormat format, boolean exact)
      throws InputException {
    return format.equals(ModelFormat.LP) ? parseLp(file, exact) : parseMps(file, exact);
  }

  private static ParsedModel parseLp(InputFile file, boolean exact) throws InputException {
    try (LineReader lines = new LineReader(file)) {
      return new LpParser(lines, draft(file, lines, exact)).parse();
    }
  }

  /** Tries the free format, then the fixed one; of two errors, the later is the true one. */
  private static ParsedModel parseMps(InputFile file, boolean exact) throws InputException {
    try {
      return parseMps(file, exact, false);
    } catch (InputException free) {
      if (free.line() == 0) {
        throw free;
      }
      try {
        return parseMps(file, exact, true);
      } catch (InputException fixed) {
        throw fixed.line() > free.line() ? fixed : free;
      }
    }
  }

  private static ParsedModel parseMps(InputFile file, boolean exact, boolean fixed)
      throws InputException {
    try (LineReader lines = new LineReader(file)) {
      return new MpsParser(lines, draft(file, lines, exact), fixed).parse();
    }
  }

  private static ModelDraft draft(InputFile file, LineReader lines, boolean exact) {
    return new ModelDraft(lines, file.limits(), ModelFormat.stemOf(file.path()), exact);
  }
}
