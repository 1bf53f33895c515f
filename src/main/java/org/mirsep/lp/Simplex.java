package org.mirsep.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.mirsep.cost.LpCost;
import org.mirsep.lp.factor.WorkVector;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/**
 * Minimises a cost over bounds on z = (x, Ax) for one matrix, many times. Entry {@code j < n} is a
 * variable and entry {@code n + i} the activity of row i.
 *
 * <p>Unlike SCIP's LP interface, it starts from a partial basis, lets non-basic entries rest at
 * zero, and counts its work, so that a short re-solve costs only what it touches and schedules
 * repeat. Its answers are floating-point advice: no cut's validity rests on them, and callers
 * confirm any status but {@code OPTIMAL} elsewhere. Not thread-safe.
 */
public final class Simplex {
  /** The relative size of the random changes that break ties. */
  private static final double PERTURBATION = 1e-6;

  private static final int CLEAN_UP_PASSES = 10;

  /** The primal method may step past rows that are left out, so later passes have them all. */
  private static final int SIFTING_PASSES = 4;

  /** The idle time of a row that has never been of use. */
  public static final int IDLE_FOR_EVER = 1_000_000;

  private final Tableau lp;
  private final DualMethod dual;
  private final double[] scale;
  private final double[] cost;
  private final SplittableRandom random = new SplittableRandom(1);
  private double costScale = 1;
  private int stallPivots;

  /** Starts with all entries fixed at zero. A basis must be set before a solve. */
  public Simplex(ScaledMatrix matrix) {
    lp = new Tableau(matrix);
    dual = new DualMethod(lp);
    scale = matrix.scale;
    cost = new double[lp.entries];
    lp.work = LpCost.setUp(lp.entries, matrix.rows.nonZeros());
  }

  /** Sets an entry's bounds, which must not cross. Its value stays as near as they allow. */
  public void setBounds(int entry, double lower, double upper) {
    double inverse = 1 / scale[entry];
    lp.lower[entry] = lower * inverse;
    lp.upper[entry] = upper * inverse;
  }

  /** The same in the scale of the matrix. */
  public void setScaledBounds(int entry, double lower, double upper) {
    lp.lower[entry] = lower;
    lp.upper[entry] = upper;
  }

  /** Sets the cost of every variable. */
  public void setCost(SparseVector costs) {
    Arrays.fill(cost, 0);
    long exponents = 0;
    for (int k = 0; k < costs.size(); k++) {
      exponents += Math.getExponent(costs.value()[k] * scale[costs.index()[k]]);
    }
    costScale = Math.scalb(1.0, (int) (-exponents / Math.max(1, costs.size())));
    for (int k = 0; k < costs.size(); k++) {
      cost[costs.index()[k]] = costs.value()[k] * scale[costs.index()[k]] * costScale;
    }
  }

  /**
   * Starts from statuses in the codes of {@link Basis}, one for each entry, after the bounds are
   * set. Too many or too few basic entries are put right; {@code ZERO} rests as near zero as the
   * bounds allow.
   */
  public void setBasis(int[] status) {
    for (int k = 0; k < lp.entries; k++) {
      lp.wished[k] = status[k] == Basis.BASIC;
      double bound = status[k] == Basis.UPPER ? lp.upper[k] : lp.lower[k];
      boolean atBound = status[k] == Basis.LOWER || status[k] == Basis.UPPER;
      lp.value[k] = atBound && Double.isFinite(bound) ? bound : 0;
    }
    lp.factorWished();
    Arrays.fill(dual.weight, 1);
    lp.work += LpCost.checkBounds(lp.entries);
  }

  /** After {@link #setBasis}: has a variable that is not basic rest at a value. */
  public void setValue(int variable, double value) {
    lp.value[variable] = value / scale[variable];
  }

