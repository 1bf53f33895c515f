package org.mirsep.scip.solve;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mirsep.model.Inequality;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Variables;

/**
 * Holds a solve to inequalities that are known only once a point violates them. SCIP cannot copy
 * this handler, so neither a race nor a heuristic's sub-SCIP takes the rows for the whole problem.
 */
public final class LazyHandler implements Native.LazyCallback {
  private static final int ON_CHECK = 0;
  private static final int ON_ENFORCE = 1;

  /** SCIP's result codes. */
  private static final int DID_NOT_FIND = 3;

  private static final int FEASIBLE = 4;
  private static final int INFEASIBLE = 5;
  private static final int CUTOFF = 7;
  private static final int CONSTRAINT_ADDED = 11;

  /**
   * Gives inequalities that hold for every solution. Those that the point satisfies are ignored.
   */
  @FunctionalInterface
  public interface Oracle {
    /**
     * Called on the thread that solves.
     *
     * @param candidate whether the point becomes a solution unless it violates one of them
     */
    List<Inequality> at(double[] point, boolean candidate);
  }

  private final Host host;
  private final Variables variables;
  private final Oracle oracle;

  /** Those that SCIP has got as constraints. */
  private final Set<Inequality> added = new HashSet<>();

  /** Those of earlier solves that SCIP has not got yet. */
  private List<Inequality> earlier;

  private LazyHandler(Host host, Variables variables, Oracle oracle, List<Inequality> earlier) {
    this.earlier = List.copyOf(earlier);
    this.host = host;
    this.variables = variables;
    this.oracle = oracle;
  }

  /**
   * Adds a handler on the problem's first variables. It is for one solve, which may be stopped and
   * resumed, but neither discarded and begun again nor given another problem.
   *
   * <p>The oracle never gets the infinite point of an unbounded LP, so a solve that ends as
   * unbounded says nothing of the rows that would cut that off.
   *
   * @param earlier rows that are known already
   */
  public static void includeIn(
      ScipInstance scip, int count, Oracle oracle, List<Inequality> earlier) {
    Host host = scip.host();
    long pointer = scip.untransformed();
    Variables variables = Variables.original(host).first(count);
    LazyHandler handler = new LazyHandler(host, variables, oracle, earlier);
    Calls.run(
        "include lazy constraints",
        () -> Native.includeLazy(host.api(), pointer, variables.addresses(), handler));
  }

  @Override
  public int dispatch(int event, long solution) {
    int ifFailed = event == ON_CHECK ? INFEASIBLE : CUTOFF;
    return host.failures().guard(() -> answer(event, variables.valuesIn(host, solution)), ifFailed);
  }

  private int answer(int event, double[] point) {
    if (event == ON_ENFORCE && !earlier.isEmpty()) {
      List<Inequality> known = earlier;
      earlier = List.of();
      added.addAll(known);
      return add(known, true);
    }
    double infinity = Native.infinity(host.api(), host.pointer());
    if (Arrays.stream(point).anyMatch(value -> Math.abs(value) >= infinity)) {
      return event == ON_CHECK ? INFEASIBLE : event == ON_ENFORCE ? FEASIBLE : DID_NOT_FIND;
    }
    double tolerance = host.parameters().number("numerics/feastol");
    List<Inequality> violated =
        oracle.at(point.clone(), event == ON_CHECK || event == ON_ENFORCE).stream()
            .filter(row -> isViolated(row, point, tolerance))
            .toList();
    if (event == ON_CHECK) {
      return violated.isEmpty() ? FEASIBLE : INFEASIBLE;
    }
    if (event == ON_ENFORCE) {
      // SCIP has just held the point against those that it has got, and would return with it.
      List<Inequality> news = violated.stream().filter(added::add).toList();
      return news.isEmpty() ? FEASIBLE : add(news, true);
    }
    return violated.isEmpty() ? DID_NOT_FIND : add(violated, false);
  }

  /** By SCIP's own measure for a linear constraint. */
  private static boolean isViolated(Inequality row, double[] point, double tolerance) {
    double activity = row.terms().dot(point);
    double size = Math.max(1, Math.max(Math.abs(activity), Math.abs(row.rhs())));
    return row.rhs() - activity > tolerance * size;
  }

  private int add(List<Inequality> rows, boolean asConstraints) {
    long api = host.api();
    long handler = asConstraints ? 0 : Native.findLazy(api, host.pointer());
    FlatMip flat = FlatMip.ofCuts(variables.count(), rows);
    int code = Native.addLazy(api, host.pointer(), handler, variables.addresses(), flat);
    Calls.check("add lazy constraints", Math.min(code, Native.OKAY));
    return asConstraints ? CONSTRAINT_ADDED : code;
  }
}
