package org.mirsep.fuzz;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;
import org.mirsep.source.Recipe;
import org.mirsep.source.SourceKind;

/**
 * One run on a random model, judged by the {@link Oracle}. Cuts are judged exactly. Statuses and
 * bounds come from a floating-point LP solver, so they may be those of any model between the exact
 * one and that loosened by the solver's tolerance.
 */
final class Trial {
  /** Twice SCIP's tolerance for feasibility, integrality and objective values. */
  private static final double TOLERANCE = 2e-6;

  /** A tilt by rounding, times this distance, stays far below the tolerance. */
  private static final double BOX = 1e5;

  private static final SearchPlan.Budget BUDGET =
      new SearchPlan.Budget(6, 5_000_000, Integer.MAX_VALUE);

  private static final SearchPlan.Budget CHAIN_BUDGET =
      new SearchPlan.Budget(12, 5_000_000, Integer.MAX_VALUE);

  private static final int SECONDS = Integer.getInteger("fuzz.seconds", 0);

  private static final int[] RANKS = {1, 1, 2, 3, Integer.MAX_VALUE};

  private final Mip model;
  private final int rank;
  private final Oracle oracle;
  private final ClosureOutcome outcome;
  private final List<Inequality> cuts;

  Trial(long seed, Backend backend) {
    this(seed, RandomModels.of(seed), List.of(), backend);
  }

  /** On any model, with the seed's settings and with recipes from a memory. */
  Trial(long seed, Mip model, List<Recipe> recalled, Backend backend) {
    this.model = model;
    oracle = new Oracle(model);
    rank = rankOf(seed);
    SearchPlan options =
        SearchPlan.DEFAULT
            .withPaper(usesPaper(seed))
            .withBudget(BUDGET)
            .withSeed(seed)
            .withRank(rank)
            .withRecalled(recalled);
    if (rank > 1 && seed / RandomModels.Numbers.values().length % 2 == 1) {
      // With all sources, rank 1 closes nearly every tiny model.
      options =
          options
              .withSources(Set.of(SourceKind.GOMORY, SourceKind.MEMORY))
              .withBudget(CHAIN_BUDGET);
    }
    outcome = Closure.optimise(model, MasterStart.COLD, options, backend, stop(), round -> {});
    cuts = outcome.cuts().stream().map(kept -> kept.cut().inequality()).toList();
  }

  /** Both strategies meet every kind of numbers; the paper's is twenty times slower, and rarer. */
  static boolean usesPaper(long seed) {
    return seed / RandomModels.Numbers.values().length % 10 == 0;
  }

  /** A long sweep may set {@code fuzz.seconds}, as a sub-MIP on wild numbers can take a minute. */
  private static Stop stop() {
    return SECONDS == 0 ? Stop.never() : Stop.after(SECONDS);
  }

  /** Each rank meets every kind of model. */
  static int rankOf(long seed) {
    return usesPaper(seed) ? 1 : RANKS[Math.floorMod(seed / 360, RANKS.length)];
  }

  ClosureOutcome outcome() {
    return outcome;
  }

  /** Throws an {@link AssertionError} that says what is wrong, if anything is. */
  void check() {
    checkCuts();
    switch (outcome.status()) {
      case INFEASIBLE ->
          assertEquals(POSITIVE_INFINITY, oracle.lpValue(cuts, 0), "infeasible, but the LP is not");
      case UNBOUNDED ->
          assertEquals(
              NEGATIVE_INFINITY, oracle.lpValue(cuts, TOLERANCE), "unbounded, but the LP is not");
      case TIME_LIMIT -> assertTrue(SECONDS > 0, "stopped without a reason");
      case INTERRUPTED -> fail("stopped without a reason");
      case INTEGRAL -> {
        checkBounds();
        checkSolution();
      }
      default -> checkBounds();
    }
  }

