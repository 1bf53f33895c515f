package org.mirsep.scip.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.mps.MpsWriter;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.TemporaryFile;
import org.mirsep.io.text.Warnings;
import org.mirsep.scip.solve.ScipInstance;

/**
 * Gives SCIP a user's file. Of an MPS or LP file it gets the model that we read, with the parts
 * that the relaxation lacks, and never the user's text. SCIP's first variables are then the
 * {@linkplain NamedModel#ownVariableNames model's own}, in their order; auxiliary ones may follow.
 */
public final class ScipInput implements AutoCloseable {
  private final TemporaryFile copy;

  private ScipInput(TemporaryFile copy) {
    this.copy = copy;
  }

  /** Reads a model in any format, and replaces SCIP's problem by the whole of it. */
  public static NamedModel load(ScipInstance scip, Path path, BooleanSupplier cancelled)
      throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, cancelled)) {
      ModelFormat format = ModelFormat.of(file);
      NamedModel model = ModelFiles.read(file, format, false);
      if (model.isKnownWhole()) {
        load(scip, model);
      } else {
        try (TemporaryFile copy = CleanCopy.of(file, format)) {
          scip.read(copy.path());
        }
      }
      return model;
    }
  }

  /**
   * Replaces SCIP's problem by the whole of a model.
   *
   * @throws IllegalArgumentException if the model lacks parts that only SCIP's readers know
   */
  public static void load(ScipInstance scip, NamedModel model) throws InputException {
    if (!model.isKnownWhole()) {
      throw new IllegalArgumentException(
          "the model lacks parts of its file (" + model.leftOutSummary() + "); use 'mirsep solve'");
    }
    if (model.complete()) {
      scip.load(model.mip(), model.name(), model.variableNames(), model.rowNames());
      return;
    }
    try (TemporaryFile copy = asMps(Path.of("model"), model, false)) {
      scip.read(copy.path());
    }
  }

  /** A temporary copy of a model file, for SCIP's shell. */
  public static ScipInput model(Path path, BooleanSupplier cancelled) throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, cancelled)) {
      ModelFormat format = ModelFormat.of(file);
      NamedModel model = ModelFiles.read(file, format, false);
      return new ScipInput(copy(file, format, model));
    }
  }

  /** A copy of a settings file whose syntax is checked. {@link SettingsFile} checks values too. */
  public static ScipInput settings(SettingsFile settings) throws InputException {
    return new ScipInput(settings.cleanCopy());
  }

  /**
   * Replaces SCIP's problem as its shell's {@code read} would, but keeps all names where it can.
   */
  public static void read(ScipInstance scip, Path path) throws InputException {
    try (InputFile file = new InputFile(path, SizeLimits.DEFAULT, () -> false)) {
      ModelFormat format = ModelFormat.of(file);
      NamedModel model = ModelFiles.read(file, format, false);
      MpsWriter writer = MpsWriter.forScip();
      if (model.complete()
          && !format.leftToScip()
          && model.variableNames().stream().anyMatch(name -> !writer.fit(name).equals(name))) {
        load(scip, model);
        return;
      }
      try (TemporaryFile copy = copy(file, format, model)) {
        scip.read(copy.path());
      }
    }
  }

  /** An ASCII name, with the extension that selects SCIP's reader. */
  public Path path() {
    return copy.path();
  }

  /** Deletes the copy. */
  @Override
  public void close() {
    copy.close();
  }

  private static TemporaryFile copy(InputFile file, ModelFormat format, NamedModel model)
      throws InputException {
    return format.leftToScip() ? CleanCopy.of(file, format) : asMps(file.path(), model, true);
  }

  /** With {@code shown}, the user will see SCIP's names, and so is told of changed ones. */
  private static TemporaryFile asMps(Path path, NamedModel model, boolean shown)
      throws InputException {
    MpsWriter writer = MpsWriter.forScip();
    Export export = new Export(model, List.of(), writer);
    Warnings.log(path, shown ? export.warnings() : List.of());
    return TemporaryFile.copyOf(path, "mps", stream -> ModelWriter.write(export, writer, stream));
  }
}
