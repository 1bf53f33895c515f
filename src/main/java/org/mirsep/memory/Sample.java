package org.mirsep.memory;

/**
 * A few variables and rows of a model, by which others of its kind are recognised.
 *
 * @param variables their keys
 * @param rows their marks
 */
record Sample(long[] variables, long[] rows) {
  static final int SIZE = 128;

  /** The share of the variables that a model has, or that of the rows if it is less. */
  double shareIn(LabelledModel model) {
    int rowCount = rows.length / LabelledModel.MARK;
    double foundVariables = 0;
    double foundRows = 0;
    for (long key : variables) {
      foundVariables += model.variable(key) >= 0 ? 1 : 0;
    }
    for (int k = 0; k < rowCount; k++) {
      foundRows += model.row(rows, k) >= 0 ? 1 : 0;
    }
    return Math.min(
        variables.length == 0 ? 1 : foundVariables / variables.length,
        rowCount == 0 ? 1 : foundRows / rowCount);
  }

  /** The same between two samples, in which rows are known by their pattern alone. */
  double shareIn(Sample other) {
    return Math.min(
        shared(variables, other.variables, 1), shared(rows, other.rows, LabelledModel.MARK));
  }

  /** Compares the last of every so many keys. */
  private static double shared(long[] own, long[] others, int step) {
    Keys table = Keys.of(others);
    double found = 0;
    for (int k = step - 1; k < own.length; k += step) {
      found += table.find(own[k]) >= 0 ? step : 0;
    }
    return own.length == 0 ? 1 : found / own.length;
  }
}
