package org.mirsep.source.memory;

import java.util.Arrays;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.Kernels;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.Recipe;

/**
 * Fits remembered multipliers to changed coefficients. They were a vertex of the split LP, fixed by
 * λA = π on the recipe's exact variables. Those equations are solved again on the same rows, by
 * least squares from the old λ. Where x ≤ My has a new M, its multiplier becomes the new 1/M. Not
 * thread-safe.
 */
final class MultiplierFit {
  /** A smaller residual, as a share of its column's norm, is rounding. */
  private static final double ZERO = 1e-14;

  /** Multipliers with a smaller residual are left as they are. */
  private static final double UNCHANGED = 1e-9;

  /** Conjugate gradients need a step for each unknown, and more for their rounding errors. */
  private static final int STEPS_PER_ROW = 3;

  private static final int MOST_STEPS = 300;

  private final SparseMatrix matrix;
  private final Accumulator residual;
  private final int[] places;
  private long work;

  MultiplierFit(BoundedSystem system) {
    matrix = system.rows();
    residual = new Accumulator(system.variables());
    places = new int[system.variables()];
    Arrays.fill(places, -1);
  }

  SparseVector fitted(Recipe recipe) {
    SparseVector rows = recipe.multipliers();
    combine(rows, recipe.split());
    if (Arrays.stream(recipe.exact()).anyMatch(j -> Math.abs(residual.get(j)) > UNCHANGED)) {
      rows = corrected(rows, recipe.exact());
      combine(rows, recipe.split());
    }
    return rows;
  }

  /** λA − π for the multipliers returned last. */
  Accumulator residual() {
    return residual;
  }

  private void combine(SparseVector rows, SparseVector split) {
    residual.clear();
    residual.add(split, -1);
    for (int k = 0; k < rows.size(); k++) {
      residual.addLine(matrix, rows.index()[k], rows.value()[k]);
      work += 2L * matrix.length(rows.index()[k]);
    }
  }

  /** The unknowns are the multipliers' relative changes, and each equation has norm 1. */
  private SparseVector corrected(SparseVector rows, int[] exact) {
    SparseMatrix terms = terms(rows, exact);
    double[] norms = new double[exact.length];
    for (int e = 0; e < terms.nonZeros(); e++) {
      norms[terms.index()[e]] += terms.value()[e] * terms.value()[e];
    }
    Arrays.setAll(norms, k -> Math.sqrt(norms[k]));
    for (int e = 0; e < terms.nonZeros(); e++) {
      terms.value()[e] /= norms[terms.index()[e]];
    }
    double[] lack = new double[exact.length];
    Arrays.setAll(lack, k -> norms[k] == 0 ? 0 : -residual.get(exact[k]) / norms[k]);
    double[] change = leastSquares(terms, lack);
    double[] values = new double[change.length];
    Arrays.setAll(values, k -> rows.value()[k] * (1 + change[k]));
    return Arrays.stream(values).allMatch(Double::isFinite)
        ? new SparseVector(rows.index(), values)
        : rows;
  }

  /** Each row times its multiplier, on the exact variables. */
  private SparseMatrix terms(SparseVector rows, int[] exact) {
    for (int k = 0; k < exact.length; k++) {
      places[exact[k]] = k;
    }
    MatrixBuilder terms = new MatrixBuilder();
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.index()[k];
      for (int e = matrix.start()[row]; e < matrix.start()[row + 1]; e++) {
        if (places[matrix.index()[e]] >= 0) {
          terms.add(places[matrix.index()[e]], rows.value()[k] * matrix.value()[e]);
        }
      }
      terms.endLine();
    }
    Arrays.stream(exact).forEach(j -> places[j] = -1);
    return terms.build(exact.length);
  }

  /** The weights of the lines whose sum is nearest to {@code lack}, which is used up (CGLS). */
  private double[] leastSquares(SparseMatrix lines, double[] lack) {
    int count = lines.lines();
    double[] weights = new double[count];
    double[] direction = new double[count];
    double[] gradient = new double[count];
    double[] image = new double[lack.length];
    double before = Double.POSITIVE_INFINITY;
    for (int step = Math.min(MOST_STEPS, STEPS_PER_ROW * count); step > 0; step--) {
      double slope = 0;
      for (int k = 0; k < count; k++) {
        gradient[k] = lines.dot(k, lack);
        slope += gradient[k] * gradient[k];
      }
      if (!(slope > ZERO * ZERO)) {
        break;
      }
      Arrays.fill(image, 0);
      for (int k = 0; k < count; k++) {
        direction[k] = gradient[k] + slope / before * direction[k];
        for (int e = lines.start()[k]; e < lines.start()[k + 1]; e++) {
          image[lines.index()[e]] += direction[k] * lines.value()[e];
        }
      }
      double squares = 0;
      for (double entry : image) {
        squares += entry * entry;
      }
      Kernels.addScaled(weights, slope / squares, direction, 0, count);
      Kernels.addScaled(lack, -slope / squares, image, 0, lack.length);
      before = slope;
      work += 2L * lines.nonZeros() + 4L * count + 2L * lack.length;
    }
    return weights;
  }

  /** The operations counted since the last call. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }
}
