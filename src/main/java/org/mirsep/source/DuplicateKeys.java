package org.mirsep.source;

import org.mirsep.model.sparse.SparseVector;

/** Hashes that ignore a vector's order and sign. A collision costs a cut, never validity. */
final class DuplicateKeys {
  /** Cuts that agree to this many parts of their largest coefficient count as one. */
  private static final double RESOLUTION = 1e6;

  private DuplicateKeys() {}

  static long ofSplit(SparseVector split) {
    return of(split, 1);
  }

  static long ofCut(SparseVector terms, double rhs) {
    double factor = RESOLUTION / Math.max(terms.largestMagnitude(), Double.MIN_NORMAL);
    return of(terms, factor) + mix(Math.round(rhs * factor));
  }

  private static long of(SparseVector vector, double factor) {
    long sum = 0;
    for (int k = 0; k < vector.size(); k++) {
      sum += mix(vector.index()[k]) * (long) Math.rint(factor * vector.value()[k]);
    }
    return sum < 0 ? -sum : sum;
  }

  private static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    return (mixed ^ (mixed >>> 29)) | 1;
  }
}
