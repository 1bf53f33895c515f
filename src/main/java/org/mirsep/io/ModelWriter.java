package org.mirsep.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.mirsep.io.lp.LpWriter;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.mps.MpsWriter;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.TextOutput;
import org.mirsep.io.text.Warnings;
import org.mirsep.model.Inequality;

/** Writes a model plus cuts at full precision, in the format that the file's extension names. */
public final class ModelWriter {
  private ModelWriter() {}

  /** Checks, before the work starts, that a file's name tells the format. */
  public static void checkFormat(Path path) throws InputException {
    dialect(path);
  }

  /** Writes the file, and logs a warning if names were changed or parts left out. */
  public static void write(OutputFile file, NamedModel model, List<Inequality> cuts)
      throws InputException {
    Export.Dialect dialect = dialect(file.path());
    Export export = new Export(model, cuts, dialect);
    file.write(stream -> write(export, dialect, stream));
    Warnings.log(file.path(), export.warnings());
  }

  public static void write(Export export, Export.Dialect dialect, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    dialect.write(export, out);
    out.flush();
  }

  private static Export.Dialect dialect(Path path) throws InputException {
    return switch (ModelFormat.extensionOf(path)) {
      case "mps" -> MpsWriter.portable();
      case "lp" -> new LpWriter();
      default ->
          throw new InputException(path, "the name must end in .mps, .lp, .mps.gz or .lp.gz");
    };
  }
}
