package org.mirsep.cost;

/** The search for splits and multipliers. */
public final class SourceCost {
  private SourceCost() {}

  public static long setUpPoint(long entries, long nonZeros) {
    return 10 * entries + 15 * nonZeros;
  }

  public static long step(long counted) {
    return 100 + counted;
  }

  public static long rankSplits(long splits) {
    return 200 * splits;
  }

  public static long hashSplit(long terms) {
    return 100 + 5 * terms;
  }

  public static long buildSplitLp(long nonZeros, long entries) {
    return 400 + 15 * nonZeros + 25 * entries;
  }

  /** An estimate of what a growing tableau needs for so many multipliers. */
  public static long growMultipliers(long rows, long splitTerms) {
    return rows * (500 + 10 * splitTerms + 30 * rows) + rows * rows * rows / 8;
  }

  public static long hintRow(long nonZeros) {
    return 30 + 2 * nonZeros;
  }

  public static long loadSplit(long entries) {
    return 500 + 8 * entries;
  }

  public static long screenRow() {
    return 15;
  }

  public static long chooseRow(long candidates) {
    return 20 + 10 * candidates;
  }

  public static long compareSplits(long rows) {
    return 50 + 2 * rows;
  }

  public static long visitRow(long nonZeros) {
    return 30 + 2 * nonZeros;
  }

  public static long dequeueRow() {
    return 40;
  }

  public static long metricRow(long nonZeros) {
    return 60 + nonZeros * nonZeros;
  }

  public static long choleskyUpdate(long length) {
    return 10 + length / 5;
  }

  public static long choleskyScan(long size) {
    return 2 * size * size;
  }

  public static long latticeVector(long length) {
    return length * (10 + length / 10);
  }

  public static long shortenVector(long length) {
    return 30 + length / 3;
  }

  public static long swapVectors(long rotated) {
    return 30 + 2 * rotated;
  }

  public static long pairVectors(long vectors) {
    return (20 + vectors / 4) * vectors * vectors;
  }

  public static long subMipNode(long lines) {
    return 60_000 + 300 * lines;
  }

  public static long subMipSetUp(long size) {
    return 1_000_000 + 3000 * size;
  }

  public static long subMipIteration(long size) {
    return 2000 + 8 * size;
  }

  public static long subMipNodeWithIterations(long size) {
    return 200_000 + 400 * size;
  }
}
