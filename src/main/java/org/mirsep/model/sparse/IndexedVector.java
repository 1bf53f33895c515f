package org.mirsep.model.sparse;

import java.util.Arrays;
import org.mirsep.cost.MasterCost;

/**
 * A sparse vector that keeps a dense copy if it is well filled, so that reading a few of its
 * entries does not cost a pass over all. Cuts and splits of wide models are read like that.
 */
public final class IndexedVector {
  private static final int FILL_RATIO = 4;

  private final SparseVector sparse;
  private final double[] dense;

  public IndexedVector(SparseVector sparse, int length) {
    this.sparse = sparse;
    dense = FILL_RATIO * (long) sparse.size() > length ? sparse.toDense(length) : new double[0];
  }

  public SparseVector sparse() {
    return sparse;
  }

  /** The operations that it takes to read so many entries. */
  public int cost(int entries) {
    return MasterCost.readVector(dense.length > 0, dense.length > 0 ? entries : sparse.size());
  }

  /** The product with a point, given both in full and by its non-zeros. */
  public double dot(double[] point, SparseVector nonZeros) {
    return dense.length == 0 ? sparse.dot(point) : nonZeros.dot(dense);
  }

  /** {@code target += factor · this}. */
  public void addTo(double[] target, double factor) {
    if (dense.length == 0) {
      sparse.addTo(target, factor);
    } else {
      Kernels.addScaled(target, factor, dense, 0, dense.length);
    }
  }

  /**
   * The entries of some indices, renumbered.
   *
   * @param place each index's place among the members, or −1
   */
  public SparseVector restrict(int[] members, int[] place) {
    if (dense.length == 0) {
      return sparse.restrict(place, members.length);
    }
    double[] entries = new double[members.length];
    Arrays.setAll(entries, k -> dense[members[k]]);
    return SparseVector.ofDense(entries);
  }
}
