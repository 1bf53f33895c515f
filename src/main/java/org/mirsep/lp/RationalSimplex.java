package org.mirsep.lp;

import java.util.Arrays;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Fraction;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/**
 * The primal simplex method on a full tableau of rational numbers, with Bland's rule. It settles
 * the small LPs whose numbers are too far apart for any tolerance.
 */
public final class RationalSimplex {
  /** Beyond this many rows times variables, the numbers grow too long to wait for. */
  private static final int LARGEST_TABLEAU = 600;

  private final BoundedSystem system;
  private final int rows;
  private final int[] basic;
  private final int[] nonBasic;
  private final Fraction[] value;

  /** The rate of each basic entry, and last of the cost, along each non-basic entry. */
  private final Fraction[][] rate;

  private RationalSimplex(Mip model) {
    system = new BoundedSystem(model);
    int n = model.variableCount();
    rows = model.rowCount();
    basic = new int[rows];
    nonBasic = new int[n];
    value = new Fraction[n + rows];
    rate = new Fraction[rows + 1][];
    Arrays.setAll(basic, i -> n + i);
    Arrays.setAll(nonBasic, j -> j);
    Arrays.fill(value, Fraction.ZERO);
    for (int i = 0; i <= rows; i++) {
      double[] line = i < rows ? system.rows().line(i).toDense(n) : model.objective().cost();
      rate[i] = Arrays.stream(line).mapToObj(Fraction::of).toArray(Fraction[]::new);
    }
    for (int j = 0; j < n; j++) {
      double bound = system.bound(j, Double.isInfinite(system.lower(j)));
      move(j, Fraction.of(Double.isFinite(bound) ? bound : 0));
    }
  }

  public static boolean suits(int rows, int variables) {
    return (rows + 1L) * (variables + 1L) <= LARGEST_TABLEAU;
  }

  /** Minimises the cost over the relaxation, whose bounds must not cross. */
  public static LpSolution minimise(Mip model, Stop stop) {
    RationalSimplex lp = new RationalSimplex(model);
    Status status = lp.run(stop);
    return status == Status.OPTIMAL ? lp.solution() : LpSolution.without(status);
  }

  private Status run(Stop stop) {
    while (!stop.requested()) {
      boolean feasible = Arrays.stream(basic).allMatch(entry -> outside(entry) == 0);
      int column = -1;
      int direction = 0;
      for (int c = 0; c < nonBasic.length; c++) {
        int downhill = -(feasible ? rate[rows][c] : infeasibilityRate(c)).signum();
        boolean movable = downhill != 0 && compare(nonBasic[c], downhill > 0) != 0;
        if (movable && (column < 0 || nonBasic[c] < nonBasic[column])) {
          column = c;
          direction = downhill;
        }
      }
      if (column < 0) {
        return feasible ? Status.OPTIMAL : Status.INFEASIBLE;
      }
      if (!step(column, direction)) {
        return Status.UNBOUNDED;
      }
    }
    return Status.STOPPED;
  }

  /** The sign of an entry's value minus one of its bounds. */
  private int compare(int entry, boolean upper) {
    double bound = system.bound(entry, upper);
    return Double.isFinite(bound) ? value[entry].compareTo(Fraction.of(bound)) : upper ? -1 : 1;
  }

  /** 1 above the bounds, −1 below them, else 0. */
  private int outside(int entry) {
    return compare(entry, true) > 0 ? 1 : compare(entry, false) < 0 ? -1 : 0;
  }

  private Fraction infeasibilityRate(int column) {
    Fraction sum = Fraction.ZERO;
    for (int i = 0; i < rows; i++) {
      sum = sum.plusProduct(Fraction.of(outside(basic[i])), rate[i][column]);
    }
    return sum;
  }

  /** Moves a non-basic entry until some entry meets a bound; false if none ever does. */
  private boolean step(int column, int direction) {
    int blocking = -1;
    int blocked = Integer.MAX_VALUE;
    Fraction shortest = Fraction.ZERO;
    for (int i = 0; i <= rows; i++) {
      int entry = i < rows ? basic[i] : nonBasic[column];
      Fraction speed = i < rows ? rate[i][column] : Fraction.ONE;
      int heading = direction * speed.signum();
      int side = outside(entry);
      double bound = system.bound(entry, (side == 0 ? heading : side) > 0);
      if (heading != 0 && heading != side && Double.isFinite(bound)) {
        Fraction length =
            Fraction.of(bound).minusProduct(Fraction.ONE, value[entry]).dividedBy(speed);
        int order = blocking < 0 ? -1 : direction * length.compareTo(shortest);
        if (order < 0 || (order == 0 && entry < blocked)) {
          blocking = i;
          blocked = entry;
          shortest = length;
        }
      }
    }
    move(column, shortest);
    if (blocking >= 0 && blocking < rows) {
      pivot(blocking, column);
    }
    return blocking >= 0;
  }

  private void move(int column, Fraction length) {
    value[nonBasic[column]] = value[nonBasic[column]].plusProduct(Fraction.ONE, length);
    for (int i = 0; i < rows; i++) {
      value[basic[i]] = value[basic[i]].plusProduct(rate[i][column], length);
    }
  }

  private void pivot(int row, int column) {
    Fraction pivot = rate[row][column].negate();
    rate[row][column] = Fraction.ONE.negate();
    Arrays.setAll(rate[row], c -> rate[row][c].dividedBy(pivot));
    for (int i = 0; i <= rows; i++) {
      if (i != row) {
        Fraction[] line = rate[i];
        Fraction factor = line[column];
        line[column] = Fraction.ZERO;
        Arrays.setAll(line, c -> line[c].plusProduct(factor, rate[row][c]));
      }
    }
    int leaving = basic[row];
    basic[row] = nonBasic[column];
    nonBasic[column] = leaving;
  }

  private LpSolution solution() {
    int n = nonBasic.length;
    double[] duals = new double[rows];
    int[] status = new int[value.length];
    Arrays.fill(status, Basis.BASIC);
    for (int c = 0; c < n; c++) {
      int entry = nonBasic[c];
      int notLower = compare(entry, true) == 0 ? Basis.UPPER : Basis.ZERO;
      status[entry] = compare(entry, false) == 0 ? Basis.LOWER : notLower;
      if (entry >= n) {
        duals[entry - n] = rate[rows][c].toDouble();
      }
    }
    double[] point = Arrays.stream(value, 0, n).mapToDouble(Fraction::toDouble).toArray();
    return new LpSolution(Status.OPTIMAL, point, duals, Basis.of(status, n));
  }
}
