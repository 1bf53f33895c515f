package org.mirsep.fuzz;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mirsep.backend.Backend;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.lemma.ExactCuts;
import org.mirsep.mir.lemma.Lemmas;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.presolve.Presolved;
import org.mirsep.presolve.Presolver;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/**
 * Presolve against enumeration: every lemma, also those that no bound rests on. The properties of
 * {@link FuzzTest} choose the seeds.
 */
class PresolveFuzzTest {
  private static final int QUICK_COUNT = 200;

  private int lemmaCount;
  private int exactCount;

  private static LongStream seeds() {
    long first = Long.getLong("fuzz.first", 0);
    return LongStream.range(first, first + Integer.getInteger("fuzz.count", QUICK_COUNT));
  }

  @Test
  void lemmasKeepEverySolutionAndTheReducedModelKeepsTheOptimum() {
    seeds().forEach(seed -> assertAll("seed " + seed, () -> checkPresolve(seed)));
    assertTrue(lemmaCount > seeds().count(), lemmaCount + " lemmas");
    assertTrue(exactCount > 0, "no lemma was made exact");
  }

  @Test
  void wholeRunsOnSuchModelsAreRight() {
    Backend backend = ScipBackend.of(ScipLibrary.load());
    // The step passes through all of a trial's ranks and strategies.
    seeds()
        .map(seed -> 37 * seed)
        .forEach(
            seed ->
                assertAll(
                    "seed " + seed,
                    () -> new Trial(seed, LogicModels.of(seed), List.of(), backend).check()));
  }

  private void checkPresolve(long seed) {
    Mip model = LogicModels.of(seed);
    Oracle oracle = new Oracle(model);
    if (oracle.lpValue(List.of(), 0) == Double.POSITIVE_INFINITY) {
      return;
    }
    boolean anyRank = seed % 4 != 0;
    double[] point = new Random(seed).doubles(model.variableCount()).toArray();
    Presolver presolver = new Presolver(model, CutLimits.WIDEST, anyRank, Stop.never());
    Optional<Presolved> presolved = presolver.reduce(point, Stop.never());
    presolver.separate(point, 1_000_000, Stop.never());
    checkLemmas(presolver.lemmas(), oracle, anyRank);
    assertEquals(anyRank, presolved.isPresent());
    if (anyRank) {
      double reduced = new Oracle(presolved.orElseThrow().model().mip()).bestValue();
      assertTrue(reduced <= oracle.bestValue());
      // It keeps the points that are feasible only in decimals.
      if (!LogicModels.hasTenths(seed)) {
        assertEquals(oracle.bestValue(), reduced, 1e-7);
      }
    }
  }

  private void checkLemmas(Lemmas lemmas, Oracle oracle, boolean anyRank) {
    Mip model = lemmas.model();
    ProofChecker checker = new ProofChecker(model);
    ProofChecker inDecimals = RandomModels.decimalChecker(model);
    ExactCuts converter = new ExactCuts(model);
    List<SplitCut> earlier = new ArrayList<>();
    for (int row = model.rowCount(); row < lemmas.rowCount(); row++) {
      SplitCut lemma = lemmas.lemma(row);
      for (ExactCuts.Multiple exact : converter.of(lemma, earlier).stream().toList()) {
        assertTrue(oracle.removedBy(exact.cut().inequality()).isEmpty(), exact::toString);
        assertEquals(Optional.empty(), checker.fault(exact.cut()), exact::toString);
        assertEquals(Optional.empty(), inDecimals.fault(exact.cut()), exact::toString);
        exactCount++;
      }
      earlier.add(lemma);
      String text = lemma.inequality().toString();
      assertTrue(oracle.removedBy(lemma.inequality()).isEmpty(), text);
      assertEquals(Optional.empty(), checker.accept(lemma), text);
      assertEquals(Optional.empty(), inDecimals.accept(lemma), text);
      assertTrue(anyRank || checker.rank(row - model.rowCount()) == 1, text);
      lemmaCount++;
    }
  }
}
