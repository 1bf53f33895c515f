package org.mirsep.source.lattice;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Kernels;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.source.RowNeighbourhood;

/**
 * A Euclidean stand-in for the optimum of the split LP. That optimum is about the least Σ|eₖ|·dₖ
 * over all λ, where e = (λA − π, λ) and d holds the distances from the bounds. With squares in
 * place of magnitudes it becomes πH⁻¹π, for H = Σ aₖaₖᵀ/dₖ² over rows and bounds.
 */
final class SplitMetric {
  /** A free variable's distance, as a multiple of its value. */
  private static final double FAR = 100;

  /** Each weight is scaled at random by up to e to this power, so that lattices differ. */
  private static final double LOG_PERTURBATION = 0.5;

  private static final double FLOOR = 3;

  /** The integer columns, in the order of the basis. */
  final int[] integers;

  long work;
  private final ReducedSupport at;
  private final SplittableRandom random;
  private final double[] distance;
  private final double[][] factor;

  /**
   * Distances are blurred at random, so that each call sees other short vectors.
   *
   * @param place scratch, with room for every column
   */
  SplitMetric(ReducedSupport at, RowNeighbourhood part, int[] place, SplittableRandom random) {
    this.at = at;
    this.random = random;
    int size = part.columns().length;
    int[] order = new int[size];
    int continuous = 0;
    int firstInteger = size;
    for (int column : part.columns()) {
      place[column] = at.isInteger(column) ? --firstInteger : continuous++;
      order[place[column]] = column;
    }
    integers = new int[size - continuous];
    Arrays.setAll(integers, k -> order[size - 1 - k]);
    distance = new double[size];
    factor = new double[size][size];
    for (int p = 0; p < size; p++) {
      int j = at.variable(order[p]);
      distance[p] = blur(Math.min(at.distance(j), FAR * (1 + Math.abs(at.value(j))))) + 1e-9;
      factor[p][p] = 1;
    }
    double tightness = StrictMath.pow(10, -FLOOR - 2 * random.nextDouble());
    for (int row : part.rows()) {
      addRow(row, place, tightness);
    }
    cholesky();
  }

  private double blur(double value) {
    return value * StrictMath.exp(LOG_PERTURBATION * (2 * random.nextDouble() - 1));
  }

  /** A tight row gets a slack of the given share of its size, which bounds its multiplier. */
  private void addRow(int row, int[] place, double tightness) {
    SparseMatrix rows = at.rows();
    int from = rows.start()[row];
    double[] scaled = new double[rows.length(row)];
    double size = 0;
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = rows.value()[from + k] * distance[place[rows.index()[from + k]]];
      size = Math.max(size, Math.abs(scaled[k]));
    }
    double slack = blur(at.distance(at.system().variables() + row)) + tightness * size;
    for (int a = 0; a < scaled.length; a++) {
      double[] line = factor[place[rows.index()[from + a]]];
      double weight = scaled[a] / (slack * slack);
      for (int b = 0; b < scaled.length; b++) {
        line[place[rows.index()[from + b]]] += weight * scaled[b];
      }
    }
    work += SourceCost.metricRow(scaled.length);
  }

  /** Leaves column p of the Cholesky factor in line p, from its diagonal on. */
  private void cholesky() {
    int size = factor.length;
    for (int p = 0; p < size; p++) {
      double[] line = factor[p];
      line[p] = Math.max(line[p], 1);
      double inverse = 1 / Math.sqrt(line[p]);
      for (int q = p; q < size; q++) {
        line[q] *= inverse;
      }
      for (int q = p + 1; q < size; q++) {
        if (Math.abs(line[q]) > 1e-9) {
          Kernels.addScaled(factor[q], -line[q], line, q, size);
          work += SourceCost.choleskyUpdate(size - q);
        }
      }
    }
    work += SourceCost.choleskyScan(size);
  }

  /** Upper triangular vectors, one per integer column, whose combinations have length √(πH⁻¹π). */
  double[][] basis() {
    int size = factor.length;
    double[][] basis = new double[integers.length][integers.length];
    double[] solution = new double[size];
    for (int k = 0; k < integers.length; k++) {
      int first = size - 1 - k;
      Arrays.fill(solution, first, size, 0);
      solution[first] = distance[first];
      for (int p = first; p < size; p++) {
        basis[k][size - 1 - p] = solution[p] / factor[p][p];
        Kernels.addScaled(solution, -basis[k][size - 1 - p], factor[p], p + 1, size);
      }
      work += SourceCost.latticeVector(k);
    }
    return basis;
  }
}
