package org.mirsep.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.mirsep.scip.ChildJvm;

class LogsTest {
  private static final int THREADS = 8;

  /** Far less than SLF4J takes to start, and enough for the thread before to have begun that. */
  private static final long STAGGER_NANOSECONDS = 5_000_000;

  /** Threads that come one after the other while the first is starting the logging. */
  public static void main(String[] arguments) {
    Phaser ready = new Phaser(THREADS);
    for (int k = 0; k < THREADS; k++) {
      long delay = k * STAGGER_NANOSECONDS;
      new Thread(
              () -> {
                ready.arriveAndAwaitAdvance();
                LockSupport.parkNanos(delay);
                Logs.of(LogsTest.class).trace("below any level that is shown");
              })
          .start();
    }
  }

  @Test
  void threadsThatAreAllTheFirstToLogCauseNoWarning() throws Exception {
    String path = System.getProperty("java.class.path");
    assertEquals(new ChildJvm(0, ""), ChildJvm.run("-cp", path, LogsTest.class.getName()));
  }
}
