package org.mirsep.io;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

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
      return logged(path, parse(file, ModelFormat.of(file)));
    }
  }

  static NamedModel logged(Path path, ParsedModel parsed) {
    for (String warning : parsed.warnings()) {
      LoggerFactory.getLogger(ModelReader.class)
          .warn("{}", InputException.printable(path + ": " + warning));
    }
    return parsed.model();
  }

  static ParsedModel parse(InputFile file, ModelFormat format) throws InputException {
    try {
      if (format.leftToScip()) {
        throw new InputException(file.path(), "only MPS and LP files can be read");
      }
      return format.extension().equals("lp") ? parseLp(file) : parseMps(file);
    } catch (OutOfMemoryError e) {
      throw file.outOfMemory();
    }
  }

  private static ParsedModel parseLp(InputFile file) throws InputException {
    try (LineReader lines = new LineReader(file)) {
      return new LpParser(lines, draft(file, lines)).parse();
    }
  }

  /** Tries the free format, then the fixed one; of two errors, the later is the true one. */
  private static ParsedModel parseMps(InputFile file) throws InputException {
    try {
      return parseMps(file, false);
    } catch (InputException free) {
      if (free.line() == 0) {
        throw free;
      }
      try {
        return parseMps(file, true);
      } catch (InputException fixed) {
        throw fixed.line() > free.line() ? fixed : free;
      }
    }
  }

  private static ParsedModel parseMps(InputFile file, boolean fixed) throws InputException {
    try (LineReader lines = new LineReader(file)) {
      return new MpsParser(lines, draft(file, lines), fixed).parse();
    }
  }

  private static ModelDraft draft(InputFile file, LineReader lines) {
    return new ModelDraft(lines, file.limits(), ModelFormat.stemOf(file.path()));
  }
}
