package org.mirsep.fuzz;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.sparse.SparseVector;

class OracleTest {
  /** Minimise x + 3v subject to x + v ≥ 1.5. */
  private static Mip model(double lowerOfV) {
    MipBuilder model = new MipBuilder();
    model.term(model.integer(0, 3, 1), 1).term(model.continuous(lowerOfV, POSITIVE_INFINITY, 3), 1);
    model.row(1.5, POSITIVE_INFINITY);
    return model.minimise(0);
  }

  @Test
  void knowsTheValuesOfASmallModel() {
    Oracle oracle = new Oracle(model(0));
    Inequality mir = new Inequality(SparseVector.ofDense(0.5, 1), 1);
    assertEquals(1.5, oracle.lpValue(List.of(), 0));
    assertEquals(2, oracle.lpValue(List.of(mir), 0));
    assertEquals(2, oracle.bestValue());
    assertEquals(POSITIVE_INFINITY, oracle.lpValue(List.of(atLeast(4, 1, 0)), 0));
    assertEquals(-1.5, new Oracle(model(NEGATIVE_INFINITY)).bestValue());
  }

  @Test
  void noticesACutThatIsOneDoubleTooStrong() {
    Oracle oracle = new Oracle(model(0));
    assertTrue(oracle.removedBy(atLeast(1, 0.5, 1)).isEmpty());
    double[] removed = oracle.removedBy(atLeast(Math.nextUp(1.0), 0.5, 1)).orElseThrow();
    assertArrayEquals(new double[] {1, 0}, removed);
    assertTrue(oracle.removedBy(atLeast(-1e9, 0, -1e-9)).isPresent());
  }

  @Test
  void lotSizingHasTheSizeAskedFor() {
    assertEquals(10_020, LotSizing.withNonZeros(10_000).rows().matrix().nonZeros());
  }

  private static Inequality atLeast(double rhs, double... terms) {
    return new Inequality(SparseVector.ofDense(terms), rhs);
  }
}
