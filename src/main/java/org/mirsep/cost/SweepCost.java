package org.mirsep.cost;

/** The LP method without a basis. */
public final class SweepCost {
  private SweepCost() {}

  public static long sweep(long nonZeros, long rows, long variables) {
    return 1 + 3 * nonZeros / 2 + 5 * rows + 2 * variables;
  }

  public static long readRow(long nonZeros) {
    return 6 + nonZeros;
  }

  public static long scaleRow(long nonZeros) {
    return 20 + 3 * nonZeros;
  }

  public static long chooseActivePart(long rows, long variables) {
    return 4 * rows + 12 * variables;
  }

  public static long findStepSizes(long nonZeros, long variables) {
    return 6 * nonZeros + 40 * variables;
  }

  public static long adaptStepSizes(long nonZeros, long variables) {
    return 2 * nonZeros + 20 * variables;
  }

  public static long copyRows(long nonZeros) {
    return 2 * nonZeros;
  }

  /** An estimate of what it takes to come near an optimum after a round's cuts. */
  public static long approximate(long size) {
    return 100 * size;
  }
}
