package org.mirsep.lp.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Fraction;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/**
 * The primal simplex method on a full, exact tableau, with Bland's rule. It settles the small LPs
 * whose numbers are too far apart for any tolerance.
 */
public final class RationalSimplex {
  /** Beyond this many rows times variables, the numbers grow too long to wait for. */
  private static final int LARGEST_TABLEAU = 600;

  private final BoundedSystem system;
  private final int rows;
  private final int[] basic;
  private final int[] nonBasic;

  /** By entry, and last for the cost: the power of two that makes its coefficients integers. */
  private final int[] shift;

  /** The further power of two by which all values are multiplied, so that bounds are integers. */
  private final int boundShift;

  /** A line for each basic entry, and last for the cost. */
  private final IntegerTableau tableau;

  private final BigInteger[] nonBasicValue;

  /** Over the tableau's denominator. */
  private final BigInteger[] basicValue;

  /** Where each basic entry is: 1 above its bounds, −1 below them, else 0. */
  private final int[] outside;

  private RationalSimplex(Mip model) {
    system = new BoundedSystem(model);
    int n = model.variableCount();
    rows = model.rowCount();
    basic = IntStream.range(n, n + rows).toArray();
    nonBasic = IntStream.range(0, n).toArray();
    shift = new int[n + rows + 1];
    BigInteger[][] lines = new BigInteger[rows + 1][];
    for (int i = 0; i <= rows; i++) {
      double[] line = i < rows ? system.rows().line(i).toDense(n) : model.objective().cost();
      int places = binaryPlaces(Arrays.stream(line));
      shift[n + i] = places;
      lines[i] = Arrays.stream(line).mapToObj(a -> whole(a, places)).toArray(BigInteger[]::new);
    }
    tableau = new IntegerTableau(lines);
    boundShift =
        Math.max(
            binaryPlaces(IntStream.range(0, n + rows).mapToDouble(system::lower)),
            binaryPlaces(IntStream.range(0, n + rows).mapToDouble(system::upper)));
    nonBasicValue = new BigInteger[n];
    for (int j = 0; j < n; j++) {
      double bound = system.bound(j, Double.isInfinite(system.lower(j)));
      nonBasicValue[j] = scaled(j, Double.isFinite(bound) ? bound : 0);
    }
    basicValue = new BigInteger[rows];
    outside = new int[rows];
  }

  public static boolean suits(int rows, int variables) {
    return (rows + 1L) * (variables + 1L) <= LARGEST_TABLEAU;
  }

  /** Minimises the cost over the relaxation, whose bounds must not cross. */
  public static LpSolution minimise(Mip model, Stop stop) {
    RationalSimplex lp = new RationalSimplex(model);
    Status status = lp.run(0, stop);
    return status == Status.OPTIMAL ? lp.solution() : LpSolution.without(status);
  }

  /** The status that {@link #minimise} gives, found in fewer pivots. */
  public static Status classify(Mip model, Stop stop) {
    return new RationalSimplex(model).run(2 * (model.rowCount() + model.variableCount()), stop);
  }

  private static int binaryPlaces(DoubleStream numbers) {
    return numbers
        .filter(Double::isFinite)
        .mapToInt(number -> Fraction.of(number).denominator().getLowestSetBit())
        .max()
        .orElse(0);
  }

  private static BigInteger whole(double number, int places) {
    Fraction exact = Fraction.of(number);
    return exact.numerator().shiftLeft(places - exact.denominator().getLowestSetBit());
  }

  private BigInteger scaled(int entry, double value) {
    return whole(value, shift[entry] + boundShift);
  }

