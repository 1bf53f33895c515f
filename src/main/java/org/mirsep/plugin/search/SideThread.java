package org.mirsep.plugin.search;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;

/** Runs one task at a time beside SCIP. Only SCIP's thread calls it. */
public final class SideThread {
  private static final double POLL_SECONDS = 0.01;

  private @Nullable Thread thread;
  private volatile boolean halted;
  private volatile @Nullable Throwable failure;

  public boolean isBusy() {
    return thread != null && thread.isAlive();
  }

  /** Starts a task, which must end soon once its stop is requested. */
  public void start(Stop stop, Consumer<Stop> task) {
    halt();
    halted = false;
    Stop either = new Stop(System.nanoTime(), stop.remaining(), () -> halted || stop.cancelled());
    run(() -> task.accept(either));
  }

  private void run(Runnable task) {
    Thread started = new Thread(task, "mirsep-search");
    started.setDaemon(true);
    started.setUncaughtExceptionHandler((dead, thrown) -> failure = thrown);
    thread = started;
    started.start();
  }

  /** Ends the task and waits for that, also if this thread is interrupted. */
  void halt() {
    haltWithin(Double.POSITIVE_INFINITY);
  }

  /** The same, but waits only so long, and only once for a task that is late. */
  public void haltWithin(double seconds) {
    boolean waited = halted && Double.isFinite(seconds);
    halted = true;
    join(thread, Stop.after(waited ? 0 : seconds));
  }

  /** Waits for the task to end by itself, or for a stop. */
  void await(Stop stop) {
    while (isBusy() && !stop.requested()) {
      join(thread, Stop.after(POLL_SECONDS));
    }
  }

  /** Runs an action once the task has ended: at once if it has, and else on another thread. */
  public void afterwards(Runnable action) {
    Thread late = thread;
    if (!isBusy()) {
      action.run();
      return;
    }
    run(
        () -> {
          join(late, Stop.never());
          action.run();
        });
  }

  private static void join(@Nullable Thread running, Stop deadline) {
    boolean interrupted = false;
    while (running != null && running.isAlive() && !deadline.requested()) {
      try {
        running.join(1 + (long) Math.min(Integer.MAX_VALUE, 1e3 * deadline.remaining()));
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends the task, and throws its failure. */
  void finish() {
    halt();
    rethrow();
  }

  /** Throws what a task has thrown, once. */
  public void rethrow() {
    Throwable thrown = failure;
    if (thrown != null) {
      failure = null;
      throw new IllegalStateException("the search failed: " + thrown, thrown);
    }
  }
}
