package org.mirsep.source.lattice;

import org.mirsep.cost.SourceCost;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.Kernels;

/** A lattice basis under LLL reduction, kept upper triangular by plane rotations. */
final class Lattice {
  private static final double LOVASZ = 0.9;

  /** Larger integer combinations make no useful split, and mean that precision has run out. */
  private static final double LARGEST_STEP = 1e6;

  /** The basis vectors, and each as an integer combination of the first basis. */
  final double[][] vectors;

  final double[][] combinations;
  long work;
  private final int size;

  /** Takes over an upper triangular basis, in which vector k ends at coordinate k. */
  Lattice(double[][] vectors) {
    this.vectors = vectors;
    size = vectors.length;
    combinations = new double[size][size];
    for (int k = 0; k < size; k++) {
      combinations[k][k] = 1;
    }
  }

  /** Reduces the basis as far as the work allows. */
  void reduce(long workLimit, Stop stop) {
    for (int k = 1, steps = 1; k < size && work < workLimit; steps++) {
      if (steps % 1024 == 0 && stop.requested()) {
        return;
      }
      shorten(k, k - 1);
      double previous = vectors[k - 1][k - 1];
      double along = vectors[k][k - 1];
      double across = vectors[k][k];
      if (LOVASZ * previous * previous > along * along + across * across) {
        swap(k);
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        work += k;
        k++;
      }
    }
  }

  private void shorten(int k, int by) {
    if (Math.abs(vectors[k][by]) > 0.51 * Math.abs(vectors[by][by])) {
      double multiple = Math.rint(vectors[k][by] / vectors[by][by]);
      if (Math.abs(multiple) < LARGEST_STEP) {
        Kernels.addScaled(vectors[k], -multiple, vectors[by], 0, by + 1);
        Kernels.addScaled(combinations[k], -multiple, combinations[by], 0, size);
        work += SourceCost.shortenVector(size);
      }
    }
  }

  private void swap(int k) {
    exchange(vectors, k);
    exchange(combinations, k);
    double along = vectors[k - 1][k - 1];
    double across = vectors[k - 1][k];
    double length = Math.sqrt(along * along + across * across);
    double cosine = along / length;
    double sine = across / length;
    for (int j = k - 1; j < size; j++) {
      double[] vector = vectors[j];
      double first = vector[k - 1];
      vector[k - 1] = cosine * first + sine * vector[k];
      vector[k] = cosine * vector[k] - sine * first;
    }
    vectors[k - 1][k] = 0;
    work += SourceCost.swapVectors(size - k);
  }

  private static void exchange(double[][] lines, int k) {
    double[] kept = lines[k];
    lines[k] = lines[k - 1];
    lines[k - 1] = kept;
  }
}
