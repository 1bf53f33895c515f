package org.mirsep.plugin.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.plugin.fuzz.Replay.Result;
import org.mirsep.plugin.fuzz.Replay.Story;
import org.mirsep.plugin.fuzz.Step.Call;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.UserProgram.Exploration;
import org.mirsep.scip.UserProgram.Part;

/**
 * The plugin in each of SCIP's modes, on a few models each. Every stop and end is held against
 * enumeration, or against a SCIP that only branches.
 */
@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScipModesTest {
  private static final Step EAGER =
      new Step.Set(
          "minwork=10",
          "mingain=0",
          "maxrounds=8",
          "verify=true",
          "presolving/maxrestarts=-1",
          "branching/mostinf/priority=1000000",
          "constraints/components/maxprerounds=0");
  private static final Step IN_THE_TREE = new Step.Set("separating/maxroundsroot=0");
  private static final Step NO_RESTARTS = new Step.Set("presolving/maxrestarts=0");
  private static final Step SOLVE = new Step.Solve(Call.FOREIGN);
  private static final Step FOUR_NODES = new Step.Solve(Call.FOREIGN, 4, 0, -1);

  private static Problems problems(int seed) {
    return new Problems(new Random(seed * 7919L));
  }

  private static Scenario scenario(Problem problem, Step... steps) {
    List<Step> all = new ArrayList<>(List.of(EAGER));
    all.addAll(List.of(steps));
    return new Scenario(problem, List.of(Part.values()), all);
  }

  /** Plays the scenarios of so many seeds, and checks each result. */
  private static List<Story> checked(int seeds, IntFunction<Scenario> scenarios) {
    return IntStream.rangeClosed(1, seeds).mapToObj(scenarios).map(ScipModesTest::checked).toList();
  }

  private static Story checked(Scenario scenario) {
    Story story = Replay.withPlugin(scenario);
    assertEquals(Optional.empty(), story.error(), scenario::toString);
    for (Result result : story.results()) {
      assertEquals(
          Optional.empty(), Answer.secondOpinion(result).faultOf(result), scenario::toString);
    }
    return story;
  }

  private static long total(List<Story> stories, ToLongFunction<Statistics> count) {
    return stories.stream().flatMap(story -> story.tallies().stream()).mapToLong(count).sum();
  }

  private static int restarts(List<Story> stories) {
    return stories.stream()
        .flatMap(story -> story.results().stream())
        .mapToInt(Result::restarts)
        .sum();
  }

  private static void assertStaysOut(List<Story> stories, String word) {
    assertEquals(0, total(stories, Statistics::calls));
    for (Story story : stories) {
      String reason = story.tallies().get(0).reason().orElse("");
      assertTrue(reason.contains(word), reason);
    }
  }

  @Test
  void cutsOnRelaxationOnlyVariablesDoNotOutliveARestart() {
    List<Story> stories =
        checked(
            12,
            seed ->
                scenario(
                    problems(seed).withSquares(problems(seed).transport(3, 3), 5, false),
                    IN_THE_TREE,
                    SOLVE));
    assertTrue(restarts(stories) > 0);
  }

  /** Strong branching against the limit fixes variables, which the next objective needs again. */
  @Test
  void noCutOutlivesTheObjectiveInReoptimisation() {
    List<Story> stories =
        checked(
            20,
            seed -> {
              Problem problem = problems(seed).knapsacks(3, 12, 1);
              return scenario(
                  problem,
                  IN_THE_TREE,
                  new Step.Set("branching/relpscost/priority=2000000"),
                  new Step.EnableReoptimisation(),
                  limit(problem, 0.5),
                  SOLVE,
                  new Step.Reoptimise(problem.reversedCosts()),
                  SOLVE);
            });
    assertStaysOut(stories, "reoptimis");
  }

  @Test
  void aCallInProbingIsNotTakenForTheRoot() {
    checkExploration(false);
  }

  @Test
  void aCallInADiveIsNotTakenForTheRoot() {
    checkExploration(true);
  }

  /** One of the two factors overstates the bound, which a restart would discard. */
  private static void checkExploration(boolean dives) {
    for (double factor : List.of(1.1, 0.9)) {
      Step explore = new Step.Explore(new Exploration(dives, true, true, 1000, factor, 0));
      List<Story> stories =
          checked(
              4, seed -> scenario(problems(seed).knapsacks(3, 9, 3), NO_RESTARTS, explore, SOLVE));
      assertTrue(stories.stream().allMatch(story -> story.explorations() > 0));
      assertTrue(total(stories, Statistics::cutsFound) > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aResumedCountFindsEverySolution(boolean byParameter) {
    Call call = byParameter ? Call.FOREIGN : Call.COUNT;
    Step counting =
        new Step.Set(
            "misc/usesymmetry=0",
            "misc/allowstrongdualreds=false",
            "misc/allowweakdualreds=false",
            "constraints/countsols/active=" + byParameter);
    List<Story> stories =
        checked(
            3,
            seed ->
                scenario(
                    problems(seed).blocks(3, 4),
                    IN_THE_TREE,
                    new Step.Set(RandomSettings.NO_OWN_RESTARTS),
                    counting,
                    new Step.Solve(call, 20, 0, -1),
                    new Step.Solve(call)));
    assertStaysOut(stories, "count");
  }

  /** The models and settings of the next three tests do lead to a restart where one is allowed. */
  @Test
  void cutsFromTheTreeComeWithARestart() {
    List<Story> stories = inTheTree(SOLVE);
    assertTrue(total(stories, Statistics::restarts) > 0);
    assertTrue(restarts(stories) >= total(stories, Statistics::restarts));
  }

  @Test
  void aRefusedRestartDoesNotHappenWhenTheSolveResumes() {
    List<Story> stories = inTheTree(NO_RESTARTS, FOUR_NODES, SOLVE);
    assertEquals(0, restarts(stories));
    assertTrue(total(stories, Statistics::cutsFound) > 0);
  }

  @Test
  void aRefusedRestartDoesNotReachTheNextSolveThroughTheStatistics() {
    List<Story> stories = inTheTree(NO_RESTARTS, FOUR_NODES, new Step.FreeTransform(true), SOLVE);
    assertEquals(0, restarts(stories));
    assertTrue(total(stories, Statistics::cutsFound) > 0);
  }

  @Test
  void aReoptimisingSolveResumesWithoutARestart() {
    assertEquals(0, restarts(inTheTree(new Step.EnableReoptimisation(), FOUR_NODES, SOLVE)));
  }

  /** A short search leaves a tree, which outlasts a stop at four nodes. */
  private static List<Story> inTheTree(Step... steps) {
    List<Step> all = new ArrayList<>(List.of(IN_THE_TREE, new Step.Set("maxrounds=2")));
    all.addAll(List.of(steps));
    return checked(3, seed -> scenario(problems(seed).blocks(5, 6), all.toArray(Step[]::new)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, -0.5, -8.5})
  void anObjectiveLimitDecidesTheStatusAsWithoutThePlugin(double slack) {
    List<Story> stories =
        checked(
            4,
            seed -> {
              Problem problem = problems(seed).blocks(3, 5);
              return scenario(problem, limit(problem, slack), SOLVE);
            });
    for (Story story : stories) {
      assertEquals(
          slack > 0 ? ScipStatus.OPTIMAL : ScipStatus.INFEASIBLE,
          story.results().get(0).outcome().status());
    }
    assertTrue(total(stories, Statistics::calls) > 0);
  }

  /** A limit that is worse than the optimum by so much. */
  private static Step limit(Problem problem, double slack) {
    return new Step.LimitObjective(
        Enumeration.of(problem).optimum() + (problem.maximise() ? -slack : slack));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aUsersLazyConstraintsHoldOverARestart(boolean asRows) {
    IntFunction<Problem> models =
        seed -> {
          Problems problems = problems(seed);
          return problems.withLazyRow(problems.withLazyRow(problems.blocks(3, 5)));
        };
    assertTrue(
        IntStream.rangeClosed(1, 5).mapToObj(models).anyMatch(ScipModesTest::lazyRowsMatter));
    List<Story> stories =
        checked(
            5,
            seed ->
                scenario(models.apply(seed), IN_THE_TREE, new Step.EnforceLazily(asRows), SOLVE));
    assertTrue(restarts(stories) > 0);
  }

  private static boolean lazyRowsMatter(Problem problem) {
    Problem without = new Problem(problem.maximise(), problem.variables(), problem.rows());
    return Enumeration.of(without).optimum() != Enumeration.of(problem).optimum();
  }

  @Test
  void aBendersMasterGetsCutsAndNoRestart() {
    Step atEveryLp = new Step.Set("constraints/benderslp/active=true");
    List<Story> stories =
        checked(
            4,
            seed ->
                scenario(
                    problems(seed).transport(2, 4),
                    IN_THE_TREE,
                    new Step.Decompose(),
                    atEveryLp,
                    FOUR_NODES,
                    SOLVE));
    assertEquals(0, restarts(stories));
    assertTrue(total(stories, Statistics::cutsFound) > 0);
  }

  /** The second event is the root's first LP. */
  @Test
  void effortOneIsCalledWhenAnInterruptedRootResumes() {
    Story story =
        checked(
            scenario(
                problems(1).knapsacks(3, 9, 3),
                new Step.Set("effort=1"),
                new Step.Solve(Call.FOREIGN, -1, 2, -1),
                SOLVE));
    assertEquals(ScipStatus.USERINTERRUPT, story.results().get(0).outcome().status());
    assertEquals(1, story.results().get(0).outcome().nodes());
    assertTrue(story.tallies().get(0).cutsFound() > 0, story.tallies()::toString);
  }
}
