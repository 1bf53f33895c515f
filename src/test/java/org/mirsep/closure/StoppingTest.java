package org.mirsep.closure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.mir.CutLimits;
import org.mirsep.model.Examples;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.presolve.Presolver;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** Runs that are stopped after a given number of polls, and so in each of their steps. */
class StoppingTest {
  private static final Backend BACKEND = ScipBackend.of(ScipLibrary.load());
  private static final int LINKS = 5000;

  /** Binaries that imply each other in a row, and a cover on the first five. */
  private static Mip chain() {
    Random random = new Random(1);
    MipBuilder mip = new MipBuilder();
    for (int j = 0; j <= LINKS; j++) {
      mip.integer(0, 1, 1 + random.nextInt(98));
    }
    for (int j = 0; j < LINKS; j++) {
      mip.term(j, 1).term(j + 1, -1).row(0, Double.POSITIVE_INFINITY);
    }
    for (int j = 0; j < 5; j++) {
      mip.term(j, 3 + 2 * j);
    }
    mip.row(12.5, Double.POSITIVE_INFINITY);
    return mip.minimise(0);
  }

  private static SearchPlan plan(int rank, int rounds) {
    return SearchPlan.DEFAULT
        .withRank(rank)
        .withBudget(new SearchPlan.Budget(rounds, 30_000_000, Integer.MAX_VALUE));
  }

  private static ClosureOutcome run(Mip model, SearchPlan plan, BooleanSupplier cancelled) {
    return Closure.optimise(
        model, MasterStart.COLD, plan, BACKEND, Stop.never().or(cancelled), round -> {});
  }

  private static BooleanSupplier after(long polls) {
    AtomicLong count = new AtomicLong();
    return () -> count.incrementAndGet() > polls;
  }

  /** A set-up builds its parts, so the bytes that it allocates count its work. */
  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }

  /** Its first poll comes before any set-up, and later ones between the parts of each. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, Integer.MAX_VALUE})
  void betweenTwoPollsLessIsBuiltThanHalfOfAStageWithItsLp(int rank) {
    Mip model = chain();
    run(model, plan(rank, 3), () -> false);
    long before = allocated();
    try (Closure closure = new Closure(model, MasterStart.COLD, plan(1, 0), BACKEND)) {
      closure.advance(Long.MAX_VALUE, Stop.never(), round -> {});
    }
    long stage = allocated() - before;
    AtomicLong last = new AtomicLong(allocated());
    AtomicLong most = new AtomicLong();
    run(
        model,
        plan(rank, 3),
        () -> {
          long now = allocated();
          most.accumulateAndGet(now - last.getAndSet(now), Math::max);
          return false;
        });
    assertTrue(most.get() < stage / 2, most + " of " + stage + " bytes");
  }

  @Test
  void aRunThatIsStoppedFromTheStartDoesNoWork() {
    ClosureOutcome outcome = run(chain(), plan(1, 3), () -> true);
    assertEquals(Status.INTERRUPTED, outcome.status());
    assertEquals(Double.NaN, outcome.bound());
    assertEquals(0, outcome.work());
  }

  @Test
  void presolveThatIsStoppedBuildsNoModel() {
    Mip model = chain();
    Stop soon = Stop.never().or(after(3));
    assertThrows(Stopped.class, () -> new Presolver(model, CutLimits.WIDEST, true, soon));
    Presolver presolver = new Presolver(model, CutLimits.WIDEST, true, Stop.never());
    long work = presolver.work();
    assertThrows(Stopped.class, () -> presolver.reduce(new double[LINKS + 1], soon));
    assertEquals(work, presolver.work());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, Integer.MAX_VALUE})
  void whereverTheStopComesTheCutsAreProvedAndTheLpBoundIsKept(int rank) {
    Mip model = Examples.knapsacks(4, 14, 1);
    List<Double> bounds = new ArrayList<>();
    for (long polls = 0; ; polls += 1 + polls / 16) {
      ClosureOutcome outcome = run(model, plan(rank, 2), after(polls));
      ProofChecker checker = new ProofChecker(model);
      outcome.cuts().forEach(kept -> assertEquals(Optional.empty(), checker.accept(kept.cut())));
      if (Double.isNaN(outcome.bound())) {
        assertEquals(List.of(), bounds, "a bound is lost after " + polls + " polls");
      } else {
        assertTrue(outcome.bound() <= outcome.lpBound() + 1e-9, "the model maximises");
        bounds.add(outcome.bound());
      }
      if (outcome.status() != Status.INTERRUPTED) {
        break;
      }
    }
    assertTrue(bounds.size() > 1, bounds.toString());
  }
}
