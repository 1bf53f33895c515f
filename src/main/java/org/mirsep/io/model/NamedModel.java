package org.mirsep.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.Mip;

/**
 * A model with its names, which are distinct among variables and among rows.
 *
 * @param mip the whole model if nothing is left out, else a relaxation of it
 * @param leftOut how many parts of each kind, such as "indicator", the relaxation lacks
 * @param remainder those parts, if there are any and the file was MPS or LP
 * @param decimals the numbers as written; empty if they were read from a file and not kept
 */
public record NamedModel(
    String name,
    Mip mip,
    String objectiveName,
    List<String> variableNames,
    List<String> rowNames,
    Map<String, Integer> leftOut,
    Optional<Remainder> remainder,
    Optional<DecimalModel> decimals) {
  /** SCIP and HiGHS take a bound or side of this size for infinite. */
  public static final double INFINITE = 1e20;

  public static final String DEFAULT_OBJECTIVE_NAME = "obj";

  /** Names the variable that stands for the quadratic part of an objective. */
  public static final String QUADRATIC_STAND_IN = "quadratic_objective";

  public NamedModel {
    variableNames = List.copyOf(variableNames);
    rowNames = List.copyOf(rowNames);
    leftOut = Collections.unmodifiableMap(new TreeMap<>(leftOut));
  }

  /** A model that is known only by its doubles, and by the counts of what it lacks. */
  public NamedModel(
      String name,
      Mip mip,
      String objectiveName,
      List<String> variableNames,
      List<String> rowNames,
      Map<String, Integer> leftOut) {
    this(
        name,
        mip,
        objectiveName,
        variableNames,
        rowNames,
        leftOut,
        Optional.empty(),
        Optional.of(DecimalModel.of(mip)));
  }

  /** A model with nothing left out. */
  public static NamedModel of(String name, Mip mip, List<String> variables, List<String> rows) {
    return new NamedModel(name, mip, DEFAULT_OBJECTIVE_NAME, variables, rows, Map.of());
  }

  /** Whether text can name a variable or row in a cut file. */
  public static boolean isName(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    boolean encodable = new String(bytes, UTF_8).equals(text);
    return encodable && !text.isBlank() && bytes.length <= SizeLimits.NAME_BYTES;
  }

  /** Whether a point that is feasible for {@link #mip} is feasible for the user's model. */
  public boolean complete() {
    return leftOut.isEmpty();
  }

  /** Whether all parts are known, be it in the relaxation or in the remainder. */
  public boolean isKnownWhole() {
    return complete() || remainder.isPresent();
  }

  /** The names of the file's variables, which come first among the relaxation's. */
  public List<String> ownVariableNames() {
    return variableNames.subList(
        0, remainder.map(Remainder::ownVariables).orElse(variableNames.size()));
  }

  /** One line with the sense and the counts of rows and of each type of variable. */
  public String summary() {
    int binary = 0;
    int integer = 0;
    for (int j = 0; j < mip.variableCount(); j++) {
      binary += isBinary(j) ? 1 : 0;
      integer += mip.variables().integer()[j] ? 1 : 0;
    }
    return new StringJoiner(", ", InputException.printable(name) + ": ", "")
        .add(mip.objective().maximise() ? "maximize" : "minimize")
        .add(count(mip.rowCount(), "row"))
        .add(count(mip.variableCount(), "variable") + " (" + binary + " binary")
        .add((integer - binary) + " integer")
        .add((mip.variableCount() - integer) + " continuous)")
        .add(count(mip.rows().matrix().nonZeros(), "non-zero"))
        .toString();
  }

  /** Such as "2 indicator, 1 SOS"; empty if the model is complete. */
  public String leftOutSummary() {
    StringJoiner text = new StringJoiner(", ");
    leftOut.forEach((kind, count) -> text.add(count + " " + kind));
    return text.toString();
  }

  /** Whether another model has the same names in the same order, and the same numbers. */
  public boolean sameAs(NamedModel other) {
    return variableNames.equals(other.variableNames)
        && rowNames.equals(other.rowNames)
        && ModelFingerprint.of(this).equals(ModelFingerprint.of(other));
  }

  public boolean isBinary(int variable) {
    Mip.Variables all = mip.variables();
    return all.integer()[variable] && all.lower()[variable] == 0 && all.upper()[variable] == 1;
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
