package org.mirsep.cost;

/** The way from multipliers to a cut. */
public final class CutCost {
  private CutCost() {}

  public static long liftRow(long nonZeros) {
    return 10 + 3 * nonZeros;
  }

  public static long visitVariableBound() {
    return 8;
  }

  public static long judgeVariableBound(long nonZeros) {
    return 30 + 15 * nonZeros;
  }

  public static long estimateRow(long nonZeros) {
    return 12 + 2 * nonZeros;
  }

  public static long estimateCut(long terms) {
    return 60 + 14 * terms;
  }

  public static long rationalArithmetic(long operations) {
    return 1500 * operations;
  }

  public static long safeRow(long nonZeros) {
    return 30 + 2 * nonZeros;
  }

  public static long safeCut(long terms) {
    return 300 + 50 * terms;
  }

  public static long exactCut(long numbers) {
    return 10_000 + 300 * numbers;
  }

  public static long continuedFractions(long numbers) {
    return 20 + 30 * numbers;
  }

  public static long checkCut(long terms) {
    return 4 * terms;
  }
}
