package org.mirsep.lp.factor;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A basis of [A −I] with product-form updates. Entry {@code j < n} is a variable and entry {@code n
 * + i} the activity of row i. Rows and basic entries are both numbered by position: first the slack
 * rows, whose activities are basic, then the {@link Kernel} in pivot order. Only the kernel is
 * factored, since the slack rows follow from it.
 */
public final class BasisFactor {
  /** A result that fills less than one in so many positions is solved for by marks. */
  private static final int SPARSE_RATIO = 10;

  /** One partial solve in so many is done in full, to learn whether that has become cheap. */
  private static final int FULL_EVERY = 32;

  /** The weight of the latest result in the expected number of non-zeros. */
  private static final double RECENCY = 0.1;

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
  private final Kernel kernel;

  /** The slack rows on the basic variables, negated: as a list, by columns and by rows. */
  private final Triplets slackEntries = new Triplets();

  private final Triangle slackColumns;
  private final Triangle slackRows;
  private final Marks marks;
  private final Marks needed;
  private double solveFill;
  private double partialFill;
  private double transposedFill;
  private int partialSolves;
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
    kernel = new Kernel(lu, dimension);
    slackColumns = new Triangle(dimension);
    slackRows = new Triangle(dimension);
    needed = new Marks(dimension);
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
    size = 0;
    for (int i = 0; i < dormant.length; i++) {
      position[variables + i] = dormant[i] ? DORMANT : -1;
      size += dormant[i] ? 0 : 1;
    }
    tight = lu.pivots.size + lu.dense.rank;
    int activities = size - tight;
    for (int k = 0; k < lu.pivots.size; k++) {
      place(activities + k, lu.pivots.row[k], lu.pivots.column[k]);
    }
    for (int k = 0; k < lu.dense.rank; k++) {
      place(size - lu.dense.rank + k, lu.dense.rows[k], lu.dense.columns[k]);
    }
    kernel.load(activities, positionOfRow, position);
    for (int i = 0, p = 0; i < dormant.length; i++) {
      if (positionOfRow[i] < 0 && !dormant[i]) {
        place(p++, i, variables + i);
      }
    }
    loadSlackRows(activities);
    etas.clear(size);
    updateWork = 0;
    factorWork +=
        LpCost.storeFactors(dormant.length, lu.lower.size + lu.upper.size + slackEntries.size);
    work += factorWork;
  }

  private void loadSlackRows(int activities) {
    Triplets list = slackEntries;
    list.size = 0;
    for (int p = activities; p < size; p++) {
      for (int k = columns.start()[head[p]]; k < columns.start()[head[p] + 1]; k++) {
        int at = positionOfRow[columns.index()[k]];
        if (at >= 0 && at < activities) {
          list.add(at, p, -columns.value()[k]);
        }
      }
    }
    slackColumns.load(activities, size, list.size, list.row, list.column, list.value);
    slackRows.load(0, activities, list.size, list.column, list.row, list.value);
  }

  private void place(int at, int row, int entry) {
    head[at] = entry;
    position[entry] = at;
    rowAt[at] = row;
    positionOfRow[row] = at;
  }

  /** Replaces the vector b by B⁻¹b. */
  public void solve(WorkVector vector) {
    solve(vector, solveFill);
    solveFill += RECENCY * (vector.size - solveFill);
  }

  private void solve(WorkVector vector, double fill) {
    double expected = Math.max(fill, vector.size);
    boolean sparse = expected * SPARSE_RATIO < size;
    negateSlack(vector);
    if (sparse) {
      mark(vector);
      work += kernel.solve(vector.value, false, marks) + slackColumns.forward(vector.value, marks);
    } else {
      work += kernel.solve(vector.value, false, expected / size);
      work += slackColumns.forward(vector.value, expected / size);
    }
    countUpdates(
        sparse && etas.paysToIndex(fill)
            ? etas.applyIndexed(vector.value, marks)
            : etas.apply(vector.value, marks));
    if (sparse && !etas.hasFilled()) {
      listMarked(vector);
    } else {
      vector.relist(size);
      marks.clear();
      work += size;
    }
  }

  /**
   * Finds B⁻¹b at some positions only, which spares most slack rows, and clears the vector b.
   *
   * @param result takes the values, in the order in which {@code wanted} lists its non-zeros
   */
  public void solveAt(WorkVector vector, WorkVector wanted, double[] result) {
    boolean inFull = partialFill * SPARSE_RATIO < size || ++partialSolves % FULL_EVERY == 0;
    if (inFull) {
      solve(vector, partialFill);
      partialFill += RECENCY * (vector.size - partialFill);
    } else {
      negateSlack(vector);
      work += kernel.solve(vector.value, false, partialFill / size);
      solveSlackAt(vector.value, wanted);
      countUpdates(etas.apply(vector.value, marks));
      marks.clear();
    }
    for (int k = 0; k < wanted.size; k++) {
      result[k] = vector.value[wanted.index[k]];
    }
    if (!inFull) {
      Arrays.fill(vector.value, 0, size, 0);
      vector.size = 0;
      work += LpCost.addDense(size);
    }
    vector.clear();
  }

  /** The updates read the positions that they replaced, so those are needed too. */
  private void solveSlackAt(double[] vector, WorkVector wanted) {
    double rows = (double) (wanted.size + etas.size) * (size - tight) / size;
    if (rows * slackRows.gatherWork() >= slackColumns.work(partialFill / size)) {
      work += slackColumns.forward(vector, partialFill / size);
      return;
    }
    etas.markReplaced(needed);
    for (int k = 0; k < wanted.size; k++) {
      needed.add(wanted.index[k]);
    }
    for (int p = needed.before(size - tight); p >= 0; p = needed.before(p)) {
      work += slackRows.gather(p, vector);
    }
    needed.clear();
    work += wanted.size;
  }

  /** Replaces the vector c by cB⁻¹. */
  public void solveTransposed(WorkVector vector) {
    double expected = Math.max(transposedFill, vector.size);
    countUpdates(
        etas.paysToIndex(expected)
            ? etas.applyTransposedIndexed(vector)
            : etas.applyTransposed(vector));
    if (expected * SPARSE_RATIO < tight || tight == 0) {
      mark(vector);
      work += slackRows.forward(vector.value, marks);
      negateSlack(vector);
      work += kernel.solve(vector.value, true, marks);
      listMarked(vector);
    } else {
      takeSlackRows(vector);
      work += kernel.solve(vector.value, true, Math.min(1, expected / tight)) + tight;
      vector.listMore(size - tight, size);
    }
    transposedFill += RECENCY * (vector.size - transposedFill);
  }

  /** The slack rows' part of a transposed solve. Only they stay listed. */
  private void takeSlackRows(WorkVector vector) {
    int kept = 0;
    for (int k = 0; k < vector.size; k++) {
      int p = vector.index[k];
      if (p < size - tight && Math.abs(vector.value[p]) > WorkVector.DROP_TOLERANCE) {
        work += slackRows.isEmpty() ? 0 : slackRows.eliminate(p, vector.value);
        vector.value[p] = -vector.value[p];
        vector.index[kept++] = p;
      } else if (p < size - tight) {
        vector.value[p] = 0;
      }
    }
    vector.size = kept;
  }

  /** An activity's column is −1 in its row. */
  private void negateSlack(WorkVector vector) {
    for (int k = 0; k < vector.size; k++) {
      int p = vector.index[k];
      if (p < size - tight) {
        vector.value[p] = -vector.value[p];
      }
    }
  }

  private void mark(WorkVector vector) {
    for (int k = 0; k < vector.size; k++) {
      marks.add(vector.index[k]);
    }
  }

  private void listMarked(WorkVector vector) {
    marks.moveTo(vector);
    work += LpCost.listMarked(size, vector.size);
  }

  private void countUpdates(int spent) {
    updateWork += spent;
    work += spent;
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
