package org.mirsep.source.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.Kernels;
import org.mirsep.model.sparse.SparseVector;

class LatticeTest {
  private static Lattice reduced(double[][] basis) {
    Lattice lattice =
        new Lattice(Arrays.stream(basis).map(double[]::clone).toArray(double[][]::new));
    lattice.reduce(Long.MAX_VALUE, Stop.never());
    return lattice;
  }

  @Test
  void findsTheCombinationThatNearlyCancels() {
    double[] shortest = reduced(new double[][] {{7, 0}, {3, 0.001}}).combinations[0];
    double sign = Math.signum(shortest[1]);
    assertArrayEquals(new double[] {-3 * sign, 7 * sign}, shortest);
  }

  @Test
  void keepsTheLatticeAndMeetsLovaszsCondition() {
    SplittableRandom random = new SplittableRandom(3);
    int size = 12;
    double[][] basis = new double[size][size];
    double volume = 1;
    for (int k = 0; k < size; k++) {
      for (int c = 0; c < k; c++) {
        basis[k][c] = random.nextDouble(-5, 5);
      }
      basis[k][k] = Math.exp(random.nextDouble(-3, 3));
      volume *= basis[k][k];
    }
    Lattice lattice = reduced(basis);
    for (int k = 0; k < size; k++) {
      double[] vector = lattice.vectors[k];
      double[] combined = new double[size];
      for (int c = 0; c < size; c++) {
        assertEquals(Math.rint(lattice.combinations[k][c]), lattice.combinations[k][c]);
        Kernels.addScaled(combined, lattice.combinations[k][c], basis[c], 0, size);
      }
      assertEquals(
          SparseVector.ofDense(combined).norm(), SparseVector.ofDense(vector).norm(), 1e-7);
      double previous = k == 0 ? 0 : Math.abs(lattice.vectors[k - 1][k - 1]);
      assertTrue(k == 0 || Math.hypot(vector[k - 1], vector[k]) >= 0.94 * previous);
      volume /= Math.abs(vector[k]);
    }
    assertEquals(1, volume, 1e-7);
  }
}
