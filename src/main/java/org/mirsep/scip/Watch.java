package org.mirsep.scip;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.IntSupplier;
import org.mirsep.model.Stop;

/** Interrupts a native call from another thread, since an LP solver polls only its own flag. */
public final class Watch {
  private static final long PERIOD_MILLIS = 10;
  private static final long IDLE_MILLIS = 1000;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final Stop stop;
  private final Runnable interrupt;
  private boolean over;

  private Watch(Stop stop, Runnable interrupt) {
    this.stop = stop;
    this.interrupt = interrupt;
  }

  /**
   * Makes the call. Once the stop is requested, {@code interrupt} runs again and again, as SCIP
   * forgets an interrupt that comes early; it never runs after this returns.
   */
  public static int during(IntSupplier call, Stop stop, Runnable interrupt) {
    Watch watch = new Watch(stop, interrupt);
    Future<?> polling =
        TIMER.scheduleWithFixedDelay(watch::poll, PERIOD_MILLIS, PERIOD_MILLIS, MILLISECONDS);
    try {
      return call.getAsInt();
    } finally {
      polling.cancel(false);
      watch.end();
    }
  }

  private synchronized void poll() {
    if (!over && stop.requested()) {
      interrupt.run();
    }
  }

  private synchronized void end() {
    over = true;
  }

  private static ScheduledThreadPoolExecutor timer() {
    var timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "mirsep-watch");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(IDLE_MILLIS, MILLISECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
