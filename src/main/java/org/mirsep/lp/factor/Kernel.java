package org.mirsep.lp.factor;

/**
 * The tight rows of a basis on its basic variables, as L·D·U with a dense block at the end. They
 * hold the last positions. Each solve works in place and returns its work.
 */
final class Kernel {
  private final MarkowitzLu lu;
  private final Triangle lower;
  private final Triangle lowerTransposed;
  private final Triangle upper;
  private final Triangle upperTransposed;
  private final double[] inverseDiagonal;
  private int first;
  private int firstDense;
  private int end;

  Kernel(MarkowitzLu lu, int dimension) {
    this.lu = lu;
    lower = new Triangle(dimension);
    lowerTransposed = new Triangle(dimension);
    upper = new Triangle(dimension);
    upperTransposed = new Triangle(dimension);
    inverseDiagonal = new double[dimension];
  }

  /** Takes over the last elimination, whose pivots have the positions from {@code from} on. */
  void load(int from, int[] positionOfRow, int[] positionOfColumn) {
    first = from;
    firstDense = first + lu.pivots.size;
    end = firstDense + lu.dense.rank;
    for (int p = first; p < firstDense; p++) {
      inverseDiagonal[p] = 1 / lu.pivots.value[p - first];
    }
    lu.lower.renumber(positionOfRow, positionOfRow);
    lu.upper.renumber(positionOfRow, positionOfColumn);
    load(lu.lower, lower, lowerTransposed);
    load(lu.upper, upper, upperTransposed);
  }

  private void load(Triplets list, Triangle plain, Triangle transposed) {
    plain.load(first, end, list.size, list.row, list.column, list.value);
    transposed.load(first, end, list.size, list.column, list.row, list.value);
  }

  /** For a result that fills about this share of the kernel. */
  int solve(double[] vector, boolean transposed, double share) {
    int work = (transposed ? upperTransposed : lower).forward(vector, share);
    for (int p = first; p < firstDense; p++) {
      vector[p] *= inverseDiagonal[p];
    }
    work += (firstDense - first) / 4 + lu.dense.solve(vector, end, transposed);
    return work + (transposed ? lowerTransposed : upper).backward(vector, share);
  }

  /** For a vector whose non-zeros are marked, as those of the result will be. */
  int solve(double[] vector, boolean transposed, Marks marks) {
    int work = (transposed ? upperTransposed : lower).forward(vector, marks);
    int p = marks.next(first);
    for (; p >= 0 && p < firstDense; p = marks.next(p + 1)) {
      vector[p] *= inverseDiagonal[p];
      work += 2;
    }
    if (p >= 0) {
      work += lu.dense.solve(vector, end, transposed);
      for (p = firstDense; p < end; p++) {
        marks.add(p);
      }
    }
    return work + (transposed ? lowerTransposed : upper).backward(vector, marks);
  }
}
