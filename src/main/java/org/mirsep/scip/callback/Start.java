package org.mirsep.scip.callback;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.StoredSolutions;
import org.mirsep.scip.host.Variables;

/**
 * A solution to start from. A partial one is completed by a short solve of the instance itself,
 * with the given values fixed. SCIP's own heuristic for that works on a copy, which lacks the lazy
 * constraints, and it may move the given values.
 */
public final class Start {
  private static final String TIME_LIMIT = "limits/time";

  /** An offered solution would not keep the given values, and yet cut off those that do. */
  private static final Map<String, Long> SHORT_SOLVE =
      Map.of(
          "limits/totalnodes", 1000L,
          "limits/solutions", 5L,
          "display/verblevel", 0L,
          "misc/resetstat", 1L,
          "separating/mirsep/freq", -1L,
          "heuristics/usersolutions/freq", -1L);

  private Start() {}

  /**
   * Gives a start to a problem that is complete, and whose solve has not begun.
   *
   * @param given finite values of original variables, by position; it may hold zeros
   * @param solve solves the instance
   * @return whether SCIP has got a solution with these values
   */
  public static boolean give(Host host, SparseVector given, Runnable solve) {
    Variables variables = Variables.original(host);
    Optional<SparseVector> whole =
        given.size() == variables.count()
            ? Optional.of(given)
            : complete(host, new UserRows(host, variables), given, solve);
    boolean taken = whole.isPresent() && CallbackLink.offer(host, variables, whole.get());
    host.rethrow();
    return taken;
  }

  private static Optional<SparseVector> complete(
      Host host, UserRows rows, SparseVector given, Runnable solve) {
    if (host.isReoptimising()) {
      throw new IllegalStateException("a partial start cannot be completed under reoptimisation");
    }
    List<Inequality> fixings = new ArrayList<>();
    for (int k = 0; k < given.size(); k++) {
      double value = given.value()[k];
      fixings.addAll(UserRows.sides(value, SparseVector.of(given.index()[k], 1), value));
    }
    long api = host.api();
    long scip = host.pointer();
    Map<String, Number> usersOwn = new HashMap<>();
    try {
      shorten(host.parameters(), usersOwn);
      Calls.run("transform the model", () -> Native.transformProb(api, scip));
      host.rethrow();
      rows.addConstraints(fixings);
      solve.run();
      StoredSolutions solutions = new StoredSolutions(host);
      return IntStream.range(0, solutions.count())
          .mapToObj(solutions::values)
          .filter(point -> rows.isFinite(point) && rows.violated(fixings, point).isEmpty())
          .findFirst()
          .map(SparseVector::ofDense);
    } finally {
      Calls.run("discard the solve", () -> Native.freeTransform(api, scip));
      usersOwn.forEach(host.parameters()::set);
    }
  }

  private static void shorten(Parameters parameters, Map<String, Number> replaced) {
    SHORT_SOLVE.forEach(
        (name, value) -> {
          if (parameters.has(name)) {
            long before = (long) parameters.number(name);
            parameters.set(name, value);
            replaced.put(name, before);
          }
        });
    double seconds = parameters.number(TIME_LIMIT);
    parameters.set(TIME_LIMIT, seconds / 2);
    replaced.put(TIME_LIMIT, seconds);
  }
}
