package org.mirsep.lp.growing;

import java.util.Arrays;
import org.mirsep.cost.LpCost;
import org.mirsep.lp.Tolerances;
import org.mirsep.lp.factor.WorkVector;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.Kernels;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/**
 * Maximises a sparse objective over {@link BoxedRows} with the dual simplex method, on a dense
 * tableau that grows from the objective's variables. All others rest at zero until a violated row
 * calls for them, so a solve costs what it touches, however large the LP. There is no
 * factorisation: it suits solves of some dozen pivots. Not thread-safe.
 */
public final class GrowingSimplex {
  private static final int MOST_SLOTS = 1000;
  private static final int MOST_BASIC = 400;

  /** A smaller tableau entry is cancellation noise. */
  private static final double ZERO_ENTRY = 1e-11;

  private final Slots slots = new Slots(MOST_SLOTS);

  /** By basic variable: its value as a combination of the slots, zero beyond the last. */
  private final double[][] lines = new double[MOST_BASIC + 1][0];

  private final int[] basic = new int[MOST_BASIC];
  private final double[] basicValue = new double[MOST_BASIC];
  private final double[] basicLower = new double[MOST_BASIC];
  private final double[] basicUpper = new double[MOST_BASIC];
  private int basics;

  /** By variable: 1 + its slot, or −1 − its line, or 0 while it is untouched. */
  private final int[] place;

  /** By row: its activity, and the bounds on it once it is listed. */
  private final Accumulator activity;

  private final double[] rowLower;
  private final double[] rowUpper;
  private int rowsMeasured;
  private long work;

  /**
   * The outcome of a solve.
   *
   * @param duals y, such that the reduced costs are objective − yA; the best so far
   */
  public record Result(SparseVector duals, boolean optimal, long work) {}

  /** For LPs of at most this size. */
  public GrowingSimplex(int variables, int rows) {
    place = new int[variables];
    activity = new Accumulator(rows);
    rowLower = new double[rows];
    rowUpper = new double[rows];
  }

  /** Stops early at the work limit, or if the tableau outgrows its room. */
  public Result maximise(BoxedRows lp, SparseVector objective, long workLimit) {
    work = LpCost.startGrowing(objective.size());
    boolean optimal = false;
    boolean going = objective.size() <= MOST_SLOTS;
    for (int k = 0; going && k < objective.size(); k++) {
      int j = objective.index()[k];
      int slot = open(lp, j);
      slots.cost[slot] = objective.value()[k];
      slots.value[slot] = objective.value()[k] > 0 ? slots.upper[slot] : slots.lower[slot];
      shift(lp, j, slots.value[slot]);
    }
    while (going && work < workLimit && basics < MOST_BASIC) {
      int leaving = mostViolated(lp);
      optimal = leaving < 0;
      going = !optimal && pivot(lp, leaving);
    }
    return new Result(takeDuals(lp.rows().width()), optimal, work);
  }

  private int open(BoxedRows lp, int variable) {
    int slot = slots.add(variable, lp.lower(variable), lp.upper(variable));
    place[variable] = 1 + slot;
    return slot;
  }

  private void shift(BoxedRows lp, int variable, double amount) {
    activity.addLine(lp.columns(), variable, amount);
    work += LpCost.shiftActivities(lp.columns().length(variable));
  }

  private int mostViolated(BoxedRows lp) {
    int n = lp.rows().width();
    int best = -1;
    double most = 0;
    for (int b = 0; b < basics; b++) {
      double excess = excess(basicValue[b], basicLower[b], basicUpper[b]);
      if (excess > Tolerances.PRIMAL && excess * lp.urgency(basic[b]) > most) {
        most = excess * lp.urgency(basic[b]);
        best = basic[b];
      }
    }
    for (; rowsMeasured < activity.size(); rowsMeasured++) {
      rowLower[rowsMeasured] = lp.lower(n + activity.index(rowsMeasured));
      rowUpper[rowsMeasured] = lp.upper(n + activity.index(rowsMeasured));
    }
    for (int k = 0; k < rowsMeasured; k++) {
      int row = activity.index(k);
      double excess = excess(activity.get(row), rowLower[k], rowUpper[k]);
      if (excess > Tolerances.PRIMAL && excess * lp.urgency(n + row) > most) {
        most = excess * lp.urgency(n + row);
        best = n + row;
      }
    }
    work += LpCost.checkBounds(basics + rowsMeasured);
    return best;
  }

  private static double excess(double value, double lower, double upper) {
    return value > upper ? value - upper : lower - value;
  }

