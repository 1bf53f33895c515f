package org.mirsep.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mirsep.handoff.ScipInput;
import org.mirsep.io.lp.LpParser;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.mps.MpsParser;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.io.text.Warnings;
import org.mirsep.scip.LinearPart;

/**
 * Reads a model as it is written: each number is the double nearest to its decimal, and nothing is
 * rounded, dropped or presolved.
 */
public final class ModelReader {
  private ModelReader() {}

  public static NamedModel read(Path path) throws InputException {
    return read(path, () -> false);
  }

  /**
   * Reads a model and logs what was doubtful in its file.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public static NamedModel read(Path path, BooleanSupplier cancelled) throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, cancelled)) {
      return read(file, ModelFormat.of(file), false);
    }
  }

  /** With {@code exact}, the model keeps its {@linkplain NamedModel#decimals decimals}. */
  public static NamedModel read(InputFile file, ModelFormat format, boolean exact)
      throws InputException {
    ParsedModel parsed = parse(file, format, exact);
    Warnings.log(file.path(), parsed.warnings());
    return parsed.model();
  }

  static ParsedModel parse(InputFile file, ModelFormat format, boolean exact)
      throws InputException {
    try {
      if (format.leftToScip()) {
        return new ParsedModel(throughScip(file, format), List.of());
      }
      return format.extension().equals("lp") ? parseLp(file, exact) : parseMps(file, exact);
    } catch (OutOfMemoryError e) {
      throw file.outOfMemory();
    }
  }

  private static NamedModel throughScip(InputFile file, ModelFormat format) throws InputException {
    LinearPart part = ScipInput.readByScip(file, format);
    if (part.mip().variableCount() == 0) {
      throw new InputException(file.path(), "no model in the file");
    }
    return new NamedModel(
        ModelFormat.stemOf(file.path()),
        part.mip(),
        NamedModel.DEFAULT_OBJECTIVE_NAME,
        UniqueNames.distinct(part.variableNames(), "x"),
        UniqueNames.distinct(part.rowNames(), "c"),
        part.leftOut());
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
