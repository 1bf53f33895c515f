package org.mirsep.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mirsep.io.lp.LpWriter;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.mps.MpsWriter;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.TextOutput;
import org.mirsep.io.text.Warnings;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;

/** Writes a model plus cuts at full precision, in the format that the file's extension names. */
public final class ModelWriter {
  private static final double SOLVER_TOLERANCE = 1e-6;

  private ModelWriter() {}

  /** Checks, before the work starts, that a file's name tells the format. */
  public static void checkFormat(Path path) throws InputException {
    dialect(path);
  }

  /** Checks that the file would state the user's problem, and not a relaxation of it. */
  public static void checkWhole(Path path, NamedModel model) throws InputException {
    if (!model.isKnownWhole()) {
      throw new InputException(
          path,
          "it would state another problem, without these parts of the model: "
              + model.leftOutSummary()
              + "; only those of an MPS or LP file can be written");
    }
  }

  /** Writes the file, and logs a warning if names were changed. */
  public static void write(OutputFile file, NamedModel model, List<Inequality> cuts)
      throws InputException {
    Export.Dialect dialect = dialect(file.path());
    checkWhole(file.path(), model);
    Export export = new Export(cuts.isEmpty() ? model : withRoundedBounds(model), cuts, dialect);
    file.write(stream -> write(export, dialect, stream));
    Warnings.log(file.path(), export.warnings());
  }

  public static void write(Export export, Export.Dialect dialect, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    dialect.write(export, out);
    out.flush();
  }

  /**
   * HiGHS's presolve can lose the optimum where an integer has a fractional bound. One within a
   * solver's tolerance of an integer stays, as solvers take it for that integer.
   */
  private static NamedModel withRoundedBounds(NamedModel model) {
    Mip mip = model.mip();
    double[] lower = mip.variables().lower().clone();
    double[] upper = mip.variables().upper().clone();
    for (int j = 0; j < lower.length; j++) {
      if (mip.variables().integer()[j]) {
        lower[j] = Math.max(lower[j], Math.ceil(lower[j] - SOLVER_TOLERANCE) + 0.0);
        upper[j] = Math.min(upper[j], Math.floor(upper[j] + SOLVER_TOLERANCE));
      }
    }
    return new NamedModel(
        model.name(),
        new Mip(
            mip.objective(),
            new Mip.Variables(lower, upper, mip.variables().integer()),
            mip.rows()),
        model.objectiveName(),
        model.variableNames(),
        model.rowNames(),
        model.leftOut(),
        model.remainder(),
        Optional.empty());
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
