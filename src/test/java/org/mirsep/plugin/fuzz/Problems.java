package org.mirsep.plugin.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mirsep.plugin.fuzz.Problem.Row;
import org.mirsep.plugin.fuzz.Problem.Variable;

/** Draws models on which cuts gain much, with numbers so tame that SCIP's answers are sharp. */
final class Problems {
  private final Random random;

  Problems(Random random) {
    this.random = random;
  }

  /** Both ends included. */
  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  /** Dense rows over integers up to {@code upper}: packing to maximise, or covering to minimise. */
  Problem knapsacks(int rows, int columns, int upper) {
    boolean maximise = random.nextBoolean();
    List<Variable> variables = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      variables.add(new Variable(between(3, 60), between(1, upper), true));
    }
    Problem problem = new Problem(maximise, variables, List.of());
    for (int i = 0; i < rows; i++) {
      problem = problem.plus(halfFull(problem, IntStream.range(0, columns).boxed().toList()));
    }
    return problem;
  }

  /** Binary knapsacks with no variable in common, on which a tree gains little. */
  Problem blocks(int count, int size) {
    Problem problem = new Problem(random.nextBoolean(), List.of(), List.of());
    for (int first = 0; first < count * size; first += size) {
      for (int j = 0; j < size; j++) {
        problem = problem.plus(new Variable(between(20, 70), 1, true));
      }
      problem =
          problem.plus(halfFull(problem, IntStream.range(first, first + size).boxed().toList()));
    }
    return problem;
  }

  /** A row that works against the objective, and holds when the variables are half way up. */
  private Row halfFull(Problem problem, List<Integer> columns) {
    Map<Integer, Integer> terms = new TreeMap<>();
    int full = 0;
    for (int j : columns) {
      terms.put(j, between(5, 60));
      full += terms.get(j) * problem.variables().get(j).upper();
    }
    return problem.maximise() ? Row.atMost(terms, full / 2) : Row.atLeast(terms, full / 2);
  }

  /** Fixed-charge transport. Each arc has a continuous flow, and then its binary switch. */
  Problem transport(int sources, int sinks) {
    int[] demands = random.ints(sinks, 5, 31).toArray();
    int share = IntStream.of(demands).sum() * 23 / (20 * sources);
    Problem problem = new Problem(false, List.of(), List.of());
    for (int i = 0; i < sources; i++) {
      int supply = share + between(1, 8);
      Map<Integer, Integer> outflow = new TreeMap<>();
      for (int demand : demands) {
        int flow = problem.size();
        int capacity = Math.min(supply, demand);
        outflow.put(flow, 1);
        problem =
            problem
                .plus(new Variable(between(1, 5), capacity, false))
                .plus(new Variable(between(40, 100), 1, true))
                .plus(Row.atMost(Map.of(flow, 1, flow + 1, -capacity), 0));
      }
      problem = problem.plus(Row.atMost(outflow, supply));
    }
    for (int k = 0; k < sinks; k++) {
      Map<Integer, Integer> inflow = new TreeMap<>();
      for (int i = 0; i < sources; i++) {
        inflow.put(2 * (i * sinks + k), 1);
      }
      problem = problem.plus(new Row(inflow, true, demands[k]));
    }
    return problem;
  }

  /** Adds a row that a continuous variable relaxes, at a price. */
  Problem withSoftRow(Problem problem) {
    Row hard = halfFull(problem, some(problem, j -> true, 8));
    Map<Integer, Integer> terms = new TreeMap<>(hard.terms());
    terms.put(problem.size(), -1);
    return problem
        .plus(new Variable(penalty(problem, between(1, 3)), 400, false))
        .plus(Row.atMost(terms, hard.side() - between(0, 30)));
  }

  Problem withLazyRow(Problem problem) {
    return problem.plusLazy(halfFull(problem, some(problem, j -> isInteger(problem, j), 8)));
  }

  /** The same on variables of any type. */
  Problem withMixedLazyRow(Problem problem) {
    return problem.plusLazy(halfFull(problem, some(problem, j -> true, between(2, 8))));
  }

  /** Adds a row that holds unless a new binary variable is paid for. */
  Problem withIndicator(Problem problem) {
    Row row = halfFull(problem, some(problem, j -> true, 5));
    return problem
        .plus(new Variable(penalty(problem, between(5, 40)), 1, true))
        .plusNonlinear(" x" + problem.size() + " = 0 ->" + row);
  }

  Problem withSpecialOrderedSet(Problem problem) {
    StringBuilder set = new StringBuilder("S" + between(1, 2) + "::");
    List<Integer> members = some(problem, j -> true, between(3, 4));
    for (int k = 0; k < members.size(); k++) {
      set.append(" x" + members.get(k) + ":" + (k + 1));
    }
    return problem.plusSet(set.toString());
  }

  /**
   * Adds the cost of some squares, of flows if there are any, and perhaps of a product. SCIP
   * relaxes each by a variable of its own, which a restart deletes.
   */
  Problem withSquares(Problem problem, int count, boolean product) {
    List<Integer> flows = some(problem, j -> !isInteger(problem, j), count);
    List<Integer> squared = flows.size() > 1 ? flows : some(problem, j -> true, count);
    List<Integer> factors = some(problem, j -> isInteger(problem, j), 2);
    StringBuilder sum = new StringBuilder();
    for (int j : squared) {
      sum.append(" + " + between(1, 5) + " x" + j + "^2");
    }
    if (product) {
      sum.append(" + " + between(20, 90) + " x" + factors.get(0) + " * x" + factors.get(1));
    }
    return problem
        .plus(new Variable(penalty(problem, 1), Problem.NO_BOUND, false))
        .plusNonlinear(" - 10 x" + problem.size() + " + [" + sum + " ] <= 0");
  }

  /** Adds an equation over a few integers, which often only the LP can meet. */
  Problem withEquation(Problem problem) {
    Row row = halfFull(problem, some(problem, j -> isInteger(problem, j), between(3, 7)));
    return problem.plus(new Row(row.terms(), true, row.side()));
  }

  /** Adds two variables that can rise together for ever, and gain by it. */
  Problem withRay(Problem problem) {
    int first = problem.size();
    return problem
        .plus(new Variable(penalty(problem, -3), Problem.NO_BOUND, random.nextBoolean()))
        .plus(new Variable(penalty(problem, 1), Problem.NO_BOUND, false))
        .plus(Row.atMost(Map.of(0, 1, first, 2, first + 1, -3), 1));
  }

  private static int penalty(Problem problem, int price) {
    return problem.maximise() ? -price : price;
  }

  private static boolean isInteger(Problem problem, int j) {
    return problem.variables().get(j).integer();
  }

  /** At most so many bounded variables of a kind. */
  private List<Integer> some(Problem problem, IntPredicate kind, int count) {
    List<Integer> all = new ArrayList<>();
    IntStream.range(0, problem.size())
        .filter(kind.and(j -> problem.variables().get(j).upper() != Problem.NO_BOUND))
        .forEach(all::add);
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, all.size()));
  }
}
