package org.mirsep.handoff;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.ModelReader;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.SizeLimits;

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
      return ModelReader.read(file, ModelFormat.of(file), exact);
    }
  }
}
