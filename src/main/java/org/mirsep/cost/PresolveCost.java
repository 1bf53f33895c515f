package org.mirsep.cost;

/** Presolve and its lemmas. */
public final class PresolveCost {
  private PresolveCost() {}

  /** A pass over a row's terms and their bounds. */
  public static long scanRow(long nonZeros) {
    return 10 + 3 * nonZeros;
  }

  /** A pass over the rows in which a bound has changed. */
  public static long visitRows(long rows) {
    return 10 + 6 * rows;
  }

  /** A row in a sum with directed rounding. */
  public static long proveRow(long nonZeros) {
    return 60 + 25 * nonZeros;
  }

  public static long storeLemma(long numbers) {
    return 600 + 10 * numbers;
  }
}
