package org.mirsep.fuzz;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The two-phase simplex method on a dictionary of integers, with Bland's rule. */
final class ExactLp {
  private static final int ARTIFICIAL = -1;

  /** {@code terms · x ≥ rhs}. */
  record Constraint(double[] terms, Rational rhs) {}

  enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED
  }

  record Result(Status status, Rational value) {
    /** +∞ if infeasible and −∞ if unbounded. */
    double minimum() {
      return switch (status) {
        case OPTIMAL -> value.floorDouble();
        case INFEASIBLE -> Double.POSITIVE_INFINITY;
        case UNBOUNDED -> Double.NEGATIVE_INFINITY;
      };
    }
  }

  private final int rows;
  private final int columns;
  private final BigInteger[][] table;
  private final int[] basic;
  private final int[] nonBasic;
  private final BigInteger objectiveScale;
  private BigInteger denominator = ONE;

  /** Each free variable is two columns; the artificial and the right-hand side follow. */
  private ExactLp(double[] cost, List<Constraint> constraints) {
    rows = constraints.size();
    columns = 2 * cost.length;
    table = new BigInteger[rows + 2][columns + 2];
    basic = new int[rows];
    nonBasic = new int[columns + 1];
    for (int i = 0; i < rows; i++) {
      fill(table[i], constraints.get(i).terms(), constraints.get(i).rhs(), -1);
      table[i][columns] = ONE.negate();
      basic[i] = columns + i;
    }
    objectiveScale = fill(table[rows], cost, Rational.ZERO, 1);
    Arrays.fill(table[rows + 1], ZERO);
    table[rows + 1][columns] = ONE;
    Arrays.setAll(nonBasic, j -> j < columns ? j : ARTIFICIAL);
  }

  /** Minimises over free variables. All data are sums of products of doubles. */
  static Result minimise(double[] cost, List<Constraint> constraints) {
    ExactLp lp = new ExactLp(cost, constraints);
    if (!lp.findFeasible()) {
      return new Result(Status.INFEASIBLE, Rational.ZERO);
    }
    if (!lp.optimise(lp.rows)) {
      return new Result(Status.UNBOUNDED, Rational.ZERO);
    }
    BigInteger value = lp.table[lp.rows][lp.columns + 1].negate();
    return new Result(
        Status.OPTIMAL, Rational.of(value, lp.denominator.multiply(lp.objectiveScale)));
  }

  private BigInteger fill(BigInteger[] row, double[] terms, Rational rhs, int sign) {
    Rational[] entries = new Rational[columns + 2];
    Arrays.setAll(entries, j -> j < columns ? Rational.of(terms[j / 2]) : Rational.ZERO);
    entries[columns + 1] = rhs;
    BigInteger scale = ONE;
    for (Rational entry : entries) {
      scale = scale.max(entry.denominator());
    }
    for (int j = 0; j < row.length; j++) {
      int shift = scale.bitLength() - entries[j].denominator().bitLength();
      BigInteger entry = entries[j].numerator().shiftLeft(shift);
      row[j] = (sign < 0) != (j < columns && j % 2 == 1) ? entry.negate() : entry;
    }
    return scale;
  }

  private boolean findFeasible() {
    int worst = 0;
    for (int i = 1; i < rows; i++) {
      worst = table[i][columns + 1].compareTo(table[worst][columns + 1]) < 0 ? i : worst;
    }
    if (rows == 0 || table[worst][columns + 1].signum() >= 0) {
      return true;
    }
    pivot(worst, columns);
    optimise(rows + 1);
    // The artificial has the least number, so it leaves the basis as soon as it reaches zero.
    return table[rows + 1][columns + 1].signum() == 0;
  }

  /** Returns false if the objective in the given row is unbounded. */
  private boolean optimise(int objective) {
    for (int column = entering(objective); column >= 0; column = entering(objective)) {
      int row = leaving(column);
      if (row < 0) {
        return false;
      }
      pivot(row, column);
    }
    return true;
  }

  private int entering(int objective) {
    int best = -1;
    for (int j = 0; j <= columns; j++) {
      boolean improves = nonBasic[j] != ARTIFICIAL && table[objective][j].signum() < 0;
      best = improves && (best < 0 || nonBasic[j] < nonBasic[best]) ? j : best;
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    for (int i = 0; i < rows; i++) {
      if (table[i][column].signum() > 0) {
        int order = best < 0 ? -1 : ratio(i, column).compareTo(ratio(best, column));
        best = order < 0 || (order == 0 && basic[i] < basic[best]) ? i : best;
      }
    }
    return best;
  }

  private Rational ratio(int row, int column) {
    return new Rational(table[row][columns + 1], table[row][column]);
  }

  private void pivot(int row, int column) {
    BigInteger pivot = table[row][column];
    for (int i = 0; i < table.length; i++) {
      if (i != row) {
        BigInteger factor = table[i][column];
        for (int j = 0; j < columns + 2; j++) {
          BigInteger scaled = table[i][j].multiply(pivot).subtract(factor.multiply(table[row][j]));
          table[i][j] = j == column ? factor.negate() : scaled.divide(denominator);
        }
      }
    }
    table[row][column] = denominator;
    denominator = pivot.abs();
    if (pivot.signum() < 0) {
      for (BigInteger[] line : table) {
        Arrays.setAll(line, j -> line[j].negate());
      }
    }
    int left = basic[row];
    basic[row] = nonBasic[column];
    nonBasic[column] = left;
  }
}