  /** Brings a basic variable, or a row's activity, to its bound; false if that fails. */
  private boolean pivot(BoxedRows lp, int leaving) {
    int n = lp.rows().width();
    double value = leaving < n ? basicValue[-1 - place[leaving]] : activity.get(leaving - n);
    if (leaving < n) {
      removeBasic(-1 - place[leaving]);
      place[leaving] = 0;
    } else if (!expressRow(lp, leaving - n)) {
      return false;
    }
    double[] line = lines[basics];
    double lower = lp.lower(leaving);
    double upper = lp.upper(leaving);
    double bound = value > upper ? upper : lower;
    int slot = slots.ratioTest(line, bound - value);
    work += LpCost.growingPivot(slots.size, basics, slots.moved);
    if (slot < 0) {
      return false;
    }
    move(lp);
    int entering = slots.entry[slot];
    exchange(line, slot);
    if (entering < n) {
      addBasic(entering, slot);
    } else {
      Arrays.fill(line, 0, slots.size, 0);
    }
    slots.set(slot, leaving, bound, lower, upper);
    if (leaving < n) {
      place[leaving] = 1 + slot;
      shift(lp, leaving, bound - value);
    }
    return true;
  }

  /** Leaves the variable's line just after the last basic one. */
  private void removeBasic(int b) {
    double[] line = lines[b];
    basics--;
    lines[b] = lines[basics];
    lines[basics] = line;
    basic[b] = basic[basics];
    basicValue[b] = basicValue[basics];
    basicLower[b] = basicLower[basics];
    basicUpper[b] = basicUpper[basics];
    place[basic[b]] = -1 - b;
  }

  private void addBasic(int variable, int slot) {
    basic[basics] = variable;
    basicValue[basics] = slots.value[slot];
    basicLower[basics] = slots.lower[slot];
    basicUpper[basics] = slots.upper[slot];
    place[variable] = -1 - basics++;
  }

  /** Writes a row in terms of the slots, just after the last basic line; false without room. */
  private boolean expressRow(BoxedRows lp, int row) {
    SparseMatrix rows = lp.rows();
    if (lines[basics].length == 0) {
      lines[basics] = new double[MOST_SLOTS];
    }
    double[] line = lines[basics];
    int width = slots.size;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int j = rows.index()[k];
      if (place[j] < 0) {
        Kernels.addScaled(line, rows.value()[k], lines[-1 - place[j]], 0, width);
        work += LpCost.addDense(width);
      } else if (place[j] == 0 && slots.size == MOST_SLOTS) {
        return false;
      } else {
        line[place[j] == 0 ? open(lp, j) : place[j] - 1] += rows.value()[k];
      }
    }
    work += LpCost.checkBounds(rows.length(row));
    return true;
  }

  /** Carries the ratio test's moves over to the basic variables and the activities. */
  private void move(BoxedRows lp) {
    for (int b = 0; b < basics; b++) {
      double change = 0;
      for (int k = 0; k < slots.moved; k++) {
        change += lines[b][slots.candidate[k]] * slots.move[k];
      }
      if (Math.abs(change) > WorkVector.DROP_TOLERANCE) {
        basicValue[b] += change;
        shift(lp, basic[b], change);
      }
    }
    for (int k = 0; k < slots.moved; k++) {
      int slot = slots.candidate[k];
      if (slots.entry[slot] < lp.rows().width()) {
        shift(lp, slots.entry[slot], slots.move[k]);
      }
    }
  }

  /** Solves the line for the slot, and substitutes it in the other lines and the costs. */
  private void exchange(double[] line, int slot) {
    double inverse = 1 / line[slot];
    for (int s = 0; s < slots.size; s++) {
      line[s] *= -inverse;
    }
    line[slot] = inverse;
    for (int b = 0; b < basics; b++) {
      substitute(lines[b], line, slot);
    }
    substitute(slots.cost, line, slot);
  }

  private void substitute(double[] target, double[] line, int slot) {
    double factor = target[slot];
    target[slot] = 0;
    if (Math.abs(factor) > ZERO_ENTRY) {
      Kernels.addScaled(target, factor, line, 0, slots.size);
      work += LpCost.addDense(slots.size);
    }
  }

  /** Also clears the tableau for the next solve. */
  private SparseVector takeDuals(int variables) {
    int[] rows = new int[slots.size];
    double[] duals = new double[slots.size];
    int count = 0;
    for (int s = 0; s < slots.size; s++) {
      if (slots.entry[s] < variables) {
        place[slots.entry[s]] = 0;
      } else if (Math.abs(slots.cost[s]) > ZERO_ENTRY) {
        rows[count] = slots.entry[s] - variables;
        duals[count++] = slots.cost[s];
      }
    }
    for (int b = 0; b <= basics; b++) {
      Arrays.fill(lines[b], 0, Math.min(slots.size, lines[b].length), 0);
    }
    for (int b = 0; b < basics; b++) {
      place[basic[b]] = 0;
    }
    basics = 0;
    slots.size = 0;
    rowsMeasured = 0;
    activity.clear();
    return new SparseVector(Arrays.copyOf(rows, count), Arrays.copyOf(duals, count));
  }
}
