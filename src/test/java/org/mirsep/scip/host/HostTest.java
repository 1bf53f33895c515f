package org.mirsep.scip.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Models;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.LinearPart;
import org.mirsep.scip.solve.ScipInstance;

/** The separator's side of the bridge, with separators that only look. */
@Tag("scip")
class HostTest {
  private record Probe(Consumer<FocusNode> action) implements Separator {
    @Override
    public Result separate(FocusNode root) {
      if (root.isRoot()) {
        action.accept(root);
      }
      return Result.DID_NOT_FIND;
    }
  }

  private static ScipInstance scipWith(Separator separator) {
    ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE);
    scip.host().include("probe", "looks", 0, separator);
    scip.load(Models.knapsacks(3, 12, 1));
    return scip;
  }

  @Test
  void onlyModelRowsHaveRankZeroAlsoAfterRestarts() {
    List<int[]> ranks = new ArrayList<>();
    AtomicInteger runs = new AtomicInteger();
    Probe probe =
        new Probe(
            root -> {
              ranks.add(root.snapshot().ranks());
              runs.set(root.run());
            });
    try (ScipInstance scip = scipWith(probe)) {
      scip.parameters().set("limits/autorestartnodes", 2);
      scip.parameters().set("presolving/maxrounds", 0);
      scip.solve(Stop.never());
    }
    assertTrue(runs.get() > 1);
    for (int[] all : ranks) {
      assertEquals(3, Arrays.stream(all).filter(rank -> rank == 0).count());
      assertTrue(all.length > 3);
    }
    assertTrue(Arrays.stream(ranks.get(0)).allMatch(rank -> rank < FocusNode.UNKNOWN_RANK));
    int[] afterRestart = ranks.get(ranks.size() - 1);
    assertTrue(
        Arrays.stream(afterRestart).allMatch(rank -> rank == 0 || rank == FocusNode.UNKNOWN_RANK));
  }

  @Test
  void aCutThatScipWouldRoundIsNotIntact() {
    List<Boolean> intact = new ArrayList<>();
    Probe probe =
        new Probe(
            root -> {
              for (double value : new double[] {1, 1.5, 1 + 1e-10, 1e-10}) {
                intact.add(root.keepsIntact(new Inequality(SparseVector.of(0, value), 1)));
              }
            });
    try (ScipInstance scip = scipWith(probe)) {
      scip.solve(Stop.never());
    }
    assertEquals(List.of(true, true, false, false), intact.subList(0, 4));
  }

  @Test
  void anErrorInterruptsTheSolveAndReachesTheCaller() {
    Error failure = new StackOverflowError("from the separator");
    AtomicReference<FocusNode> kept = new AtomicReference<>();
    Probe failsOnce =
        new Probe(
            root -> {
              if (kept.compareAndSet(null, root)) {
                throw failure;
              }
            });
    try (ScipInstance scip = scipWith(failsOnce)) {
      assertSame(
          failure, assertThrows(ScipException.class, () -> scip.solve(Stop.never())).getCause());
      assertEquals(ScipStatus.USERINTERRUPT, scip.outcome().status());
      assertThrows(IllegalStateException.class, kept.get()::snapshot);
      assertEquals(ScipStatus.OPTIMAL, scip.solve(Stop.never()).status());
    }
  }

  @Test
  void aNativeCallerGetsAnErrorCodeWithItsCauseAndLosesNoSolution() {
    RuntimeException failure = new IllegalStateException("from the separator");
    AtomicInteger calls = new AtomicInteger();
    try (ScipInstance plain = scipWith(new Probe(root -> {}));
        ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      Host host = Host.ofNative(scip.pointer());
      assertSame(ScipLibrary.load(), host.library());
      host.include(
          "probe",
          "fails",
          0,
          new Probe(
              root -> {
                if (calls.getAndIncrement() == 0) {
                  throw failure;
                }
              }));
      scip.load(Models.knapsacks(3, 12, 1));
      scip.parameters().set("limits/maxorigsol", 0);
      String message =
          assertThrows(ScipException.class, () -> scip.solve(Stop.never())).getMessage();
      assertTrue(message.contains("unspecified error"), message);
      assertSame(failure, assertThrows(ScipException.class, host::rethrow).getCause());
      assertEquals(
          plain.solve(Stop.never()).primalBound(), scip.solve(Stop.never()).primalBound(), 1e-6);
    }
    assertThrows(ScipException.class, () -> Host.ofNative(8));
  }

  @Test
  void hasFiguresBeforePresolving() {
    try (ScipInstance scip = scipWith(new Probe(root -> {}))) {
      ScipInstance.Outcome outcome = scip.solve(Stop.never(), () -> Native.OKAY);
      assertEquals(Native.STAGE_TRANSFORMED, Native.getStage(scip.host().api(), scip.pointer()));
      assertEquals(outcome.dualBound(), outcome.rootBound());
      assertEquals(0, outcome.iterations());
    }
  }

  @Test
  void freeingScipReleasesTheSeparatorAndIsNoticed() {
    Separator separator = new Probe(root -> {});
    WeakReference<Separator> reference = new WeakReference<>(separator);
    ScipInstance scip = scipWith(separator);
    long address = scip.pointer();
    assertTrue(Native.isLive(address));
    scip.close();
    assertFalse(Native.isLive(address) || Native.isLive(0) || Native.isLive(8));
    scip = null;
    separator = null;
    System.gc();
    assertNull(reference.get());
  }

  @Test
  void aModelComesBackAsItWentIn() {
    MipBuilder builder = new MipBuilder();
    int y = builder.continuous(Double.NEGATIVE_INFINITY, 2.5, 1);
    int x = builder.integer(0, 1, -2);
    builder.term(y, 0.1).term(x, 3).row(-1, Double.POSITIVE_INFINITY);
    Mip mip = builder.maximise(4);
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      assertThrows(IllegalStateException.class, scip::linearPart);
      scip.load(mip, "größe", List.of("y", "ξ"), List.of("a row"));
      assertThrows(IllegalStateException.class, scip::outcome);
      LinearPart part = scip.linearPart();
      assertEquals(
          List.of("größe", List.of("y", "ξ"), List.of("a row"), Map.of()),
          List.of(part.name(), part.variableNames(), part.rowNames(), part.leftOut()));
      assertArrayEquals(mip.variables().lower(), part.mip().variables().lower());
      assertArrayEquals(mip.rows().upper(), part.mip().rows().upper());
      assertEquals(mip.rows().matrix().line(0), part.mip().rows().matrix().line(0));
      assertEquals(6.5, scip.solve(Stop.never()).primalBound(), 1e-9);
      assertArrayEquals(new double[] {2.5, 0}, scip.solutions().values(0), 1e-9);
      assertThrows(ScipException.class, () -> scip.solutions().values(99));
    }
  }
}