  private void checkCuts() {
    ProofChecker checker = new ProofChecker(model);
    ProofChecker inDecimals = RandomModels.decimalChecker(model);
    int place = 0;
    for (ClosureOutcome.KeptCut kept : outcome.cuts()) {
      Inequality cut = kept.cut().inequality();
      Optional<String> removed = oracle.removedBy(cut).map(Arrays::toString);
      assertEquals(Optional.empty(), removed, () -> "a feasible point is removed by " + cut);
      assertEquals(Optional.empty(), checker.accept(kept.cut()), () -> "not proved: " + cut);
      assertEquals(Optional.empty(), inDecimals.accept(kept.cut()), () -> "in decimals: " + cut);
      assertEquals(checker.rank(place++), kept.rank(), () -> "the rank of " + cut);
      assertTrue(kept.rank() <= rank, () -> "too high a rank: " + cut);
    }
  }

  private void checkBounds() {
    assertIsLpValue("the first bound", minimised(outcome.lpBound()), List.of());
    assertIsLpValue("the last bound", minimised(outcome.bound()), cutsInABox());
    assertAtMost("the bound passes a solution", minimised(outcome.bound()), oracle.bestValue());
    checkDuals();
  }

  /** A cut that was scaled to integers without its dual value leaves a basic variable a cost. */
  private void checkDuals() {
    LpSolution optimum = outcome.optimum().orElseThrow();
    SparseMatrix rows = model.withRows(cuts).rows().matrix();
    double sign = model.objective().maximise() ? -1 : 1;
    double[] costs = Arrays.stream(model.objective().cost()).map(c -> sign * c).toArray();
    double size = 1;
    for (int i = 0; i < rows.lines(); i++) {
      rows.line(i).addTo(costs, -optimum.duals()[i]);
      size += Math.abs(optimum.duals()[i]) * rows.line(i).largestMagnitude();
    }
    for (int j = 0; j < costs.length; j++) {
      boolean basic = optimum.basis().variables()[j] == Basis.BASIC;
      assertTrue(!basic || Math.abs(costs[j]) <= TOLERANCE * size, "a reduced cost of " + costs[j]);
    }
  }

  /** The others are listed only for the proofs, and may cut off the last point. */
  private List<Inequality> tightCuts() {
    int[] statuses = outcome.optimum().orElseThrow().basis().rows();
    return IntStream.range(0, cuts.size())
        .filter(k -> statuses[model.rowCount() + k] != Basis.BASIC)
        .mapToObj(cuts::get)
        .toList();
  }

  /** Rounding tilts a cut, which on an unbounded face shows in the exact LP, but only far out. */
  private List<Inequality> cutsInABox() {
    List<Inequality> rows = new ArrayList<>(tightCuts());
    for (int j = 0; j < model.variableCount(); j++) {
      double value = outcome.point()[j];
      rows.add(new Inequality(SparseVector.of(j, 1), Math.rint(value) - BOX));
      rows.add(new Inequality(SparseVector.of(j, -1), -Math.rint(value) - BOX));
    }
    return rows;
  }

  private void assertIsLpValue(String what, double value, List<Inequality> added) {
    assertTrue(Double.isFinite(value), () -> what + " is " + value);
    double exact = oracle.lpValue(added, 0);
    assertAtMost(what + " is above the LP's value", value, exact);
    if (!atMost(exact, value)) {
      assertAtMost(what + " is below the LP's value", oracle.lpValue(added, TOLERANCE), value);
    }
  }

  private void checkSolution() {
    double[] point = outcome.point();
    for (int j = 0; j < point.length; j++) {
      double fraction = Math.abs(point[j] - Math.rint(point[j]));
      assertTrue(!model.variables().integer()[j] || fraction <= TOLERANCE, "not integral");
    }
    assertTrue(oracle.admits(point, TOLERANCE), () -> "infeasible: " + Arrays.toString(point));
    double bound = minimised(outcome.bound());
    assertAtMost("the solution is worse than the bound", oracle.valueAt(point), bound);
  }

  private double minimised(double value) {
    return (model.objective().maximise() ? -1 : 1) * (value - model.objective().constant());
  }

  private static void assertAtMost(String otherwise, double low, double high) {
    if (!atMost(low, high)) {
      fail(otherwise + ": " + low + " > " + high);
    }
  }

  private static boolean atMost(double low, double high) {
    return low <= high
        || low - high <= TOLERANCE * Math.max(1, Math.min(Math.abs(low), Math.abs(high)));
  }
}
