package org.mirsep.plugin.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.mirsep.memory.Memory;
import org.mirsep.plugin.fuzz.Step.Call;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.UserProgram.Exploration;
import org.mirsep.scip.UserProgram.Part;

/** Draws a model, settings and a life cycle from one seed. */
final class RandomScenario {
  /** The ways to use SCIP. Seeds take them in turn. */
  enum Mode {
    LINEAR,
    NONLINEAR,
    QUADRATIC,
    SOLVED_AGAIN,
    REOPTIMISED,
    COUNTED,
    PROBED,
    DIVED,
    LAZY,
    OBJECTIVE_LIMIT,
    BENDERS,
    RACED,
    RACE_DISTURBED;

    static Mode of(long seed) {
      return values()[Math.floorMod(seed, values().length)];
    }
  }

  private final Random random;
  private final Mode mode;
  private final Problems problems;
  private final RandomSettings settings;
  private final List<Step> steps = new ArrayList<>();
  private Call call;

  private RandomScenario(long seed, Mode mode) {
    // Random's first draws differ little between neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    this.mode = mode;
    problems = new Problems(random);
    settings = new RandomSettings(random);
    call = random.nextBoolean() ? Call.OWN : Call.FOREIGN;
  }

  static Scenario of(long seed) {
    return new RandomScenario(seed, Mode.of(seed)).draw();
  }

  /** A case for the product's own callbacks. */
  static Scenario withCallback(long seed, Memory memory) {
    return new RandomScenario(seed, Mode.LAZY).drawWithCallback(memory);
  }

  private Scenario drawWithCallback(Memory memory) {
    boolean lazy = chance(0.65);
    Problem problem = lazy ? problem() : linear();
    for (int more = lazy ? between(0, 3) : 0; more > 0; more--) {
      problem = problems.withMixedLazyRow(problem);
    }
    List<Part> off = chance(0.3) ? List.of() : settings.partsOff(false);
    steps.add(settings.ofScip());
    steps.add(settings.ofPlugin());
    if (chance(0.4)) {
      steps.add(settings.inTheTree());
    } else if (chance(0.5)) {
      steps.add(settings.ofRace());
    }
    int failsAt = chance(0.25) ? between(1, 12) : 0;
    steps.add(
        new Step.CallBack(
            new RandomCallbacks.Choice(
                random.nextLong(), chance(0.55), chance(0.5), chance(0.3), failsAt)));
    steps.add(new Step.Remember(memory));
    if (chance(0.3)) {
      steps.add(new Step.GiveStart(someValues(problem)));
    }
    stopNowAndThen();
    steps.add(new Step.Solve(call));
    if (chance(0.15)) {
      steps.add(new Step.FreeTransform(false));
      steps.add(new Step.Solve(call));
    }
    return new Scenario(problem, off, steps);
  }

  private Map<Integer, Integer> someValues(Problem problem) {
    double share = chance(0.2) ? 1 : random.nextDouble() / 2;
    Map<Integer, Integer> values = new TreeMap<>();
    for (int j = 0; j < problem.size(); j++) {
      if (chance(share)) {
        values.put(j, chance(0.35) ? 1 : 0);
      }
    }
    return values;
  }