  /** Whether {@link #setBasis}, if just called, has had to leave out a basic entry. */
  public boolean hasDroppedEntries() {
    for (int k = 0; k < lp.entries; k++) {
      if (lp.wished[k] && !lp.isBasic(k)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Lets {@link #solve} leave out rows that have long been slack. Call it before the basis is set.
   *
   * @param idle by row, as {@link #idlePivots} told after a similar LP
   */
  public void siftRows(int[] idle) {
    lp.sifting.enable(idle);
  }

  /** For how many pivots a row has been neither tight nor violated, up to a limit. */
  public int idlePivots(int row) {
    boolean tight = !lp.isBasic(lp.variables + row);
    return tight ? 0 : (int) Math.min(IDLE_FOR_EVER, lp.pivots - lp.sifting.lastUse[row]);
  }

  /** Has {@link #solve} perturb the costs only after so many pivots in a row without a gain. */
  public void setStallPivots(int pivots) {
    stallPivots = pivots;
  }

  /** Raises every work limit by so much for each pivot, up to two pivots per row. */
  public void allowPerPivot(long work) {
    lp.allowance = work;
  }

  /** The pivots so far. */
  public long pivots() {
    return lp.pivots;
  }

  /** An entry's pricing weight, which is worth carrying over to an LP with a similar basis. */
  public double weight(int entry) {
    return dual.weight[entry];
  }

  public void setWeight(int entry, double weight) {
    dual.weight[entry] = weight;
  }

  /**
   * Runs the dual method alone, which is enough if all bounds are finite. Its duals are the best so
   * far even when it stops early.
   */
  public Status solveBoxed(long work, Stop stop) {
    System.arraycopy(cost, 0, lp.cost, 0, lp.entries);
    clampValues();
    return dual.run(limit(work), Integer.MAX_VALUE, stop);
  }

  /**
   * Solves from an approximate optimum, after {@link #setBasis} with the entries that it has off
   * their bounds. The dual method mends the approximation's errors under the {@link Crossover}'s
   * costs, and the primal method then takes back what is left of their shifts.
   */
  public Status solveNear(double[] duals, long work, Stop stop) {
    long limit = limit(work);
    clampValues();
    double[] scaled = new double[duals.length];
    Arrays.setAll(scaled, i -> duals[i] * scale[lp.variables + i] * costScale);
    System.arraycopy(cost, 0, lp.cost, 0, lp.entries);
    new Crossover(lp, dual).adopt(scaled, limit, stop);
    lp.computeValues();
    runPrimal(PERTURBATION, primal -> primal.pushToVertex(limit, stop));
    Status status = runDual(PERTURBATION, limit, stop);
    return status == Status.STOPPED ? status : solve(limit - lp.totalWork(), stop);
  }

  /** Solves from the current basis, within the given work. */
  public Status solve(long work, Stop stop) {
    long limit = limit(work);
    clampValues();
    for (int pass = 0; pass < CLEAN_UP_PASSES; pass++) {
      System.arraycopy(cost, 0, lp.cost, 0, lp.entries);
      lp.computeValues();
      if (pass == SIFTING_PASSES ? lp.sifting.disable() : lp.sifting.wake()) {
        lp.refactor();
        lp.computeValues();
      }
      lp.computeReducedCosts();
      boolean feasible = lp.isPrimalFeasible();
      if (feasible && lp.isDualFeasible()) {
        return Status.OPTIMAL;
      }

      double noise = pass < 2 ? PERTURBATION : 0;
      Status status =
          feasible
              ? runPrimal(noise, primal -> primal.run(limit, stop))
              : runDual(noise, limit, stop);
      if (status == Status.UNBOUNDED && lp.sifting.disable()) {
        lp.refactor();
      } else if (status != Status.OPTIMAL) {
        return status;
      }
    }
    return Status.FAILED;
  }

  /**
   * Pivots entries that are basic at a bound out of the basis, as far as the work allows. The
   * vertex stays, and so does the optimality of the basis.
   */
  public void pivotOut(int[] entries, long work, Stop stop) {
    long limit = limit(work);
    System.arraycopy(cost, 0, lp.cost, 0, lp.entries);
    lp.computeValues();
    lp.computeReducedCosts();
    for (int entry : entries) {
      if (lp.isBasic(entry) && lp.hasWorkLeft(limit) && !stop.requested()) {
        dual.pivotOut(entry);
      }
    }
  }

  private long limit(long work) {
    return lp.totalWork() + Math.min(work, Long.MAX_VALUE / 2);
  }

  private void clampValues() {
    for (int k = 0; k < lp.entries; k++) {
      double value = lp.value[k];
      lp.value[k] = value < lp.lower[k] ? lp.lower[k] : value > lp.upper[k] ? lp.upper[k] : value;
    }
  }

  private Status runDual(double noise, long limit, Stop stop) {
    if (noise > 0 && stallPivots > 0) {
      Status plain = dual.run(limit, stallPivots, stop);
      if (plain != Status.STOPPED || !lp.hasWorkLeft(limit) || stop.requested()) {
        return plain;
      }
    }
    for (int k = 0; k < lp.entries; k++) {
      if (!lp.isBasic(k) && lp.lower[k] < lp.upper[k]) {
        double sign = lp.value[k] == lp.lower[k] ? 1 : lp.value[k] == lp.upper[k] ? -1 : 0;
        lp.cost[k] += sign * noise * (0.1 + Math.abs(cost[k])) * (1 + random.nextDouble());
      }
    }
    return dual.run(limit, Integer.MAX_VALUE, stop);
  }

  private Status runPrimal(double noise, Function<PrimalMethod, Status> run) {
    double[] lower = lp.lower.clone();
    double[] upper = lp.upper.clone();
    for (int p = 0; p < lp.basis.size; p++) {
      int k = lp.basis.head[p];
      lp.lower[k] -= noise * (1 + random.nextDouble());
      lp.upper[k] += noise * (1 + random.nextDouble());
    }
    Status status = run.apply(new PrimalMethod(lp));
    for (int k = 0; k < lp.entries; k++) {
      double value = lp.value[k];
      lp.value[k] = value == lp.lower[k] ? lower[k] : value == lp.upper[k] ? upper[k] : value;
    }
    System.arraycopy(lower, 0, lp.lower, 0, lp.entries);
    System.arraycopy(upper, 0, lp.upper, 0, lp.entries);
    clampValues();
    return status;
  }

  public double value(int entry) {
    return lp.value[entry] * scale[entry];
  }

  /** The reduced cost of a variable, or the dual value of a row. */
  public double reducedCost(int entry) {
    return lp.isBasic(entry) ? 0 : lp.reducedCost[entry] / (scale[entry] * costScale);
  }

  /** The row duals y, without noise, such that the reduced costs are cost − yA. */
  public SparseVector duals() {
    double[] duals = new double[lp.entries - lp.variables];
    for (int i = 0; i < duals.length; i++) {
      int entry = lp.variables + i;
      duals[i] =
          Math.abs(lp.reducedCost[entry]) > 1e3 * WorkVector.DROP_TOLERANCE
              ? reducedCost(entry)
              : 0;
    }
    return SparseVector.ofDense(duals);
  }

  /** An entry's status in the codes of {@link Basis}. */
  public int status(int entry) {
    if (lp.isBasic(entry)) {
      return Basis.BASIC;
    }
    double value = lp.value[entry];
    return value == lp.lower[entry]
        ? Basis.LOWER
        : value == lp.upper[entry] ? Basis.UPPER : Basis.ZERO;
  }

  /** The multipliers λ for which λ·[A −I] is 1 at a basic entry and 0 at the other basic ones. */
  public SparseVector inverseRow(int entry) {
    lp.solveInverseRow(lp.basis.position[entry]);
    WorkVector row = lp.inverseRow;
    int[] index = new int[row.size];
    double[] value = new double[row.size];
    for (int k = 0; k < row.size; k++) {
      index[k] = lp.basis.rowAt[row.index[k]];
      value[k] = row.value[row.index[k]] * scale[entry] / scale[lp.variables + index[k]];
    }
    return new SparseVector(index, value);
  }

  /** The operations counted so far, each roughly a nanosecond. */
  public long work() {
    return lp.totalWork();
  }
}
