package org.mirsep.io.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mirsep.io.model.NamedModel.INFINITE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mirsep.io.model.Remainder.Condition;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.Role;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.DecimalModel.Part;
import org.mirsep.model.Mip;

/** A model while it is read: what the MPS and LP parsers share. */
public final class ModelDraft {
  /** Stands for the objective where a row is asked for. */
  public static final int OBJECTIVE = -1;

  /** Keeps exact sums short. It is far beyond the 1074 places of the least double. */
  private static final int MOST_DECIMAL_PLACES = 5000;

  private final LineReader lines;
  private final SizeLimits limits;
  private final boolean exact;
  private final NameTable variables = new NameTable();
  private final RemainderDraft remainder = new RemainderDraft();
  private final BitSet integer = new BitSet();
  private final BitSet semiContinuous = new BitSet();
  private final BitSet switches = new BitSet();
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private final List<String> rowNames = new ArrayList<>();
  private final BitSet droppedRows = new BitSet();
  private final Entries entries;
  private final Numerals cost;
  private final Numerals lower;
  private final Numerals upper;
  private final Numerals rowLower;
  private final Numerals rowUpper;
  private final Numerals constant;
  private String name;
  private String objectiveName = NamedModel.DEFAULT_OBJECTIVE_NAME;
  private boolean maximise;
  private int products;

  /** With {@code exact}, the model keeps its decimals as written. */
  public ModelDraft(LineReader lines, SizeLimits limits, String name, boolean exact) {
    this.lines = lines;
    this.limits = limits;
    this.name = name;
    this.exact = exact;
    entries = new Entries(exact);
    cost = numerals();
    lower = numerals();
    upper = numerals();
    rowLower = numerals();
    rowUpper = numerals();
    constant = numerals();
  }

  /** An array that keeps decimals if this draft does. */
  public Numerals numerals() {
    return new Numerals(exact);
  }

  /** The number that some text spells. */
  public Numeral number(byte[] text, int from, int to) throws InputException {
    if (to - from > SizeLimits.NUMBER_BYTES) {
      throw lines.error("a number is longer than " + SizeLimits.NUMBER_BYTES + " characters");
    }
    double value = Decimals.parse(text, from, to);
    if (Double.isNaN(value)) {
      String word = new String(text, from, to - from, UTF_8);
      throw lines.error(InputException.quote(word) + " is not a number");
    }
    boolean kept = exact && Double.isFinite(value);
    return new Numeral(value, kept ? decimal(new String(text, from, to - from, ISO_8859_1)) : null);
  }

  public NameTable variables() {
    return variables;
  }

  /** Adds a continuous variable in [0, ∞). */
  public int addVariable(byte[] text, int from, int to) throws InputException {
    checkRoom(variables.size(), limits.items(), "variables");
    checkName(to - from);
    int variable = variables.add(text, from, to);
    upper.set(variable, Numeral.INFINITY);
    return variable;
  }

  /** Adds a row without sides. An empty or repeated name is replaced at the end. */
  public int addRow(String rowName) throws InputException {
    int row = rowNames.size();
    checkRoom(row, limits.items(), "rows");
    checkName(rowName.getBytes(UTF_8).length);
    rowNames.add(rowName);
    rowLower.set(row, Numeral.MINUS_INFINITY);
    rowUpper.set(row, Numeral.INFINITY);
    return row;
  }

  /** Adds to a coefficient of a row or of the objective. */
  public void addTerm(int row, int variable, Numeral value) throws InputException {
    if (row == OBJECTIVE) {
      setCost(variable, cost.get(variable).plus(value));
    } else {
      checkRoom(entries.size(), limits.nonZeros(), "non-zeros");
      checkFinite(value.value());
      entries.add(row, variable, value);
    }
  }

  public void setCost(int variable, Numeral value) throws InputException {
    checkFinite(value.value());
    cost.set(variable, value);
  }

  public void addConstant(Numeral value) throws InputException {
    checkFinite(value.value());
    constant.set(0, constant.get(0).plus(value));
  }

