package org.mirsep.handoff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.ModelReader;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.mps.MpsWriter;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.TemporaryFile;
import org.mirsep.io.text.Warnings;
import org.mirsep.scip.LinearPart;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipInstance;
import org.mirsep.scip.ScipLibrary;

/**
 * A checked, clean, temporary copy of a user's file, which SCIP's own readers get right. Closing
 * deletes it.
 */
public final class ScipInput implements AutoCloseable {
  private final TemporaryFile copy;
  private final Optional<NamedModel> model;

  private ScipInput(TemporaryFile copy, Optional<NamedModel> model) {
    this.copy = copy;
    this.model = model;
  }

  /**
   * A copy of a model file. From it SCIP gets the model that {@link ModelReader} gets from the
   * original, with whatever that leaves out.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public static ScipInput model(Path path, BooleanSupplier cancelled) throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, cancelled)) {
      ModelFormat format = ModelFormat.of(file);
      NamedModel model = ModelReader.read(file, format, false);
      if (model.complete() && !format.leftToScip()) {
        return new ScipInput(asMps(path, model), Optional.of(model));
      }
      if (!format.leftToScip()) {
        ScipAgreement.check(path, model, readByScip(file, format));
      }
      return new ScipInput(cleanCopy(file, format), Optional.of(model));
    }
  }

  /** A copy of a settings file whose syntax is checked. {@link SettingsFile} checks values too. */
  public static ScipInput settings(Path path) throws InputException {
    return new ScipInput(SettingsFile.read(path).cleanCopy(), Optional.empty());
  }

  /** An ASCII name, with the extension that selects SCIP's reader. */
  public Path path() {
    return copy.path();
  }

  /** The model; empty for a settings file. */
  public Optional<NamedModel> model() {
    return model;
  }

  @Override
  public void close() {
    copy.close();
  }

  /** What SCIP's reader makes of a clean copy. */
  public static LinearPart readByScip(InputFile file, ModelFormat format) throws InputException {
    try (TemporaryFile clean = cleanCopy(file, format);
        ScipInstance scip = ScipLibrary.load().newInstance(ScipInstance.Output.NONE)) {
      try {
        scip.read(clean.path());
      } catch (ScipException e) {
        String cause = String.valueOf(e.getMessage());
        throw new InputException(
            file.path(), cause.replace(clean.path().toString(), file.path().toString()));
      }
      return scip.linearPart();
    }
  }

  private static TemporaryFile asMps(Path path, NamedModel model) throws InputException {
    MpsWriter writer = MpsWriter.forScip();
    Export export = new Export(model, List.of(), writer);
    Warnings.log(path, export.warnings());
    return TemporaryFile.copyOf(path, "mps", stream -> ModelWriter.write(export, writer, stream));
  }

  private static TemporaryFile cleanCopy(InputFile file, ModelFormat format) throws InputException {
    return TemporaryFile.copyOf(
        file.path(),
        format.extension(),
        stream -> {
          if (format.mayBeBinary()) {
            try (InputFile.Chunks bytes = file.bytes()) {
              bytes.copyTo(stream);
            }
          } else {
            copyLines(file, format, stream);
          }
        });
  }

  /** Keeps the line numbers, so that SCIP's messages fit the original. */
  private static void copyLines(InputFile file, ModelFormat format, OutputStream stream)
      throws IOException {
    try (LineReader lines = new LineReader(file)) {
      String closing = format.closingLine();
      boolean closed = closing.isEmpty();
      long written = 0;
      while (lines.nextContent("")) {
        for (written++; written < lines.number(); written++) {
          stream.write('\n');
        }
        stream.write(lines.bytes(), lines.start(), lines.end() - lines.start());
        stream.write('\n');
        closed = closed || lines.text().strip().equalsIgnoreCase(closing);
      }
      if (written == 0) {
        throw new InputException(file.path(), "the file is empty");
      }
      if (!closed) {
        throw lines.error("no " + closing + " line; the file is cut short");
      }
    }
  }
}
