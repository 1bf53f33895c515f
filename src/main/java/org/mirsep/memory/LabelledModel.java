package org.mirsep.memory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The model of a search, with what identifies its variables and rows from one model to the next.
 *
 * <p>The user's <em>variables</em> are known by name. Each is a multiple of one <em>column</em> of
 * the model plus a constant, or presolve has removed it. A row is known by a <em>mark</em> of three
 * keys: its name, one of its variables, and its pattern of variables and signs.
 */
public final class LabelledModel {
  /** The keys in a row's mark. */
  static final int MARK = 3;

  private final Mip mip;
  private final long[] variableKeys;
  private final int[] columns;
  private final double[] factors;
  private final Keys variables;
  private final int[] variableOf;
  private final long[] rowKeys;
  private final long[] anchors;
  private final long[] patterns;
  private final Keys rowsByName;
  private final Keys rowsByPattern;

  /**
   * The user's variables in a presolved model.
   *
   * @param columns by variable; −1 for one that is no multiple of a column
   * @param factors by variable: its change when its column grows by 1
   */
  public record Variables(List<String> names, int[] columns, double[] factors) {
    /** Each is the column of its own number. */
    public static Variables asWritten(List<String> names) {
      double[] ones = new double[names.size()];
      Arrays.fill(ones, 1);
      return new Variables(names, IntStream.range(0, ones.length).toArray(), ones);
    }
  }

  /** A model as the user wrote it. */
  public static LabelledModel of(Mip mip, List<String> variableNames, List<String> rowNames) {
    return new LabelledModel(mip, Variables.asWritten(variableNames), rowNames);
  }

  public LabelledModel(Mip mip, Variables user, List<String> rowNames) {
    this.mip = mip;
    variableKeys = Keys.ofNames(user.names());
    columns = user.columns();
    factors = user.factors();
    variables = Keys.of(variableKeys);
    variableOf = new int[mip.variableCount()];
    Arrays.fill(variableOf, -1);
    for (int v = columns.length - 1; v >= 0; v--) {
      if (columns[v] >= 0 && (variableOf[columns[v]] < 0 || Math.abs(factors[v]) == 1)) {
        variableOf[columns[v]] = v;
      }
    }
    rowKeys = Keys.ofNames(rowNames);
    anchors = new long[mip.rowCount()];
    patterns = new long[mip.rowCount()];
    for (int i = 0; i < anchors.length; i++) {
      describeRow(i);
    }
    rowsByName = Keys.of(rowKeys);
    rowsByPattern = Keys.of(patterns);
  }

  /** The anchor is the least key. Signs count as in a row with a lower side, or as the anchor's. */
  private void describeRow(int row) {
    SparseMatrix matrix = mip.rows().matrix();
    long anchor = Long.MAX_VALUE;
    boolean anchorRises = true;
    long asWritten = 0;
    long negated = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      int column = matrix.index()[k];
      if (isNamed(column)) {
        long key = key(column);
        boolean rises = matrix.value()[k] * factor(column) > 0;
        asWritten += rises ? key : Keys.mix(key);
        negated += rises ? Keys.mix(key) : key;
        anchorRises = key < anchor ? rises : anchorRises;
        anchor = Math.min(anchor, key);
      }
    }
    boolean hasLower = Double.isFinite(mip.rows().lower()[row]);
    boolean twoSided = hasLower && Double.isFinite(mip.rows().upper()[row]);
    anchors[row] = anchor;
    patterns[row] = (twoSided ? anchorRises : hasLower) ? asWritten : negated;
  }

  Mip mip() {
    return mip;
  }

  /** Whether one of the user's variables stands for the column. */
  boolean isNamed(int column) {
    return variableOf[column] >= 0;
  }

  /** That variable's key. */
  long key(int column) {
    return variableKeys[variableOf[column]];
  }

  /** That variable's factor. */
  double factor(int column) {
    return factors[variableOf[column]];
  }

  /** The user's variable with a key, or −1. */
  int variable(long key) {
    return variables.find(key);
  }

  /** The column of one of the user's variables, or −1 for that number or a removed variable. */
  int columnOf(int variable) {
    return variable < 0 ? -1 : columns[variable];
  }

  int userVariables() {
    return variableKeys.length;
  }

  long keyOf(int variable) {
    return variableKeys[variable];
  }

  /** Whether one of the user's variables stands for a column that is. */
  boolean isContinuous(int variable) {
    return columns[variable] >= 0 && !mip.variables().integer()[columns[variable]];
  }

  double factorOf(int variable) {
    return factors[variable];
  }

  /** The marks of some rows, one after the other. */
  long[] marks(int[] rows) {
    long[] marks = new long[MARK * rows.length];
    for (int k = 0; k < rows.length; k++) {
      marks[MARK * k] = rowKeys[rows[k]];
      marks[MARK * k + 1] = anchors[rows[k]];
      marks[MARK * k + 2] = patterns[rows[k]];
    }
    return marks;
  }

  /**
   * The row with the k-th of some marks, or −1. A name alone does not do, since names such as
   * {@code c17} recur in unrelated models, and shift when a row is added.
   */
  int row(long[] marks, int k) {
    int named = rowsByName.find(marks[MARK * k]);
    long pattern = marks[MARK * k + 2];
    if (named >= 0 && patterns[named] == pattern) {
      return named;
    }
    int alike = rowsByPattern.find(pattern);
    return alike < 0 && named >= 0 && mayHold(named, marks[MARK * k + 1]) ? named : alike;
  }

  private boolean mayHold(int row, long anchor) {
    int column = columnOf(variable(anchor));
    SparseMatrix matrix = mip.rows().matrix();
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      if (matrix.index()[k] == column) {
        return true;
      }
    }
    return column < 0;
  }

  /** The variables and rows with the least keys, which are much the same in a similar model. */
  Sample sample() {
    long greatest = Arrays.stream(patterns).sorted().limit(Sample.SIZE).max().orElse(0);
    int[] rows =
        IntStream.range(0, patterns.length)
            .filter(i -> patterns[i] <= greatest)
            .boxed()
            .sorted(Comparator.comparingLong(i -> patterns[i]))
            .limit(Sample.SIZE)
            .mapToInt(Integer::intValue)
            .toArray();
    return new Sample(
        Arrays.stream(variableKeys).sorted().limit(Sample.SIZE).toArray(), marks(rows));
  }
}
