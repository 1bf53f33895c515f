package org.mirsep.closure.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.closure.Searches.BACKEND;
import static org.mirsep.closure.Searches.KNAPSACKS;
import static org.mirsep.closure.Searches.rounds;
import static org.mirsep.closure.Searches.run;
import static org.mirsep.source.SourceKind.APPX_MIR_SEP;
import static org.mirsep.source.SourceKind.INT_SEP;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.model.Basis;
import org.mirsep.model.Examples;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.SourceKind;

class SourcesTest {
  @ParameterizedTest
  @CsvSource({
    "true, GOMORY",
    "false, LOCAL",
    "true, ROWS",
    "true, INT_SEP",
    "true, APPX_MIR_SEP",
    "false, GOMORY",
    "false, ROWS",
    "false, SPLIT_LP",
    "false, LATTICE",
    "false, COMBINED",
    "false, APPX_MIR_SEP"
  })
  void eachSourceMovesTheBoundAlone(boolean paper, SourceKind source) {
    ClosureOutcome outcome = run(KNAPSACKS, rounds(2).withPaper(paper).withSources(Set.of(source)));
    assertTrue(outcome.bound() < outcome.lpBound() - 0.01);
    assertTrue(outcome.cuts().stream().map(KeptCut::source).allMatch(source::equals));
  }

  @Test
  void pooledSplitsGoBeyondTheGomoryRoundThatSuggestedThem() {
    ClosureOutcome gomory = run(KNAPSACKS, rounds(30).withSources(Set.of(SourceKind.GOMORY)));
    assertEquals(1, gomory.rounds(), "later bases would not give cuts of rank 1");
    Set<SourceKind> both = Set.of(SourceKind.GOMORY, SourceKind.POOL);
    assertTrue(run(KNAPSACKS, rounds(30).withSources(both)).bound() < gomory.bound() - 0.01);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 0.2"})
  void gomoryCutsOfTheFastPathRoundAnIntegerThatWasBasicAtItsBound(boolean paper, double bound) {
    MipBuilder arcs = new MipBuilder();
    arcs.continuous(0, Double.POSITIVE_INFINITY, 0);
    arcs.continuous(0, Double.POSITIVE_INFINITY, 0);
    arcs.integer(0, 1, 1);
    arcs.integer(0, 1, 2);
    arcs.term(0, 1).term(1, 1).row(1, Double.POSITIVE_INFINITY);
    arcs.term(0, -1).term(2, 10).row(0, Double.POSITIVE_INFINITY);
    arcs.term(1, -1).term(3, 10).row(0, Double.POSITIVE_INFINITY);
    Basis basis =
        new Basis(
            new int[] {Basis.BASIC, Basis.LOWER, Basis.BASIC, Basis.BASIC},
            new int[] {Basis.LOWER, Basis.LOWER, Basis.LOWER});
    ClosureOutcome outcome =
        Closure.optimise(
            arcs.minimise(0),
            new MasterStart(List.of(), Optional.of(basis)),
            rounds(1).withPaper(paper).withSources(Set.of(SourceKind.GOMORY)),
            BACKEND,
            Stop.never(),
            round -> {});
    assertEquals(bound, outcome.bound(), 1e-6);
  }

  @Test
  void boundStrengtheningRoundsTheRangeOfAVariable() {
    SearchPlan bounds = rounds(1).withPaper(true).withSources(Set.of(SourceKind.BOUNDS));
    ClosureOutcome outcome = run(Examples.fourteen(), bounds);
    Examples.assertInequality(outcome.cuts().get(0).cut().inequality(), 1, 0, 1);
  }

  @Test
  void thePapersLoopTriesOnlySplitsOfItsSubMipsAgain() {
    Mip model = Examples.knapsacks(8, 40, 2);
    SearchPlan paper = rounds(12).withPaper(true);
    Set<SourceKind> noSubMips = EnumSet.complementOf(EnumSet.of(INT_SEP, APPX_MIR_SEP));
    ClosureOutcome without = run(model, paper.withSources(noSubMips));
    assertTrue(without.sources().get(SourceKind.GOMORY).cutsFound() > 0);
    assertEquals(0, without.sources().get(SourceKind.POOL).cutsFound());
    ClosureOutcome with = run(model, paper);
    assertTrue(with.sources().get(SourceKind.POOL).cutsFound() > 0);
    for (SourceKind kind : List.of(INT_SEP, APPX_MIR_SEP)) {
      assertTrue(with.sources().get(kind).cutsFound() > 0, kind.key());
      assertTrue(with.sources().get(kind).nodes() > 0, kind.key());
    }
  }

  @ParameterizedTest
  @CsvSource({"false, GOMORY", "true, BOUNDS"})
  void theSourcesThatNeedABasisRunBesideATightGivenCut(boolean paper, SourceKind source) {
    MipBuilder builder = new MipBuilder();
    builder.term(builder.integer(0, 9, 1), 2).row(3, Double.POSITIVE_INFINITY);
    builder.continuous(0, 9, 1);
    MasterStart start =
        new MasterStart(List.of(new Inequality(SparseVector.of(1, 1), 4)), Optional.empty());
    SearchPlan plan = rounds(1).withPaper(paper).withSources(Set.of(source));
    ClosureOutcome outcome =
        Closure.optimise(builder.minimise(0), start, plan, BACKEND, Stop.never(), round -> {});
    assertEquals(5.5, outcome.lpBound(), 1e-9);
    assertEquals(6, outcome.bound(), 1e-7);
  }
}
