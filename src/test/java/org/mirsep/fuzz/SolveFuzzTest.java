package org.mirsep.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.MirSolver;
import org.mirsep.SolveListener;
import org.mirsep.SolveResult;
import org.mirsep.scip.load.ScipLibrary;

/**
 * Holds whole solves against enumeration, so that it also finds the faults of SCIP itself. The
 * system properties {@code fuzz.first} and {@code fuzz.count} choose the seeds.
 */
@Tag("scip")
class SolveFuzzTest {
  private static final int QUICK_COUNT = 600;
  private static final double EPSILON = 1e-9;

  /** Default settings twice; then a search at once, at effort 0 and 1, and in a race. */
  private static final List<List<String>> SETTINGS =
      List.of(
          List.of(),
          List.of(),
          List.of("delay=false", "minwork=1", "mingain=0", "maxrounds=3"),
          List.of("delay=false", "effort=1", "maxrounds=3"),
          List.of("delay=false", "threads=2", "maxrounds=3"));

  @Test
  void everySolveEndsAtTheOptimum() {
    long first = Long.getLong("fuzz.first", 0);
    int count = Integer.getInteger("fuzz.count", QUICK_COUNT);
    List<String> faults = new ArrayList<>();
    for (long seed = first; seed < first + count; seed++) {
      fault(seed, MirSolver.defaults()).ifPresent(faults::add);
    }
    assertEquals(List.of(), faults);
  }

  @Test
  void besideLargeCostsTheBoundsAreTheValueOfTheSolution() {
    List<SolveListener.Progress> reports = new ArrayList<>();
    SolveResult result =
        MirSolver.defaults().withListener(reports::add).solve(new EquationModel(16372).build());
    assertEquals(120_000_000_036.0, reports.get(reports.size() - 1).primalBound());
    assertEquals(120_000_000_036.0, reports.get(reports.size() - 1).dualBound());
    assertEquals(120_000_000_036.0, result.primalBound());
    assertEquals(120_000_000_036.0, result.dualBound());
  }

  @Test
  void withoutOurPresolverScip10CutsOffOptima() {
    assumeTrue(ScipLibrary.load().version().startsWith("10.0"), "the fault is known in SCIP 10.0");
    MirSolver unguarded =
        MirSolver.defaults().withParameter("presolving/mirsepimplied/maxrounds", 0);
    assertFalse(
        LongStream.range(0, QUICK_COUNT).allMatch(seed -> fault(seed, unguarded).isEmpty()));
  }

  private static Optional<String> fault(long seed, MirSolver base) {
    EquationModel model = new EquationModel(seed);
    MirSolver solver = base;
    for (String setting : SETTINGS.get((int) (seed % SETTINGS.size()))) {
      solver =
          solver.withParameter("separating/mirsep/" + setting.split("=")[0], setting.split("=")[1]);
    }
    SolveResult result = solver.solve(model.build());
    double optimum = model.optimum();
    boolean right =
        Double.isInfinite(optimum)
            ? result.status().equals("infeasible")
            : result.status().equals("optimal") && isOptimal(model, result, base);
    return right
        ? Optional.empty()
        : Optional.of("seed " + seed + ": " + result + ", against " + optimum);
  }

  /**
   * Beside costs of 1e10, SCIP's own relative epsilon can hide a few units. A solution may be off
   * by that only if plain SCIP's is too.
   */
  private static boolean isOptimal(EquationModel model, SolveResult result, MirSolver base) {
    double resolution = EquationModel.TOLERANCE + EPSILON * model.largestTerm();
    double error = error(model, result);
    return Math.abs(result.primalBound() - model.optimum()) <= resolution
        && error <= resolution
        && (error <= EquationModel.TOLERANCE
            || error
                <= error(
                    model, base.withParameter("separating/mirsep/freq", -1).solve(model.build())));
  }

  private static double error(EquationModel model, SolveResult result) {
    return Math.abs(model.valueAt(result.solution().orElseThrow()) - model.optimum());
  }
}
