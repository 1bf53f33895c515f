package org.mirsep.plugin.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.mirsep.memory.Memory;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.plugin.Plugin;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.UserProgram;
import org.mirsep.scip.callback.Start;
import org.mirsep.scip.solve.ScipInstance;

/** Plays a scenario on a real SCIP, with or without the plugin, and notes what each solve gives. */
final class Replay {
  /** Nodes and LPs after which a solve without limits is taken never to end. */
  private static final int ENDLESS = 200_000;

  /**
   * What one call of SCIP was asked, and what it gave.
   *
   * @param counted the solutions so far, if SCIP counts them
   * @param restarts during this call
   * @param allowedRestarts how many the settings still allowed
   */
  record Result(
      Problem problem,
      OptionalDouble objectiveLimit,
      Step.Solve step,
      ScipInstance.Outcome outcome,
      OptionalLong counted,
      int restarts,
      int allowedRestarts) {}

  /**
   * The results up to the first error, if there was one.
   *
   * @param tallies the plugin's, one for each solve from the start
   * @param explorations how often the user's heuristic has called the separators
   * @param disturbances what the user has done to a race
   * @param events what has happened in the user's callbacks
   * @param threadsLeft the plugin's that were alive once SCIP was freed
   */
  record Story(
      List<Result> results,
      Optional<ScipException> error,
      List<Statistics> tallies,
      int explorations,
      List<String> disturbances,
      Set<String> events,
      List<String> threadsLeft) {}

  private final UserProgram user = new UserProgram();
  private final ScipInstance scip = user.scip();
  private final Optional<Plugin> plugin;
  private final List<ScipInstance> subproblems = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private final List<Statistics> tallies = new ArrayList<>();
  private final List<String> disturbances = new ArrayList<>();
  private Set<String> events = Set.of();
  private Problem problem;
  private OptionalDouble objectiveLimit = OptionalDouble.empty();
  private int earlierRestarts;

  /**
   * A stop that nobody can foresee may overtake a restart that SCIP has granted. SCIP makes up for
   * it when it resumes, whatever the settings are by then.
   */
  private boolean mayBePending;

  private Replay(Scenario scenario, boolean withPlugin) {
    scenario.off().forEach(user::switchOff);
    plugin = withPlugin ? Optional.of(Plugin.includeIn(scip.host())) : Optional.empty();
    problem = scenario.problem();
    read(scip, problem.text());
  }

  static Story plain(Scenario scenario) {
    return new Replay(scenario, false).play(scenario.steps());
  }

  static Story withPlugin(Scenario scenario) {
    return new Replay(scenario, true).play(scenario.steps());
  }

  private Story play(List<Step> steps) {
    Optional<ScipException> error = Optional.empty();
    int explorations = 0;
    try (scip) {
      steps.forEach(step -> step.applyTo(this));
      explorations = user.explorations();
      noteTally();
    } catch (ScipException e) {
      error = Optional.of(e);
    }
    subproblems.forEach(ScipInstance::close);
    List<String> threads =
        Thread.getAllStackTraces().keySet().stream()
            .map(Thread::getName)
            .filter(name -> name.matches("mirsep-(search|\\d+)"))
            .toList();
    return new Story(results, error, tallies, explorations, disturbances, events, threads);
  }

