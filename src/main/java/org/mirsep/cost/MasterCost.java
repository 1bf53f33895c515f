package org.mirsep.cost;

/** The master LP around the simplex method, and the cut pool. */
public final class MasterCost {
  private MasterCost() {}

  public static long siftColumns(long columns) {
    return 25 * columns;
  }

  public static long restrictRows(long nonZeros) {
    return 6 * nonZeros;
  }

  public static long price(long nonZeros, long entries) {
    return nonZeros + 2 * entries;
  }

  public static long dualityGap(long nonZeros, long entries) {
    return nonZeros + 10 * entries;
  }

  public static long interiorPoint(long size, long iterations) {
    return size * (200 + 100 * iterations);
  }

  public static long fallback(long size) {
    return 1000 * size;
  }

  public static long compareCuts(long terms) {
    return 8 + 2 * terms;
  }

  public static int readVector(boolean dense, int entries) {
    return 20 + (dense ? 2 * entries : entries);
  }
}
