package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A basis of [A −I] as L·D·U with product-form updates. Entry {@code j < n} is a variable and entry
 * {@code n + i} the activity of row i. Rows and basic entries are both numbered by position, in
 * pivot order: basic activities, then sparse pivots, then the dense block.
 */
public final class BasisFactor {
  /** A result that fills less than one in so many positions is solved for by marks. */
  private static final int SPARSE_RATIO = 10;

  /** The position of a basic activity whose row is left out. */
  private static final int DORMANT = Integer.MAX_VALUE;

  /** The entry at each position, and each entry's position or −1. */
  public final int[] head;

  public final int[] position;
  public final int[] rowAt;
  public final int[] positionOfRow;
  public long work;

  /** The number of positions: that of the rows that are not left out. */
  public int size;

  /** How many of those rows had a non-basic activity at the last factorisation. */
  public int tight;

  private final SparseMatrix columns;
  private final int variables;
  private final MarkowitzLu lu;
  private final EtaFile etas;
  private final Triangle lower;
  private final Triangle lowerTransposed;
  private final Triangle upper;
  private final Triangle upperTransposed;
  private final double[] inverseDiagonal;
  private final Marks marks;
  private double solveFill;
  private double transposedFill;
  private long factorWork;
  private long updateWork;

  public BasisFactor(SparseMatrix columns) {
    this.columns = columns;
    variables = columns.lines();
    int dimension = columns.width();
    head = new int[dimension];
    position = new int[variables + dimension];
    rowAt = new int[dimension];
    positionOfRow = new int[dimension];
    lu = new MarkowitzLu(columns);
    etas = new EtaFile(dimension);
    lower = new Triangle(dimension);
    lowerTransposed = new Triangle(dimension);
    upper = new Triangle(dimension);
    upperTransposed = new Triangle(dimension);
    inverseDiagonal = new double[dimension];
    marks = new Marks(dimension);
  }

  /**
   * Makes a basis of the wished activities, as many wished variables as fit, and more activities.
   *
   * @param dormant the rows to leave out, whose activities are among the wished
   */
  public void factor(boolean[] wished, boolean[] dormant) {
    factorWork = lu.factor(wished);
    Arrays.fill(position, -1);
    Arrays.fill(positionOfRow, -1);
    Arrays.fill(inverseDiagonal, 1);
    size = 0;
    for (int i = 0; i < dormant.length; i++) {
      position[variables + i] = dormant[i] ? DORMANT : -1;
      size += dormant[i] ? 0 : 1;
    }
    tight = lu.pivots.size + lu.dense.rank;
    int activities = size - tight;
    for (int k = 0; k < lu.pivots.size; k++) {
      place(activities + k, lu.pivots.row[k], lu.pivots.column[k]);
      inverseDiagonal[activities + k] = 1 / lu.pivots.value[k];
    }
    for (int k = 0; k < lu.dense.rank; k++) {
      place(size - lu.dense.rank + k, lu.dense.rows[k], lu.dense.columns[k]);
    }
    lu.lower.renumber(positionOfRow, positionOfRow);
    lu.upper.renumber(positionOfRow, position);
    for (int i = 0, p = 0; i < dormant.length; i++) {
      if (positionOfRow[i] < 0 && !dormant[i]) {
        inverseDiagonal[p] = -1;
        place(p++, i, variables + i);
      }
    }
    for (int p = activities; p < size; p++) {
      for (int k = columns.start()[head[p]]; k < columns.start()[head[p] + 1]; k++) {
        int at = positionOfRow[columns.index()[k]];
        if (at >= 0 && at < activities) {
          lu.upper.add(at, p, -columns.value()[k]);
        }
      }
    }
    load(lu.lower, lower, lowerTransposed);
    load(lu.upper, upper, upperTransposed);
    etas.clear(size);
    updateWork = 0;
    factorWork += LpCost.storeFactors(dormant.length, lu.lower.size + lu.upper.size);
    work += factorWork;
  }

  private void place(int at, int row, int entry) {
    head[at] = entry;
    position[entry] = at;
    rowAt[at] = row;
    positionOfRow[row] = at;
  }

  private void load(Triplets entries, Triangle plain, Triangle transposed) {
    plain.load(size, entries.size, entries.row, entries.column, entries.value);
    transposed.load(size, entries.size, entries.column, entries.row, entries.value);
  }

  /** Replaces the vector b by B⁻¹b. */
  public void solve(WorkVector vector) {
    boolean sparse = Math.max(solveFill, vector.size) * SPARSE_RATIO < size;
    solveFactors(vector, sparse, false);
    int spent =
        sparse && etas.paysToIndex(solveFill)
            ? etas.applyIndexed(vector.value, marks)
            : etas.apply(vector.value, marks);
    updateWork += spent;
    work += spent;
    relist(vector, sparse && !etas.hasFilled());
    solveFill += 0.1 * (vector.size - solveFill);
  }

  /** Replaces the vector c by cB⁻¹. */
  public void solveTransposed(WorkVector vector) {
    int spent =
        etas.paysToIndex(Math.max(transposedFill, vector.size))
            ? etas.applyTransposedIndexed(vector)
            : etas.applyTransposed(vector);
    updateWork += spent;
    work += spent;
    boolean sparse = Math.max(transposedFill, vector.size) * SPARSE_RATIO < size;
    solveFactors(vector, sparse, true);
    relist(vector, sparse);
    transposedFill += 0.1 * (vector.size - transposedFill);
  }

  private void solveFactors(WorkVector vector, boolean sparse, boolean transposed) {
    Triangle first = transposed ? upperTransposed : lower;
    Triangle second = transposed ? lowerTransposed : upper;
    if (!sparse) {
      work += first.forward(vector.value, inverseDiagonal);
      work += lu.dense.solve(vector.value, size, transposed);
      work += second.backward(vector.value);
      return;
    }
    for (int k = 0; k < vector.size; k++) {
      marks.add(vector.index[k]);
    }
    work += first.forward(vector.value, inverseDiagonal, marks);
    work += lu.dense.solve(vector.value, size, transposed);
    for (int p = size - lu.dense.rank; p < size; p++) {
      marks.add(p);
    }
    work += second.backward(vector.value, marks);
  }

  private void relist(WorkVector vector, boolean marked) {
    if (marked) {
      marks.moveTo(vector);
      work += LpCost.listMarked(size, vector.size);
    } else {
      vector.relist(size);
      marks.clear();
      work += size;
    }
  }

  /** Puts an entry, whose solved column is given, at a position. */
  public void replace(int at, int entry, WorkVector column) {
    etas.add(column, at);
    position[head[at]] = -1;
    position[entry] = at;
    head[at] = entry;
  }

  public int updates() {
    return etas.size;
  }

  /** Whether the updates have cost more than a new factorisation and what goes with it. */
  public boolean isWorn(long restartWork) {
    return etas.isFull() || updateWork > factorWork + restartWork;
  }
}
