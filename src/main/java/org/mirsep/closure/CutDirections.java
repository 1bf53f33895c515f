package org.mirsep.closure;

import java.util.Arrays;
import org.mirsep.cost.MasterCost;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;

/** Unit vectors, stored by column so that a new one meets only those that share a column. */
final class CutDirections {
  private final int[][] members;
  private final double[][] entries;
  private final int[] lengths;
  private final Accumulator cosines;
  private int size;
  private long work;

  CutDirections(int width, int mostVectors) {
    members = new int[width][];
    entries = new double[width][];
    Arrays.fill(members, new int[0]);
    Arrays.fill(entries, new double[0]);
    lengths = new int[width];
    cosines = new Accumulator(mostVectors);
  }

  /** Adds a vector unless its cosine with a stored one is larger; returns whether it did. */
  boolean addUnlessParallel(SparseVector direction, double largestCosine) {
    cosines.clear();
    for (int k = 0; k < direction.size(); k++) {
      int column = direction.index()[k];
      for (int e = 0; e < lengths[column]; e++) {
        cosines.add(members[column][e], entries[column][e] * direction.value()[k]);
      }
      work += MasterCost.compareCuts(lengths[column]);
    }
    for (int k = 0; k < cosines.size(); k++) {
      if (cosines.get(cosines.index(k)) > largestCosine) {
        return false;
      }
    }
    for (int k = 0; k < direction.size(); k++) {
      append(direction.index()[k], direction.value()[k]);
    }
    size++;
    return true;
  }

  private void append(int column, double entry) {
    if (lengths[column] == members[column].length) {
      members[column] = Arrays.copyOf(members[column], 4 + 2 * lengths[column]);
      entries[column] = Arrays.copyOf(entries[column], members[column].length);
    }
    members[column][lengths[column]] = size;
    entries[column][lengths[column]++] = entry;
  }

  long work() {
    return work;
  }
}
