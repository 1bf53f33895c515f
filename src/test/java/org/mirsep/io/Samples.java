package org.mirsep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.function.Executable;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** One model in two formats, and ways to look at what was read. */
public final class Samples {
  public static final double OPTIMUM = 27;

  public static final String LP =
      """
      \\ A bakery
      Maximize
       gain: 7 bread + 5 crêpes + 1
      Subject To
       flour: 4 bread + 3 crêpes <= 15.5
       oven: 2 bread + crêpes <= 7.5
      General
       bread crêpes
      End
      """;

  public static final String MPS =
      """
      * A bakery
      NAME bakery
      OBJSENSE
       MAX
      ROWS
       N gain
       L flour
       L oven
      COLUMNS
       M 'MARKER' 'INTORG'
       bread gain 7 flour 4
       bread oven 2
       crêpes gain 5 flour 3
       crêpes oven 1
       M 'MARKER' 'INTEND'
      RHS
       B gain -1 flour 15.5
       B oven 7.5
      BOUNDS
       PL B bread
       PL B crêpes
      ENDATA
      """;

  public static final String DESCRIPTION =
      """
      max 7 bread 5 crêpes 1
      flour: 4 bread 3 crêpes [-inf, 15.5]
      oven: 2 bread 1 crêpes [-inf, 7.5]
      bread int [0, inf]
      crêpes int [0, inf]
      """;

  private Samples() {}

  public static ParsedModel parse(Path file, SizeLimits limits) throws InputException {
    try (InputFile input = new InputFile(file, limits, () -> false)) {
      return ModelReader.parse(input, ModelFormat.of(input), false);
    }
  }

  public static ParsedModel parse(Path folder, String text) throws IOException {
    return parse(Files.writeString(folder.resolve("model"), text), SizeLimits.DEFAULT);
  }

  /** Checks that an action fails with one line that holds the given text. */
  public static void assertRefused(String expected, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(expected), message);
    assertEquals(1, message.lines().count(), message);
  }

  /** The optimum that SCIP finds in a file as it is. */
  public static double solve(Path file) {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      scip.read(file);
      return scip.solve(Stop.never()).primalBound();
    }
  }

  /** The objective, each row and each variable, a line each. */
  public static String describe(NamedModel model) {
    Mip mip = model.mip();
    StringJoiner text = new StringJoiner("\n", "", "\n");
    text.add(
        (mip.objective().maximise() ? "max " : "min ")
            + terms(model, SparseVector.ofDense(mip.objective().cost()))
            + number(mip.objective().constant()));
    for (int i = 0; i < mip.rowCount(); i++) {
      String sides = range(mip.rows().lower()[i], mip.rows().upper()[i]);
      text.add(model.rowNames().get(i) + ": " + terms(model, mip.rows().matrix().line(i)) + sides);
    }
    for (int j = 0; j < mip.variableCount(); j++) {
      text.add(
          model.variableNames().get(j)
              + (mip.variables().integer()[j] ? " int " : " ")
              + range(mip.variables().lower()[j], mip.variables().upper()[j]));
    }
    return text.toString();
  }

  private static String terms(NamedModel model, SparseVector terms) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < terms.size(); k++) {
      text.append(number(terms.value()[k])).append(' ');
      text.append(model.variableNames().get(terms.index()[k])).append(' ');
    }
    return text.toString();
  }

  private static String range(double lower, double upper) {
    return "[" + number(lower) + ", " + number(upper) + "]";
  }

  private static String number(double value) {
    return Double.toString(value + 0.0).replace("Infinity", "inf").replaceFirst("\\.0$", "");
  }
}
