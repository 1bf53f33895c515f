package org.mirsep.plugin.fuzz;

import java.util.List;
import org.mirsep.plugin.fuzz.Problem.Row;
import org.mirsep.plugin.fuzz.Problem.Variable;

/** Tries every point of a linear model whose variables are all integer. */
final class Enumeration {
  private static final double MOST_POINTS = 1 << 18;

  private final Problem problem;
  private final List<Row> rows;
  private final int[][] columns;
  private final int[] activities;
  private long solutions;
  private double optimum;

  private Enumeration(Problem problem) {
    this.problem = problem;
    rows = problem.eager().rows();
    columns = new int[problem.size()][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (var term : rows.get(i).terms().entrySet()) {
        columns[term.getKey()][i] = term.getValue();
      }
    }
    activities = new int[rows.size()];
    optimum = problem.maximise() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  static boolean suits(Problem problem) {
    double points =
        problem.variables().stream().mapToDouble(v -> v.upper() + 1.0).reduce(1, (a, b) -> a * b);
    return points <= MOST_POINTS
        && problem.variables().stream().allMatch(Variable::integer)
        && problem.nonlinear().isEmpty()
        && problem.sets().isEmpty();
  }

  static Enumeration of(Problem problem) {
    if (!suits(problem)) {
      throw new IllegalArgumentException("this model cannot be enumerated");
    }
    Enumeration enumeration = new Enumeration(problem);
    enumeration.visit(0, 0);
    return enumeration;
  }

  long solutions() {
    return solutions;
  }

  /** Infinite without a solution. */
  double optimum() {
    return optimum;
  }

  private void visit(int j, int cost) {
    if (j == problem.size()) {
      if (isFeasible()) {
        solutions++;
        optimum = problem.maximise() ? Math.max(optimum, cost) : Math.min(optimum, cost);
      }
      return;
    }
    Variable variable = problem.variables().get(j);
    for (int value = 0; value <= variable.upper(); value++) {
      visit(j + 1, cost + value * variable.cost());
      raise(j, 1);
    }
    raise(j, -variable.upper() - 1);
  }

  private void raise(int j, int by) {
    for (int i = 0; i < activities.length; i++) {
      activities[i] += by * columns[j][i];
    }
  }

  private boolean isFeasible() {
    for (int i = 0; i < activities.length; i++) {
      Row row = rows.get(i);
      if (activities[i] > row.side() || (row.equation() && activities[i] < row.side())) {
        return false;
      }
    }
    return true;
  }
}