  /** The first steps follow Dantzig's rule, which is quicker than Bland's but may cycle. */
  private Status run(int dantzigSteps, Stop stop) {
    for (long steps = 0; !stop.requested(); steps++) {
      Arrays.setAll(basicValue, i -> tableau.dot(i, nonBasicValue));
      Arrays.setAll(outside, i -> excess(i, true) > 0 ? 1 : excess(i, false) < 0 ? -1 : 0);
      boolean feasible = Arrays.stream(outside).allMatch(side -> side == 0);
      int column = -1;
      int direction = 0;
      BigInteger best = BigInteger.ZERO;
      for (int c = 0; c < nonBasic.length; c++) {
        BigInteger rate = feasible ? tableau.numerator(rows, c) : infeasibilityRate(c);
        int downhill = -rate.signum();
        BigInteger merit =
            steps < dantzigSteps
                ? rate.abs().shiftLeft(shift[nonBasic[c]])
                : BigInteger.valueOf(-nonBasic[c]);
        boolean movable = downhill != 0 && !isAtBound(c, downhill > 0);
        if (movable && (column < 0 || merit.compareTo(best) > 0)) {
          column = c;
          direction = downhill;
          best = merit;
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

  /** The sign of a basic entry's value minus one of its bounds. */
  private int excess(int line, boolean upper) {
    double bound = system.bound(basic[line], upper);
    return Double.isFinite(bound) ? -distance(line, bound).signum() : upper ? -1 : 1;
  }

  /** From a basic entry's value to a bound, over the tableau's denominator. */
  private BigInteger distance(int line, double bound) {
    return scaled(basic[line], bound).multiply(tableau.denominator()).subtract(basicValue[line]);
  }

  private boolean isAtBound(int column, boolean upper) {
    double bound = system.bound(nonBasic[column], upper);
    return Double.isFinite(bound) && scaled(nonBasic[column], bound).equals(nonBasicValue[column]);
  }

  /** A positive multiple of the rate of the violations' sum, in the model's own units. */
  private BigInteger infeasibilityRate(int column) {
    int most = Arrays.stream(shift).max().orElse(0);
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < rows; i++) {
      if (outside[i] != 0) {
        BigInteger rate = tableau.numerator(i, column).shiftLeft(most - shift[basic[i]]);
        sum = outside[i] > 0 ? sum.add(rate) : sum.subtract(rate);
      }
    }
    return sum;
  }

  /** A move of {@code distance / speed}, both not negative, after which an entry is at a bound. */
  private record Block(int line, int entry, double bound, BigInteger distance, BigInteger speed) {
    boolean precedes(Block other) {
      int order = distance.multiply(other.speed).compareTo(other.distance.multiply(speed));
      return order < 0 || (order == 0 && entry < other.entry);
    }
  }

  /** Moves a non-basic entry until some entry meets a bound; false if none ever does. */
  private boolean step(int column, int direction) {
    int entering = nonBasic[column];
    double own = system.bound(entering, direction > 0);
    Block first = null;
    if (Double.isFinite(own)) {
      BigInteger distance = scaled(entering, own).subtract(nonBasicValue[column]).abs();
      first = new Block(rows, entering, own, distance, BigInteger.ONE);
    }
    for (int i = 0; i < rows; i++) {
      BigInteger speed = tableau.numerator(i, column);
      int heading = direction * speed.signum();
      double bound = system.bound(basic[i], (outside[i] == 0 ? heading : outside[i]) > 0);
      if (heading != 0 && heading != outside[i] && Double.isFinite(bound)) {
        Block block = new Block(i, basic[i], bound, distance(i, bound).abs(), speed.abs());
        first = first == null || block.precedes(first) ? block : first;
      }
    }
    if (first == null) {
      return false;
    }
    if (first.line() < rows) {
      tableau.pivot(first.line(), column);
      basic[first.line()] = entering;
      nonBasic[column] = first.entry();
    }
    nonBasicValue[column] = scaled(first.entry(), first.bound());
    return true;
  }

  private LpSolution solution() {
    int n = nonBasic.length;
    double[] point = new double[n];
    double[] duals = new double[rows];
    int[] status = new int[n + rows];
    Arrays.fill(status, Basis.BASIC);
    for (int c = 0; c < n; c++) {
      int entry = nonBasic[c];
      int notLower = isAtBound(c, true) ? Basis.UPPER : Basis.ZERO;
      status[entry] = isAtBound(c, false) ? Basis.LOWER : notLower;
      if (entry >= n) {
        BigInteger rate = tableau.numerator(rows, c).shiftLeft(shift[entry]);
        duals[entry - n] = unscaled(rate, shift[n + rows]);
      } else {
        point[entry] = unscaled(nonBasicValue[c].multiply(tableau.denominator()), boundShift);
      }
    }
    for (int i = 0; i < rows; i++) {
      if (basic[i] < n) {
        point[basic[i]] = unscaled(basicValue[i], boundShift);
      }
    }
    return new LpSolution(Status.OPTIMAL, point, duals, Basis.of(status, n));
  }

  private double unscaled(BigInteger numerator, int places) {
    Fraction divisor = new Fraction(tableau.denominator().shiftLeft(places), BigInteger.ONE);
    return new Fraction(numerator, BigInteger.ONE).dividedBy(divisor).toDouble();
  }
}
