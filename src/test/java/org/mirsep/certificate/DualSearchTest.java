package org.mirsep.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mirsep.model.Duals;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** A search that does not stop is a hang, and so a failure. */
@Timeout(value = 50, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DualSearchTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Random covering rows, and a last one that leaves too little to cover them with. */
  private static Mip overdrawnCover(int rows) {
    Random random = new Random(1);
    MipBuilder model = new MipBuilder();
    int columns = 3 * rows;
    for (int j = 0; j < columns; j++) {
      model.continuous(0, 1, 1);
    }
    for (int i = 0; i < rows; i++) {
      random.ints(0, columns).distinct().limit(12).sorted().forEach(j -> model.term(j, 1));
      model.row(1, NO_LIMIT);
    }
    for (int j = 0; j < columns; j++) {
      model.term(j, 1);
    }
    model.row(-NO_LIMIT, rows / 12.0);
    return model.minimise(0);
  }

  private static DualSearch search(Mip model, double seconds, boolean cancelled) {
    DualTime time = new DualTime(0, seconds);
    return new DualSearch(model, ScipBackend.of(ScipLibrary.load()), time, () -> cancelled);
  }

  @Test
  void findsTheRayOfALargeLp() {
    Duals ray = search(overdrawnCover(600), NO_LIMIT, false).ray(List.of()).orElseThrow();
    assertTrue(ray.rows().toDense(601)[600] < 0);
  }

  @Test
  void givesUpAtTheTimeLimitAndOnCancellation() {
    Mip model = overdrawnCover(40_000);
    assertTrue(search(model, 0, false).ray(List.of()).isEmpty());
    assertTrue(search(model, NO_LIMIT, true).ray(List.of()).isEmpty());
  }

  @Test
  void searchesShareWhatTheRunLeftAndEachHasItsGrace() {
    DualTime time = new DualTime(1_000_000_000, 0.05);
    time.spend(
        () -> false,
        stop -> {
          while (stop.elapsed() < 0.05) {
            LockSupport.parkNanos(1_000_000);
          }
          return stop;
        });
    Stop second = time.spend(() -> true, stop -> stop);
    assertFalse(second.requested());
    assertTrue(second.remaining() <= 1001);
    assertEquals(1001, second.remaining(), 50);
  }
}
