package org.mirsep.model;

import java.util.Arrays;
import org.mirsep.model.sparse.MatrixBuilder;

/** Builds a {@link Mip} from trusted data, variable by variable and row by row. */
public final class MipBuilder {
  private final MatrixBuilder matrix = new MatrixBuilder();
  private double[] cost = new double[16];
  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private boolean[] integer = new boolean[16];
  private double[] rowLower = new double[16];
  private double[] rowUpper = new double[16];
  private int variables;
  private int rows;

  /** Adds a continuous variable and returns its index. */
  public int continuous(double low, double high, double objective) {
    if (variables == cost.length) {
      cost = Arrays.copyOf(cost, 2 * variables);
      lower = Arrays.copyOf(lower, 2 * variables);
      upper = Arrays.copyOf(upper, 2 * variables);
      integer = Arrays.copyOf(integer, 2 * variables);
    }
    cost[variables] = objective;
    lower[variables] = low;
    upper[variables] = high;
    return variables++;
  }

  /** Adds an integer variable and returns its index. */
  public int integer(double low, double high, double objective) {
    int variable = continuous(low, high, objective);
    integer[variable] = true;
    return variable;
  }

  /** Adds a term to the open row, which must not hold the variable yet. */
  public MipBuilder term(int variable, double coefficient) {
    matrix.add(variable, coefficient);
    return this;
  }

  /** Closes the open row as {@code low ≤ terms ≤ high} and returns its index. */
  public int row(double low, double high) {
    if (rows == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * rows);
      rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
    }
    rowLower[rows] = low;
    rowUpper[rows++] = high;
    return matrix.endLine();
  }

  public Mip minimise(double constant) {
    return build(new Mip.Objective(false, Arrays.copyOf(cost, variables), constant));
  }

  public Mip maximise(double constant) {
    return build(new Mip.Objective(true, Arrays.copyOf(cost, variables), constant));
  }

  private Mip build(Mip.Objective objective) {
    return new Mip(
        objective,
        new Mip.Variables(
            Arrays.copyOf(lower, variables),
            Arrays.copyOf(upper, variables),
            Arrays.copyOf(integer, variables)),
        new Mip.Rows(
            matrix.build(variables), Arrays.copyOf(rowLower, rows), Arrays.copyOf(rowUpper, rows)));
  }
}
