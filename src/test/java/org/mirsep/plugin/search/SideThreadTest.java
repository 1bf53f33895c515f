package org.mirsep.plugin.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mirsep.model.Stop;

@Timeout(60)
class SideThreadTest {
  @Test
  void aTaskThatHeedsNoStopIsLeftToCleanUpAfterItself() throws InterruptedException {
    Semaphore stuck = new Semaphore(0);
    CountDownLatch cleaned = new CountDownLatch(1);
    SideThread side = new SideThread();
    side.start(Stop.never(), stop -> stuck.acquireUninterruptibly());
    side.haltWithin(0.01);
    assertTrue(side.isBusy());
    side.afterwards(cleaned::countDown);
    assertEquals(1, cleaned.getCount());
    stuck.release();
    cleaned.await();
    side.finish();
  }
}
