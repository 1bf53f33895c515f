package org.mirsep.io.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mirsep.io.model.NamedModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.Mip;

/** A model while it is read: what the MPS and LP parsers share. */
public final class ModelDraft {
  /** Names the free variable that replaces a quadratic objective with no known bound. */
  public static final String QUADRATIC_STAND_IN = "quadratic_objective";

  private final LineReader lines;
  private final SizeLimits limits;
  private final NameTable variables = new NameTable();
  private final Entries entries = new Entries();
  private final QuadraticObjective quadratic = new QuadraticObjective();
  private final BitSet integer = new BitSet();
  private final BitSet semiContinuous = new BitSet();
  private final Map<String, Integer> leftOut = new HashMap<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private final List<String> rowNames = new ArrayList<>();
  private final BitSet droppedRows = new BitSet();
  private double[] cost = new double[16];
  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private double[] rowLower = new double[16];
  private double[] rowUpper = new double[16];
  private String name;
  private String objectiveName = NamedModel.DEFAULT_OBJECTIVE_NAME;
  private boolean maximise;
  private double constant;

  public ModelDraft(LineReader lines, SizeLimits limits, String name) {
    this.lines = lines;
    this.limits = limits;
    this.name = name;
  }

  public NameTable variables() {
    return variables;
  }

  /** Adds a continuous variable in [0, ∞). */
  public int addVariable(byte[] text, int from, int to) throws InputException {
    checkRoom(variables.size(), limits.items(), "variables");
    checkName(to - from);
    int variable = variables.add(text, from, to);
    if (variable == cost.length) {
      cost = Arrays.copyOf(cost, 2 * variable);
      lower = Arrays.copyOf(lower, 2 * variable);
      upper = Arrays.copyOf(upper, 2 * variable);
    }
    upper[variable] = POSITIVE_INFINITY;
    return variable;
  }