  /** Adds to the quadratic part of a row or of the objective. */
  public void addProduct(int row, Product product) throws InputException {
    checkRoom(products++, limits.nonZeros(), "quadratic terms");
    checkFinite(product.value());
    if (row != OBJECTIVE) {
      remainder.addToRow(row, product);
    } else if (product.value() != 0) {
      remainder.addToObjective(product);
    }
  }

  public void setLower(int variable, Numeral value) throws InputException {
    lower.set(variable, asLower(value));
  }

  public void setUpper(int variable, Numeral value) throws InputException {
    upper.set(variable, asUpper(value));
  }

  public void setRowLower(int row, Numeral value) throws InputException {
    rowLower.set(row, asLower(value));
  }

  public void setRowUpper(int row, Numeral value) throws InputException {
    rowUpper.set(row, asUpper(value));
  }

  public double upper(int variable) {
    return upper.value(variable);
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
    if (lower.get(variable).isNegative()) {
      lower.set(variable, Numeral.ZERO);
    }
    if (Numeral.ONE.minus(upper.get(variable)).isNegative()) {
      upper.set(variable, Numeral.ONE);
    }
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

  /** Lets a row apply only if a variable, which must be binary, has a value. */
  public void addIndicator(int row, int variable, double value) throws InputException {
    if (value != 0 && value != 1) {
      throw lines.error("the value of an indicator's variable must be 0 or 1");
    }
    switches.set(variable);
    remainder.addCondition(row, new Condition(variable, value == 1));
  }

  /** Makes a row a lazy constraint or a user cut. */
  public void setRole(int row, Role role) {
    remainder.setRole(row, role);
  }

  /** Adds a special ordered set of type 1 or 2, and returns its number. */
  public int addSet(String setName, int type) throws InputException {
    checkName(setName.length());
    return remainder.addSet(setName, type);
  }

  /** Adds to a set. A member whose weight is NaN comes after the one before it. */
  public void addMember(int set, int variable, double weight) {
    remainder.addMember(set, variable, weight);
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
    List<String> notes = new ArrayList<>(warnings.values());
    makeSwitchesBinary(notes);
    for (int j = semiContinuous.nextSetBit(0); j >= 0; j = semiContinuous.nextSetBit(j + 1)) {
      relaxSemiContinuous(j);
    }
    Optional<Remainder> rest =
        remainder.counts().isEmpty() ? Optional.empty() : Optional.of(finishRemainder());
    if (!remainder.objective().isEmpty()) {
      relaxQuadraticObjective();
    }
    droppedRows.or(remainder.rows());
    Mip mip = toMip();
    NamedModel model =
        new NamedModel(
            name,
            mip,
            objectiveName,
            variables.names(),
            keptRowNames(notes),
            remainder.counts(),
            rest,
            exact ? Optional.of(decimals(mip)) : Optional.empty());
    noteOddities(model, notes);
    return new ParsedModel(model, notes);
  }

  private void makeSwitchesBinary(List<String> notes) {
    boolean noted = false;
    for (int j = switches.nextSetBit(0); j >= 0; j = switches.nextSetBit(j + 1)) {
      if (!noted && !(integer.get(j) && lower.value(j) >= 0 && upper.value(j) <= 1)) {
        notes.add(
            InputException.quote(variables.name(j))
                + " switches an indicator constraint, so it is made binary, as in SCIP and Gurobi");
        noted = true;
      }
      makeBinary(j);
    }
  }

  private void relaxSemiContinuous(int j) {
    remainder.add(new Remainder.SemiContinuous(j, lower.value(j), upper.value(j)));
    if (!lower.get(j).isNegative()) {
      lower.set(j, Numeral.ZERO);
    }
    if (upper.get(j).isNegative()) {
      upper.set(j, Numeral.ZERO);
    }
  }

  private Remainder finishRemainder() {
    BitSet others = remainder.rows();
    others.flip(0, rowNames.size());
    return remainder.finish(variables.size(), constant.value(0), rowsWithout(others), rowNames);
  }

  /** Replaces the quadratic part by the best value that it can take, or by a free variable. */
  private void relaxQuadraticObjective() throws InputException {
    double sign = maximise ? -1 : 1;
    int count = variables.size();
    double least =
        QuadraticObjective.lowerBound(
            remainder.objective(), sign, lower.toArray(count), upper.toArray(count));
    if (Math.abs(least) < INFINITE) {
      addConstant(new Numeral(least, DecimalModel.shortest(least)).negateIf(maximise));
      return;
    }
    String standIn = new UniqueNames(variables.names()).claim(NamedModel.QUADRATIC_STAND_IN);
    byte[] text = standIn.getBytes(UTF_8);
    int variable = addVariable(text, 0, text.length);
    lower.set(variable, Numeral.MINUS_INFINITY);
    cost.set(variable, Numeral.ONE);
  }

  private Mip toMip() {
    int count = variables.size();
    boolean[] isInteger = new boolean[count];
    for (int j = 0; j < count; j++) {
      isInteger[j] = integer.get(j);
    }
    return new Mip(
        new Mip.Objective(maximise, cost.toArray(count), constant.value(0)),
        new Mip.Variables(lower.toArray(count), upper.toArray(count), isInteger),
        rowsWithout(droppedRows));
  }

  private Mip.Rows rowsWithout(BitSet dropped) {
    int all = rowNames.size();
    int kept = all - dropped.cardinality();
    return new Mip.Rows(
        entries.toMatrix(all, variables.size(), dropped),
        rowLower.without(dropped, all).toArray(kept),
        rowUpper.without(dropped, all).toArray(kept));
  }

  private DecimalModel decimals(Mip mip) {
    Map<Integer, BigDecimal> ofEntries = new HashMap<>();
    Map<Integer, Map<Integer, BigDecimal>> vanished = new HashMap<>();
    entries.findExceptions(mip.rows().matrix(), droppedRows, ofEntries, vanished);
    Map<Part, Map<Integer, BigDecimal>> exceptions = new EnumMap<>(Part.class);
    exceptions.put(Part.CONSTANT, constant.exceptions());
    exceptions.put(Part.COST, cost.exceptions());
    exceptions.put(Part.LOWER, lower.exceptions());
    exceptions.put(Part.UPPER, upper.exceptions());
    exceptions.put(Part.ROW_LOWER, rowLower.without(droppedRows, rowNames.size()).exceptions());
    exceptions.put(Part.ROW_UPPER, rowUpper.without(droppedRows, rowNames.size()).exceptions());
    exceptions.put(Part.ENTRY, ofEntries);
    exceptions.values().removeIf(Map::isEmpty);
    return new DecimalModel(mip, exceptions, vanished);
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
      if (lower.value(j) == 0 && upper.value(j) < 0) {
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

  private BigDecimal decimal(String text) throws InputException {
    String tooFine =
        " has too many decimal places to be read exactly; the most is " + MOST_DECIMAL_PLACES;
    try {
      BigDecimal value = new BigDecimal(text.replace('d', 'e').replace('D', 'e'));
      if (value.scale() > MOST_DECIMAL_PLACES) {
        throw lines.error(InputException.quote(text) + tooFine);
      }
      return value.signum() == 0 ? BigDecimal.ZERO : value;
    } catch (NumberFormatException e) {
      throw lines.error(InputException.quote(text) + tooFine);
    }
  }

  private Numeral asLower(Numeral bound) throws InputException {
    if (!(bound.value() < INFINITE)) {
      throw lines.error("a lower bound or side cannot be +infinity (1e20 or more)");
    }
    return bound.value() <= -INFINITE ? Numeral.MINUS_INFINITY : bound;
  }

  private Numeral asUpper(Numeral bound) throws InputException {
    if (!(bound.value() > -INFINITE)) {
      throw lines.error("an upper bound or side cannot be -infinity (-1e20 or less)");
    }
    return bound.value() >= INFINITE ? Numeral.INFINITY : bound;
  }

  private void checkFinite(double value) throws InputException {
    if (!(Math.abs(value) < INFINITE)) {
      throw lines.error("the coefficient " + value + " counts as infinite (1e20 or more)");
    }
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
