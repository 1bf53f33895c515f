package org.mirsep.scip.input;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.ModelReader;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.TemporaryFile;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.LinearPart;
import org.mirsep.scip.solve.ScipInstance;

/** Reads a model in any format: MPS and LP with our readers, the others with SCIP's. */
public final class ModelFiles {
  private ModelFiles() {}

  public static NamedModel read(Path path) throws InputException {
    return read(path, () -> false, false);
  }

  /**
   * Reads a model and logs what was doubtful in its file.
   *
   * @param exact whether the model keeps its {@linkplain NamedModel#decimals decimals}
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public static NamedModel read(Path path, BooleanSupplier cancelled, boolean exact)
      throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, cancelled)) {
      return read(file, ModelFormat.of(file), exact);
    }
  }

  static NamedModel read(InputFile file, ModelFormat format, boolean exact) throws InputException {
    try {
      return format.leftToScip()
          ? throughScip(file, format)
          : ModelReader.read(file, format, exact);
    } catch (OutOfMemoryError e) {
      throw file.outOfMemory();
    }
  }

  private static NamedModel throughScip(InputFile file, ModelFormat format) throws InputException {
    LinearPart part = linearPart(file, format);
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

  private static LinearPart linearPart(InputFile file, ModelFormat format) throws InputException {
    try (TemporaryFile clean = CleanCopy.of(file, format)) {
      return ScipThread.READING
          .run(() -> linearPart(clean.path(), file.path()), file::isCancelled)
          .orElseThrow(file::cancellation);
    }
  }

  private static LinearPart linearPart(Path clean, Path original) throws InputException {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      if (scip.readerCrashesOn(clean)) {
        throw new InputException(
            original, "SCIP's reader would crash on it; it is nested too deeply, or malformed");
      }
      readWithScip(scip, clean, original);
      return scip.linearPart();
    }
  }

  /** Messages name the original, and not the copy that SCIP reads. */
  static void readWithScip(ScipInstance scip, Path clean, Path original) throws InputException {
    try {
      scip.read(clean);
    } catch (ScipException e) {
      String cause = String.valueOf(e.getMessage());
      throw new InputException(original, cause.replace(clean.toString(), original.toString()));
    }
  }
}
