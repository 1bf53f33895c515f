package org.mirsep.cost;

/** The simplex method and its factorisation. */
public final class LpCost {
  private LpCost() {}

  public static long setUp(long entries, long nonZeros) {
    return 40 * entries + 8 * nonZeros;
  }

  public static long checkBounds(long entries) {
    return 3 * entries;
  }

  public static long checkRow(long nonZeros) {
    return 6 + nonZeros;
  }

  public static long sort(long entries) {
    return 30 * entries;
  }

  public static long startGrowing(long terms) {
    return 200 + 15 * terms;
  }

  public static long shiftActivities(long nonZeros) {
    return 6 + 2 * nonZeros;
  }

  public static long growingPivot(long slots, long basics, long moved) {
    return 150 + 4 * slots + basics * (3 + moved);
  }

  public static int scanMarks(int length) {
    return 5 + length / 4096;
  }

  public static int followLink() {
    return 4;
  }

  public static long sweep(long entries) {
    return 2 * entries;
  }

  public static long primalRatioTest(long entries) {
    return 8 * entries;
  }

  public static long dualRatioTest(long entries) {
    return 5 * entries;
  }

  public static long restart(long entries, long nonZeros) {
    return 4 * entries + 2 * nonZeros;
  }

  public static long priceSparse(long nonZeros) {
    return 3 * nonZeros;
  }

  public static long priceRows(long rows) {
    return 6 * rows;
  }

  public static long priceDenseRow(long length) {
    return length / 5;
  }

  public static long exchange(long row, long column) {
    return 150 + row + 4 * column;
  }

  public static long takeSingletons(long entries, long read, long nonZeros, long pivots) {
    return entries + read + 6 * nonZeros + 20 * pivots;
  }

  public static long loadNucleus(long nonZeros) {
    return 12 * nonZeros;
  }

  public static long searchPivot(long nonZeros) {
    return 3 * nonZeros;
  }

  public static long eliminatePivot(long multipliers) {
    return 40 + 12 * multipliers;
  }

  public static long updateColumn(long nonZeros) {
    return 15 + 2 * nonZeros;
  }

  public static long storeFactors(long rows, long nonZeros) {
    return 6 * rows + 10 * nonZeros;
  }

  public static long listMarked(int length, long nonZeros) {
    return scanMarks(length) + 3 * nonZeros;
  }

  public static int addDense(int length) {
    return 10 + length / 6;
  }

  public static long transposeDense(long rank) {
    return 4 * rank * rank;
  }

  public static int solveDense(int rank, int columnsUsed) {
    return rank + columnsUsed * (12 + rank / 10);
  }

  public static int applyUpdate(int nonZeros) {
    return 2 * nonZeros;
  }

  public static int applyUpdateTransposed(int nonZeros) {
    return 3 + nonZeros;
  }

  /** An estimate, for a solve that uses this share of the columns. */
  public static int scanTriangle(int columns, int nonZeros, double share) {
    return columns + (int) (share * (solveColumn(0) * (double) columns + nonZeros));
  }

  public static int sweepTriangle(int nonZeros) {
    return nonZeros - nonZeros / 4;
  }

  public static int solveMarkedColumn(int nonZeros) {
    return 2 * nonZeros + 6;
  }

  public static int solveColumn(int nonZeros) {
    return nonZeros + 6;
  }
}
