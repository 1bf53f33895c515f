package org.mirsep.scip.callback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Variables;

/**
 * Takes the bridge's events for a user's callbacks. SCIP cannot copy the handler of the lazy
 * constraints, so neither a race nor a sub-SCIP takes the rows for the whole problem.
 */
public final class CallbackLink implements Native.UserCallback {
  private static final int START = 0;
  private static final int RUN = 1;
  private static final int END = 2;
  private static final int CHECK = 3;
  private static final int ENFORCE = 4;
  private static final int SEPARATE = 5;
  private static final int LP_SOLVED = 6;
  private static final int TAKE_OFFERS = 7;

  private static final int FAILED = 0;

  /** SCIP's result codes. */
  private static final int DID_NOT_RUN = 1;

  private static final int DID_NOT_FIND = 3;
  private static final int FEASIBLE = 4;
  private static final int INFEASIBLE = 5;
  private static final int CONSTRAINT_ADDED = 11;
  private static final int FOUND_SOLUTION = 15;

  /**
   * What to call, on the thread that solves. None gets the infinite point of an unbounded LP, so a
   * solve that ends as unbounded says nothing of the rows that would cut that off.
   *
   * @param lazy judges a point, which becomes a solution unless it violates a row
   * @param cuts gets the point of each LP
   * @param heuristics get the last such point of each node
   * @param known lazy constraints to begin with
   */
  public record Handlers(
      List<Consumer<Call>> lazy,
      List<Consumer<Call>> cuts,
      List<Consumer<Call>> heuristics,
      List<Inequality> known) {}

  private final Host host;
  private final Handlers handlers;

  /** The lazy constraints that this solve has got. */
  private final Set<Inequality> added = new HashSet<>();

  private final List<SparseVector> offers = new ArrayList<>();

  /** Null outside a solve, where the user may add variables or replace the problem. */
  private @Nullable UserRows solve;

  private CallbackLink(Host host, Handlers handlers) {
    this.host = host;
    this.handlers = handlers;
  }

  /** For all the solves of an instance that has not begun one, and once for each. */
  public static void includeIn(Host host, Handlers handlers) {
    if (host.parameters().has("separating/usercuts/freq")) {
      throw new IllegalStateException("this SCIP has its callbacks already");
    }
    CallbackLink link = new CallbackLink(host, handlers);
    boolean lazy = !handlers.lazy().isEmpty();
    Calls.run(
        "include callbacks", () -> Native.includeCallbacks(host.api(), host.pointer(), lazy, link));
  }

  /** For the original variable at an address, before the solve. */
  public static void setBranchingPriority(Host host, long variable, int priority) {
    Calls.run(
        "set a branching priority",
        () -> Native.setBranchingPriority(host.api(), host.pointer(), variable, priority));
  }

  @Override
  public int dispatch(int event, boolean pending, long solution) {
    if (event == START || event == END) {
      added.clear();
      offers.clear();
      solve = event == START ? new UserRows(host, Variables.original(host)) : null;
      return DID_NOT_RUN;
    }
    if (pending) {
      host.failures().endSolve();
      return FAILED;
    }
    return host.failures().guard(() -> answer(event, solution), FAILED);
  }

  private int answer(int event, long solution) {
    UserRows rows = solve == null ? new UserRows(host, Variables.original(host)) : solve;
    return switch (event) {
      case RUN -> beginRun();
      case CHECK -> check(rows, solution);
      case ENFORCE -> enforce(rows);
      case SEPARATE -> separate(rows);
      case LP_SOLVED -> findSolutions(rows);
      case TAKE_OFFERS -> takeOffers(rows.variables());
      default -> throw new IllegalArgumentException("no event " + event);
    };
  }

  private int beginRun() {
    if (!handlers.lazy().isEmpty() && host.isConcurrent()) {
      throw new IllegalStateException(
          "SCIP's concurrent solvers would ignore the lazy constraints; call solve()");
    }
    return DID_NOT_RUN;
  }

  private int check(UserRows rows, long solution) {
    double[] point = rows.variables().valuesIn(host, solution);
    return rows.isFinite(point) && ask(handlers.lazy(), rows, point, false).isEmpty()
        ? FEASIBLE
        : INFEASIBLE;
  }

  private int enforce(UserRows rows) {
    List<Inequality> news = added.isEmpty() ? handlers.known() : List.of();
    if (news.isEmpty()) {
      news = askAtNode(handlers.lazy(), rows);
    }
    // SCIP has just held the point against those that it has got, and would return with it.
    news = news.stream().filter(added::add).toList();
    if (news.isEmpty()) {
      return FEASIBLE;
    }
    rows.addConstraints(news);
    return CONSTRAINT_ADDED;
  }

  private int separate(UserRows rows) {
    if (handlers.cuts().isEmpty()) {
      return DID_NOT_RUN;
    }
    List<Inequality> cuts = askAtNode(handlers.cuts(), rows);
    return cuts.isEmpty() ? DID_NOT_FIND : rows.addCuts(cuts);
  }

  private int findSolutions(UserRows rows) {
    if (!handlers.heuristics().isEmpty()) {
      askAtNode(handlers.heuristics(), rows);
    }
    return takeOffers(rows.variables());
  }

  private List<Inequality> askAtNode(List<Consumer<Call>> callbacks, UserRows rows) {
    double[] point = rows.variables().valuesIn(host, 0);
    return rows.isFinite(point) ? ask(callbacks, rows, point, true) : List.of();
  }

  /** Returns the rows that the point violates. */
  private List<Inequality> ask(
      List<Consumer<Call>> callbacks, UserRows rows, double[] point, boolean atNode) {
    List<Inequality> answers = new ArrayList<>();
    for (Consumer<Call> callback : callbacks) {
      Call call = new Call(host, rows.variables(), point, atNode);
      try {
        callback.accept(call);
      } finally {
        call.end();
      }
      answers.addAll(call.rows());
      offers.addAll(call.offers());
    }
    return rows.violated(answers, point);
  }

  /** What is offered while an offer is judged is dropped, or offers could breed without end. */
  private int takeOffers(Variables variables) {
    int result = offers.isEmpty() ? DID_NOT_RUN : DID_NOT_FIND;
    try {
      for (SparseVector solution : List.copyOf(offers)) {
        result = offer(host, variables, solution) ? FOUND_SOLUTION : result;
      }
    } finally {
      offers.clear();
    }
    return result;
  }

  /** Returns whether the point is feasible, so that SCIP has got it. */
  static boolean offer(Host host, Variables variables, SparseVector point) {
    long[] named = Arrays.stream(point.index()).mapToLong(j -> variables.addresses()[j]).toArray();
    int code = Native.offerSolution(host.api(), host.pointer(), named, point.value());
    Calls.check("take a solution", Math.min(code, Native.OKAY));
    return code == FOUND_SOLUTION;
  }
}
