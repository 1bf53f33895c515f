package org.mirsep.model.sparse;

/** Dense loops in the one shape that the JIT compiler turns into vector instructions. */
public final class Kernels {
  private Kernels() {}

  /** {@code target += factor · source} on a range of indices. */
  public static void addScaled(double[] target, double factor, double[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * source[i];
    }
  }
}