  private static void read(ScipInstance into, String model) {
    try {
      Path file = Files.createTempFile("mirsep-fuzz", ".lp");
      try {
        into.read(Files.writeString(file, model));
      } catch (ScipException e) {
        throw new IllegalArgumentException("SCIP refuses the model\n" + model, e);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  UserProgram user() {
    return user;
  }

  Problem problem() {
    return problem;
  }

  void change(int variable, int cost, int upper) {
    user.changeCost(variable, cost);
    user.changeUpper(variable, upper);
    problem = problem.withCost(variable, cost).withUpper(variable, upper);
  }

  void forbid(Step.Forbid step) {
    double[] best =
        scip.outcome().solutions() > 0 ? scip.solutions().values(0) : new double[problem.size()];
    for (int k = 0; k < problem.size(); k++) {
      int j = (step.first() + k) % problem.size();
      if (best[j] == 0 && user.forbid(j, step.byConstraint(), step.restarts())) {
        problem = problem.withUpper(j, 0);
        mayBePending |= step.restarts();
        disturb("changed");
        return;
      }
    }
  }

  void fail(Step.Fail step) {
    user.failAt(step.node());
    try {
      solve(new Step.Solve(step.call()));
    } catch (ScipException failure) {
      if (failure.getCause() != null) {
        throw failure;
      }
      disturb("failed");
    }
  }

  private void disturb(String how) {
    boolean copyRuns =
        Thread.getAllStackTraces().keySet().stream()
            .anyMatch(thread -> thread.getName().equals("mirsep-search"));
    if (plugin.isPresent() && (copyRuns || !Double.isNaN(plugin.get().statistics().raceBound()))) {
      disturbances.add("a race that the user has " + how);
    }
  }

  void set(String setting) {
    String[] parts = setting.split("=", 2);
    String name = parts[0].contains("/") ? parts[0] : "separating/mirsep/" + parts[0];
    if (plugin.isPresent() || !name.contains("/mirsep/")) {
      scip.parameters().set(name, parts[1]);
    }
  }

  void dawdle(int events) {
    user.dawdle(plugin.isPresent() ? events : 0);
  }

  void limitObjective(double limit) {
    user.limitObjective(limit);
    objectiveLimit = OptionalDouble.of(limit);
  }

  void remember(Memory memory) {
    plugin.ifPresent(present -> present.useMemory(memory));
  }

  void callBack(RandomCallbacks.Choice choice) {
    RandomCallbacks callbacks = new RandomCallbacks(problem, choice);
    callbacks.includeIn(scip.host());
    events = callbacks.events();
  }

  /** The start must be taken exactly if some solution has its values. */
  void start(Map<Integer, Integer> values) {
    SparseVector given =
        new SparseVector(
            values.keySet().stream().mapToInt(j -> j).toArray(),
            values.values().stream().mapToDouble(value -> value).toArray());
    Problem fixed = problem;
    for (var entry : values.entrySet()) {
      fixed = fixed.plus(new Problem.Row(Map.of(entry.getKey(), 1), true, entry.getValue()));
    }
    user.interruptAt(ENDLESS);
    boolean taken;
    try {
      taken = Start.give(scip.host(), given, () -> scip.solve(Stop.never()));
    } catch (RandomCallbacks.Failure expected) {
      return;
    }
    assertEquals(Answer.secondOpinion(fixed).status() == ScipStatus.OPTIMAL, taken, "start taken");
    events.add(taken ? "a start taken" : "a start rejected");
  }

  void decompose() {
    ScipInstance subproblem = ScipInstance.create(scip.host().library(), ScipInstance.Output.NONE);
    subproblems.add(subproblem);
    read(subproblem, problem.subproblemText());
    read(scip, problem.masterText());
    user.decompose(subproblem);
  }

  void freeTransform(boolean keepStatistics) {
    boolean finished = Answer.of(results.get(results.size() - 1)).isPresent();
    scip.parameters().set("misc/resetstat", finished || !keepStatistics);
    noteTally();
    scip.freeTransform();
    earlierRestarts = 0;
    mayBePending = false;
  }

  void reoptimiseFor(List<Integer> costs) {
    noteTally();
    user.reoptimiseFor(costs.stream().mapToDouble(cost -> cost).toArray());
    objectiveLimit = OptionalDouble.empty();
    for (int j = 0; j < costs.size(); j++) {
      problem = problem.withCost(j, costs.get(j));
    }
  }

  private void noteTally() {
    plugin.ifPresent(included -> tallies.add(included.statistics()));
  }

  void solve(Step.Solve step) {
    scip.parameters().set("limits/totalnodes", step.nodes());
    scip.parameters().set("limits/bestsol", step.incumbents());
    user.interruptAt(step.interruptAt() > 0 ? step.interruptAt() : ENDLESS);
    int endedBefore = user.endedRuns();
    ScipInstance.Outcome outcome = call(step.call());
    int restarts = user.endedRuns() - endedBefore;
    boolean counts = step.call() == Step.Call.COUNT || isOn("constraints/countsols/active");
    OptionalLong counted = counts ? OptionalLong.of(user.counted()) : OptionalLong.empty();
    int most = Math.min(limit("presolving/maxrestarts"), limit("limits/restarts"));
    most = isOn("reoptimization/enable") ? 0 : most;
    int allowed = Math.max(mayBePending ? 1 : 0, most - earlierRestarts);
    results.add(new Result(problem, objectiveLimit, step, outcome, counted, restarts, allowed));
    earlierRestarts += restarts;
    mayBePending = earlierRestarts < most && outcome.status() != ScipStatus.TOTALNODELIMIT;
  }

  /** After the failure of a callback, it solves on. */
  private ScipInstance.Outcome call(Step.Call call) {
    try {
      return switch (call) {
        case OWN -> scip.solve(Stop.never());
        case FOREIGN -> user.solve();
        case COUNT -> user.count();
      };
    } catch (RandomCallbacks.Failure expected) {
      return call(call);
    }
  }

  private boolean isOn(String parameter) {
    return scip.parameters().number(parameter) != 0;
  }

  private int limit(String parameter) {
    int value = (int) scip.parameters().number(parameter);
    return value < 0 ? Integer.MAX_VALUE : value;
  }
}
