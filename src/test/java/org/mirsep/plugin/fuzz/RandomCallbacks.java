package org.mirsep.plugin.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.plugin.fuzz.Problem.Row;
import org.mirsep.scip.callback.Call;
import org.mirsep.scip.callback.CallbackLink;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Variables;

/**
 * A user's callbacks for a linear problem. They add valid rows, offer points of which few are
 * feasible, and assert what a call shows them.
 */
final class RandomCallbacks {
  private static final double TOLERANCE = 1e-4;

  /**
   * Which callbacks there are, beside those for any lazy rows.
   *
   * @param failsAt the call that throws {@link Failure}, or 0
   */
  record Choice(long seed, boolean cuts, boolean heuristic, boolean priorities, int failsAt) {}

  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Problem problem;
  private final Choice choice;
  private final Random random;
  private final Set<String> events = new TreeSet<>();
  private int calls;

  RandomCallbacks(Problem problem, Choice choice) {
    this.problem = problem;
    this.choice = choice;
    random = new Random(choice.seed());
  }

  /** What has happened in the calls so far. */
  Set<String> events() {
    return events;
  }

  void includeIn(Host host) {
    CallbackLink.includeIn(
        host,
        new CallbackLink.Handlers(
            watched(!problem.lazyRows().isEmpty(), this::check),
            watched(choice.cuts(), this::separate),
            watched(choice.heuristic(), this::round),
            List.of()));
    for (long variable : Variables.original(host).addresses()) {
      if (choice.priorities()) {
        CallbackLink.setBranchingPriority(host, variable, random.nextInt(-2, 3));
      }
    }
  }

  private List<Consumer<Call>> watched(boolean wanted, Consumer<Call> callback) {
    Consumer<Call> watch = this::watch;
    return wanted ? List.of(watch.andThen(callback)) : List.of();
  }

  private void watch(Call call) {
    if (++calls == choice.failsAt()) {
      events.add(call.depth() < 0 ? "a failure at no node" : "a failure at a node");
      throw new Failure();
    }
    assertEquals(call.depth() < 0, call.nodeNumber() == 0);
    assertEquals(call.depth() == 0, call.nodeNumber() == 1);
    for (int j = 0; j < problem.size() && call.depth() >= 0; j++) {
      assertTrue(call.bound(j, false) <= call.bound(j, true) + TOLERANCE);
      assertTrue(call.bound(j, false) >= -TOLERANCE);
      assertTrue(
          call.bound(j, true) <= problem.variables().get(j).upper() + TOLERANCE
              || problem.variables().get(j).upper() == Problem.NO_BOUND);
    }
    call.incumbentObjective().ifPresent(objective -> watchIncumbent(call, objective));
    if (call.depth() > 0) {
      events.add("a call in the tree");
    }
    if (choice.heuristic() && random.nextInt(8) == 0) {
      round(call);
    }
  }

  private void watchIncumbent(Call call, double objective) {
    double[] best = IntStream.range(0, problem.size()).mapToDouble(call::incumbentValue).toArray();
    double cost =
        IntStream.range(0, best.length)
            .mapToDouble(j -> problem.variables().get(j).cost() * best[j])
            .sum();
    assertEquals(cost, objective, TOLERANCE);
    for (Row row : problem.eager().rows()) {
      assertTrue(
          terms(row, 1).dot(best) <= row.side() + TOLERANCE * Math.max(1, Math.abs(row.side())),
          row::toString);
    }
  }

  private void check(Call call) {
    problem
        .lazyRows()
        .forEach(row -> call.addRow(Double.NEGATIVE_INFINITY, terms(row, 1), row.side()));
  }

  /** Chvátal-Gomory cuts of single rows, which hold as no variable is negative. */
  private void separate(Call call) {
    if (random.nextBoolean()) {
      check(call);
    }
    double[] point = IntStream.range(0, problem.size()).mapToDouble(call::value).toArray();
    for (Row row : problem.eager().rows()) {
      if (row.terms().keySet().stream().allMatch(j -> problem.variables().get(j).integer())) {
        List<Integer> divisors = new ArrayList<>(row.terms().values());
        divisors.removeIf(value -> value == 0);
        for (int divisor : divisors) {
          SparseVector cut = terms(row, Math.abs(divisor));
          int side = Math.floorDiv(row.side(), Math.abs(divisor));
          call.addRow(Double.NEGATIVE_INFINITY, cut, side);
          if (cut.dot(point) > side + 0.01) {
            events.add("a violated cut");
          }
        }
      }
    }
  }

  private SparseVector terms(Row row, int divisor) {
    double[] dense = new double[problem.size()];
    row.terms().forEach((j, value) -> dense[j] = Math.floorDiv(value, divisor));
    return SparseVector.ofDense(dense);
  }

  private void round(Call call) {
    double up = random.nextBoolean() ? 1e-6 : random.nextDouble();
    double[] point = new double[problem.size()];
    for (int j = 0; j < point.length; j++) {
      point[j] =
          problem.variables().get(j).integer() ? Math.floor(call.value(j) + up) : call.value(j);
    }
    call.offer(SparseVector.ofDense(point));
    events.add("an offer");
  }
}