  private Scenario draw() {
    Problem problem = problem();
    // SCIP's own separators may tighten bounds, which a dive does not allow. Called as if at the
    // root in probing, they make cuts that lose the optimum.
    boolean explores = mode == Mode.DIVED || mode == Mode.PROBED;
    List<Part> off = mode == Mode.COUNTED ? List.of(Part.values()) : settings.partsOff(explores);
    steps.add(settings.ofScip());
    steps.add(settings.ofPlugin());
    // These two modes differ from the others in what becomes of cuts from the tree.
    if (chance(mode == Mode.QUADRATIC || mode == Mode.REOPTIMISED ? 0.75 : 0.15)) {
      steps.add(settings.inTheTree());
    }
    switch (mode) {
      case QUADRATIC -> steps.add(new Step.Set("presolving/maxrestarts=" + (chance(0.9) ? -1 : 0)));
      case SOLVED_AGAIN -> solveAndChange(problem);
      case REOPTIMISED -> reoptimise(problem);
      case COUNTED -> prepareToCount();
      case PROBED, DIVED -> {
        steps.add(new Step.Explore(exploration()));
        // A restart would discard a search that has begun on the wrong LP.
        steps.add(new Step.Set("presolving/maxrestarts=" + (chance(0.7) ? 0 : -1)));
      }
      case LAZY -> steps.add(new Step.EnforceLazily(random.nextBoolean()));
      case OBJECTIVE_LIMIT -> limitObjective(problem);
      case BENDERS -> {
        steps.add(new Step.Decompose());
        steps.add(new Step.Set("constraints/benderslp/active=" + chance(0.7)));
      }
      case RACED -> race(problem);
      case RACE_DISTURBED -> {
        disturbRace(problem);
        return new Scenario(problem, off, steps);
      }
      default -> {}
    }
    if (mode != Mode.REOPTIMISED) {
      stopNowAndThen();
    }
    steps.add(new Step.Solve(call));
    return new Scenario(problem, off, steps);
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private Problem problem() {
    return switch (mode) {
      case LINEAR -> chance(0.08) ? problems.withRay(linear()) : linear();
      case NONLINEAR -> nonlinear();
      case QUADRATIC -> quadratic();
      case REOPTIMISED -> problems.knapsacks(between(2, 3), between(10, 12), 1);
      case COUNTED ->
          chance(0.5)
              ? problems.blocks(between(2, 3), 4)
              : problems.knapsacks(between(1, 3), between(5, 7), 2);
      case LAZY -> problems.withLazyRow(problems.withLazyRow(linear()));
      case RACED -> chance(0.3) ? nonlinear() : linear();
      case PROBED, DIVED -> linear();
      case RACE_DISTURBED -> problems.knapsacks(between(3, 4), between(13, 16), 1);
      case BENDERS -> problems.transport(2, between(2, 3));
      default -> chance(0.15) ? nonlinear() : linear();
    };
  }

  private Problem binary() {
    return chance(0.7)
        ? problems.knapsacks(between(2, 3), between(10, 12), 1)
        : problems.blocks(between(2, 3), 5);
  }

  private Problem linear() {
    Problem problem =
        switch (random.nextInt(4)) {
          case 0 -> binary();
          case 1 -> problems.blocks(between(3, 4), between(4, 6));
          case 2 -> problems.transport(between(2, 3), between(3, 4));
          default -> problems.knapsacks(between(2, 4), between(7, 12), 4);
        };
    problem = chance(0.2) ? problems.withSoftRow(problem) : problem;
    return chance(0.12) ? problems.withEquation(problem) : problem;
  }

  private Problem nonlinear() {
    Problem problem = linear();
    int indicators = between(0, 2);
    for (int k = 0; k < indicators; k++) {
      problem = problems.withIndicator(problem);
    }
    // Sets that overlap trip an assertion of SCIP's.
    return indicators == 0 || chance(0.4) ? problems.withSpecialOrderedSet(problem) : problem;
  }

  private Problem quadratic() {
    Problem problem =
        chance(0.7)
            ? problems.transport(between(2, 3), 3)
            : problems.knapsacks(2, between(6, 8), 4);
    return problems.withSquares(problem, between(2, 5), chance(0.2));
  }

  private Exploration exploration() {
    double factor = List.of(1.0, 1.05, 1.15, 1.15, 2.0, 0.8, -1.0).get(random.nextInt(7));
    int fixings = factor == 1 || chance(0.3) ? between(1, 3) : 0;
    return new Exploration(
        mode == Mode.DIVED, chance(0.75), chance(0.8), between(3, 40), factor, fixings);
  }

  private void race(Problem problem) {
    steps.add(settings.ofRace());
    steps.add(new Step.Dawdle(between(0, 60)));
    if (chance(0.2)) {
      limitObjective(problem);
    }
  }

  /** Pauses a race, changes the problem and resumes; then ends it, fails, or just frees it. */
  private void disturbRace(Problem problem) {
    steps.add(settings.ofRace());
    // Dual reductions would not hold for the changed problem.
    steps.add(
        new Step.Set(
            "misc/allowstrongdualreds=false",
            "misc/usesymmetry=0",
            "presolving/maxrestarts=-1",
            "limits/restarts=-1"));
    // After pauses, the copy has mostly won before a callback can fail.
    if (chance(0.25)) {
      steps.add(new Step.Fail(call, between(2, 3)));
      return;
    }
    for (int pauses = between(1, 3); pauses > 0; pauses--) {
      steps.add(new Step.Dawdle(between(0, 20)));
      steps.add(new Step.Solve(call, -1, between(3, 16), -1));
      if (chance(0.7)) {
        steps.add(new Step.Forbid(random.nextInt(problem.size()), chance(0.5), chance(0.3)));
      }
    }
    steps.add(new Step.Dawdle(between(0, 40)));
    if (chance(0.2)) {
      steps.add(new Step.Fail(call, between(1, 6)));
    } else if (chance(0.85)) {
      steps.add(new Step.Solve(call));
    }
  }

  /** Up to two stops, after each of which settings may change. */
  private void stopNowAndThen() {
    if (chance(0.08)) {
      switchOnLate();
      return;
    }
    int nodes = 0;
    for (int stops = 0; stops < 2 && chance(0.5); stops++) {
      nodes += between(1, 8);
      steps.add(
          switch (random.nextInt(5)) {
            case 0, 1 -> new Step.Solve(call, nodes, 0, -1);
            case 2, 3 -> new Step.Solve(call, -1, between(1, 12), -1);
            default -> new Step.Solve(call, -1, 0, stops + 1);
          });
      steps.add(settings.changes(mode != Mode.BENDERS && mode != Mode.COUNTED));
    }
  }

  /** The first search then meets a tree that has solutions, and has fixed variables for good. */
  private void switchOnLate() {
    steps.add(new Step.Set("freq=-1", "nodeselection/dfs/stdpriority=2000000"));
    steps.add(new Step.Solve(call, between(2, 12), 0, -1));
    steps.add(new Step.Set("freq=1"));
  }

  private void solveAndChange(Problem problem) {
    stopNowAndThen();
    steps.add(new Step.Solve(call, chance(0.7) ? between(2, 12) : -1, 0, -1));
    steps.add(new Step.FreeTransform(chance(0.5)));
    for (int left = between(0, 3); left > 0; left--) {
      int j = random.nextInt(problem.size());
      Problem.Variable old = problem.variables().get(j);
      int upper = old.upper() > 1 ? old.upper() + between(-1, 1) : between(0, 1);
      steps.add(new Step.ChangeVariable(j, old.cost() + between(-20, 20), upper));
    }
  }

  private void reoptimise(Problem problem) {
    steps.add(new Step.EnableReoptimisation());
    // Strong branching against a cutoff fixes variables for one objective only.
    if (chance(0.8)) {
      double slack = between(0, 1) + 0.37;
      double optimum = Enumeration.of(problem).optimum();
      steps.add(new Step.LimitObjective(optimum + (problem.maximise() ? -slack : slack)));
      steps.add(new Step.Set("branching/relpscost/priority=2000000"));
    }
    // SCIP's own assertions allow no interrupt here, no later stop, and no third objective.
    if (chance(0.25)) {
      steps.add(new Step.Solve(call, between(2, 6), 0, -1));
    } else if (chance(0.2)) {
      switchOnLate();
    }
    steps.add(new Step.Solve(call));
    steps.add(new Step.Reoptimise(problem.reversedCosts()));
    steps.add(new Step.Set("minwork=" + between(0, 1)));
  }

  /** By {@code SCIPcount}, which forbids restarts, or by the parameter alone, which does not. */
  private void prepareToCount() {
    steps.add(new Step.Set(RandomSettings.NO_OWN_RESTARTS));
    steps.add(
        new Step.Set(
            "misc/usesymmetry=0",
            "misc/allowstrongdualreds=false",
            "misc/allowweakdualreds=false",
            "constraints/countsols/sparsetest=" + chance(0.7)));
    if (chance(0.5)) {
      call = Call.COUNT;
    } else {
      steps.add(new Step.Set("constraints/countsols/active=true"));
    }
  }

  /** On either side of the optimum, and never so near it that tolerances decide. */
  private void limitObjective(Problem problem) {
    Answer answer = Answer.secondOpinion(problem);
    double optimum = answer.status() == ScipStatus.OPTIMAL ? answer.value() : 0;
    double distance = List.of(0.37, 1.37, 5.37, 30.37).get(random.nextInt(4));
    steps.add(new Step.LimitObjective(optimum + (random.nextBoolean() ? distance : -distance)));
  }
}