  /** Adds a row without sides. An empty or repeated name is replaced at the end. */
  public int addRow(String rowName) throws InputException {
    int row = rowNames.size();
    checkRoom(row, limits.items(), "rows");
    checkName(rowName.getBytes(UTF_8).length);
    if (row == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * row);
      rowUpper = Arrays.copyOf(rowUpper, 2 * row);
    }
    rowNames.add(rowName);
    rowLower[row] = NEGATIVE_INFINITY;
    rowUpper[row] = POSITIVE_INFINITY;
    return row;
  }

  /** Adds to a coefficient of the matrix. */
  public void addEntry(int row, int variable, double value) throws InputException {
    checkRoom(entries.size(), limits.nonZeros(), "non-zeros");
    entries.add(row, variable, finite(value));
  }

  public void setCost(int variable, double value) throws InputException {
    cost[variable] = finite(value);
  }

  public double cost(int variable) {
    return cost[variable];
  }

  public void addConstant(double value) throws InputException {
    constant += finite(value);
  }

  /** Adds {@code value · first · second} to the objective. */
  public void addProduct(int first, int second, double value) throws InputException {
    checkRoom(quadratic.size(), limits.nonZeros(), "quadratic terms");
    quadratic.add(first, second, finite(value));
  }

  public void setLower(int variable, double value) throws InputException {
    lower[variable] = asLower(value);
  }

  public void setUpper(int variable, double value) throws InputException {
    upper[variable] = asUpper(value);
  }

  public void setRowLower(int row, double value) throws InputException {
    rowLower[row] = asLower(value);
  }

  public void setRowUpper(int row, double value) throws InputException {
    rowUpper[row] = asUpper(value);
  }

  public double upper(int variable) {
    return upper[variable];
  }

  public boolean isInteger(int variable) {
    return integer.get(variable);
  }

  public void makeInteger(int variable) {
    integer.set(variable);
  }

  /** Makes a variable integer, and cuts its bounds down to [0, 1]. */
  public void makeBinary(int variable) {
    integer.set(variable);
    lower[variable] = Math.max(lower[variable], 0);
    upper[variable] = Math.min(upper[variable], 1);
  }

  /** Lets a variable be zero besides its bounds. */
  public void makeSemiContinuous(int variable) {
    semiContinuous.set(variable);
  }

  public void setName(String value) {
    name = value;
  }

  public void setObjectiveName(String value) throws InputException {
    checkName(value.length());
    objectiveName = value;
  }

  public void setMaximise(boolean value) {
    maximise = value;
  }

  /** Counts a part of the model that the relaxation lacks. */
  public void leaveOut(String kind) {
    leftOut.merge(kind, 1, Integer::sum);
  }

  /** Keeps a row out of the relaxation, and counts it once. */
  public void leaveOutRow(int row, String kind) {
    if (!droppedRows.get(row)) {
      leaveOut(kind);
      dropRow(row);
    }
  }

  /** Removes a row that constrains nothing. */
  public void dropRow(int row) {
    droppedRows.set(row);
  }

  /** Warns of the current line, unless the same was said of an earlier one. */
  public void warn(String message) {
    if (!warnings.containsKey(message)) {
      warnings.put(message, "line " + lines.number() + ": " + message);
    }
  }

  /** The model and the warnings. The draft is of no use afterwards. */
  public ParsedModel finish() throws InputException {
    for (int j = semiContinuous.nextSetBit(0); j >= 0; j = semiContinuous.nextSetBit(j + 1)) {
      lower[j] = Math.min(lower[j], 0);
      upper[j] = Math.max(upper[j], 0);
      leaveOut("semi-continuous");
    }
    if (quadratic.size() > 0) {
      relaxQuadraticObjective();
    }
    List<String> notes = new ArrayList<>(warnings.values());
    List<String> variableNames = variables.names();
    Mip mip = toMip();
    NamedModel model =
        new NamedModel(name, mip, objectiveName, variableNames, keptRowNames(notes), leftOut);
    noteOddities(model, notes);
    return new ParsedModel(model, notes);
  }

  /** Replaces the quadratic part by the best value that it can take, or by a free variable. */
  private void relaxQuadraticObjective() throws InputException {
    leaveOut("quadratic objective");
    double sign = maximise ? -1 : 1;
    double least = quadratic.lowerBound(sign, variables.size(), lower, upper);
    if (Math.abs(least) < INFINITE) {
      constant += sign * least;
      return;
    }
    String standIn = new UniqueNames(variables.names()).claim(QUADRATIC_STAND_IN);
    byte[] text = standIn.getBytes(UTF_8);
    int variable = addVariable(text, 0, text.length);
    lower[variable] = NEGATIVE_INFINITY;
    cost[variable] = 1;
  }

  private Mip toMip() {
    int count = variables.size();
    boolean[] isInteger = new boolean[count];
    for (int j = 0; j < count; j++) {
      isInteger[j] = integer.get(j);
    }
    return new Mip(
        new Mip.Objective(maximise, Arrays.copyOf(cost, count), constant),
        new Mip.Variables(Arrays.copyOf(lower, count), Arrays.copyOf(upper, count), isInteger),
        new Mip.Rows(
            entries.toMatrix(rowNames.size(), count, droppedRows), kept(rowLower), kept(rowUpper)));
  }

  private double[] kept(double[] sides) {
    double[] kept = new double[rowNames.size() - droppedRows.cardinality()];
    for (int k = 0, row = -1; k < kept.length; k++) {
      row = droppedRows.nextClearBit(row + 1);
      kept[k] = sides[row];
    }
    return kept;
  }

  private List<String> keptRowNames(List<String> notes) {
    List<String> kept = new ArrayList<>();
    for (int row = 0; row < rowNames.size(); row++) {
      if (!droppedRows.get(row)) {
        kept.add(rowNames.get(row));
      }
    }
    List<String> distinct = UniqueNames.distinct(kept, "c");
    for (int row = 0; row < kept.size(); row++) {
      if (!kept.get(row).isEmpty() && !kept.get(row).equals(distinct.get(row))) {
        notes.add("rows share names; one is now " + InputException.quote(distinct.get(row)));
        break;
      }
    }
    return distinct;
  }

  private void noteOddities(NamedModel model, List<String> notes) {
    for (int j = 0; j < variables.size(); j++) {
      if (lower[j] == 0 && upper[j] < 0) {
        notes.add(
            InputException.quote(variables.name(j))
                + " has a negative upper bound and keeps the lower bound 0, as in SCIP and HiGHS,"
                + " so the model is infeasible; give it a lower bound");
        break;
      }
    }
    if (lines.guessedCodePage() && !(isAscii(model.variableNames()) && isAscii(rowNames))) {
      notes.add("the file is not UTF-8; its names are shown as Windows-1252");
    }
  }

  private static boolean isAscii(List<String> names) {
    return names.stream().allMatch(text -> text.chars().allMatch(c -> c <= Byte.MAX_VALUE));
  }

  private double asLower(double value) throws InputException {
    if (!(value < INFINITE)) {
      throw lines.error("a lower bound or side cannot be +infinity (1e20 or more)");
    }
    return value <= -INFINITE ? NEGATIVE_INFINITY : value + 0.0;
  }

  private double asUpper(double value) throws InputException {
    if (!(value > -INFINITE)) {
      throw lines.error("an upper bound or side cannot be -infinity (-1e20 or less)");
    }
    return value >= INFINITE ? POSITIVE_INFINITY : value + 0.0;
  }

  private double finite(double value) throws InputException {
    if (!(Math.abs(value) < INFINITE)) {
      throw lines.error("the coefficient " + value + " counts as infinite (1e20 or more)");
    }
    return value + 0.0;
  }

  private void checkRoom(int count, int limit, String what) throws InputException {
    if (count >= limit) {
      throw lines.error("the model has more than the limit of " + limit + " " + what);
    }
  }

  private void checkName(int length) throws InputException {
    if (length > SizeLimits.NAME_BYTES) {
      throw lines.error("a name is longer than the limit of " + SizeLimits.NAME_BYTES + " bytes");
    }
  }
}
