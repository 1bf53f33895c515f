package org.mirsep.plugin.fuzz;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small model with whole numbers. Its variables are x0, x1, and so on, and none is negative.
 *
 * @param lazyRows further rows, which a user's constraint handler keeps to itself
 * @param nonlinear indicator and quadratic constraints, in the LP format
 * @param sets special ordered sets, in that format
 */
record Problem(
    boolean maximise,
    List<Variable> variables,
    List<Row> rows,
    List<Row> lazyRows,
    List<String> nonlinear,
    List<String> sets) {
  static final int NO_BOUND = Integer.MAX_VALUE;

  record Variable(int cost, int upper, boolean integer) {}

  /** The sum of the terms is at most the side, or equal to it. */
  record Row(Map<Integer, Integer> terms, boolean equation, int side) {
    Row {
      terms = new TreeMap<>(terms);
    }

    static Row atMost(Map<Integer, Integer> terms, int side) {
      return new Row(terms, false, side);
    }

    static Row atLeast(Map<Integer, Integer> terms, int side) {
      Map<Integer, Integer> negated = new TreeMap<>();
      terms.forEach((j, value) -> negated.put(j, -value));
      return atMost(negated, -side);
    }

    @Override
    public String toString() {
      return terms.entrySet().stream().map(t -> term(t.getValue(), t.getKey())).collect(joining())
          + (equation ? " = " : " <= ")
          + side;
    }
  }

  Problem(boolean maximise, List<Variable> variables, List<Row> rows) {
    this(maximise, variables, rows, List.of(), List.of(), List.of());
  }

  int size() {
    return variables.size();
  }

  Problem withVariable(int j, Variable variable) {
    List<Variable> changed = new ArrayList<>(variables);
    changed.set(j, variable);
    return new Problem(maximise, changed, rows, lazyRows, nonlinear, sets);
  }

  Problem withCost(int j, int cost) {
    return withVariable(j, new Variable(cost, variables.get(j).upper, variables.get(j).integer));
  }

  Problem withUpper(int j, int upper) {
    return withVariable(j, new Variable(variables.get(j).cost, upper, variables.get(j).integer));
  }

  Problem plus(Variable variable) {
    return new Problem(maximise, append(variables, variable), rows, lazyRows, nonlinear, sets);
  }

  Problem plus(Row row) {
    return new Problem(maximise, variables, append(rows, row), lazyRows, nonlinear, sets);
  }

  Problem plusLazy(Row row) {
    return new Problem(maximise, variables, rows, append(lazyRows, row), nonlinear, sets);
  }

  Problem plusNonlinear(String constraint) {
    return new Problem(maximise, variables, rows, lazyRows, append(nonlinear, constraint), sets);
  }

  Problem plusSet(String set) {
    return new Problem(maximise, variables, rows, lazyRows, nonlinear, append(sets, set));
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  /** Costs that favour the variables which the present ones shun, given their use of the rows. */
  List<Integer> reversedCosts() {
    int[] use = new int[size()];
    rows.forEach(row -> row.terms.forEach((j, value) -> use[j] += Math.abs(value)));
    return IntStream.range(0, size())
        .mapToObj(j -> 1 + use[j] * use[j] / (4 * variables.get(j).cost))
        .toList();
  }

  /** The same model with ordinary rows for its lazy ones. */
  Problem eager() {
    List<Row> all = Stream.concat(rows.stream(), lazyRows.stream()).toList();
    return new Problem(maximise, variables, all, List.of(), nonlinear, sets);
  }

  /** The lazy rows as {@code UserProgram.enforceLazily} takes them. */
  double[] lazyNumbers() {
    return lazyRows.stream()
        .flatMapToInt(
            row ->
                IntStream.rangeClosed(0, size())
                    .map(j -> j == size() ? row.side : row.terms.getOrDefault(j, 0)))
        .asDoubleStream()
        .toArray();
  }

  /** In the LP format, without the lazy rows. */
  String text() {
    return text(j -> true, j -> true, row -> true);
  }

  /** For Benders' decomposition: the integer variables, and the rows that have no others. */
  String masterText() {
    return text(this::isInteger, this::isInteger, this::isInteger);
  }

  /** The other rows, and the costs of the continuous variables. */
  String subproblemText() {
    return text(j -> true, j -> !isInteger(j), row -> !isInteger(row));
  }

  private boolean isInteger(int j) {
    return variables.get(j).integer;
  }

  private boolean isInteger(Row row) {
    return row.terms.keySet().stream().allMatch(this::isInteger);
  }

  private String text(IntPredicate present, IntPredicate costed, Predicate<Row> kept) {
    int[] columns = IntStream.range(0, size()).filter(present).toArray();
    StringBuilder text = new StringBuilder(maximise ? "Maximize\n obj:" : "Minimize\n obj:");
    for (int j : columns) {
      text.append(term(costed.test(j) ? variables.get(j).cost : 0, j));
    }
    text.append("\nSubject To\n");
    List<?> constraints = Stream.concat(rows.stream().filter(kept), nonlinear.stream()).toList();
    for (int i = 0; i < constraints.size(); i++) {
      text.append(" c" + i + ":" + constraints.get(i) + "\n");
    }
    StringBuilder binaries = new StringBuilder("\nBinaries\n");
    StringBuilder generals = new StringBuilder("\nGenerals\n");
    text.append("Bounds\n");
    for (int j : columns) {
      int upper = variables.get(j).upper;
      text.append(upper == NO_BOUND ? "" : " x" + j + " <= " + upper);
      (upper == 1 ? binaries : generals).append(isInteger(j) ? " x" + j : "");
    }
    text.append(binaries).append(generals).append(sets.isEmpty() ? "\n" : "\nSOS\n");
    for (int i = 0; i < sets.size(); i++) {
      text.append(" s" + i + ": " + sets.get(i) + "\n");
    }
    return text.append("End\n").toString();
  }

  private static String term(int value, int j) {
    return (value < 0 ? " - " : " + ") + Math.abs(value) + " x" + j;
  }
}
