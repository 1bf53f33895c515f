package org.mirsep.plugin;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;

/** Runs one task at a time beside SCIP. Only SCIP's thread calls it. */
final class SideThread {
  private @Nullable Thread thread;
  private volatile boolean halted;
  private volatile @Nullable Throwable failure;

  boolean isBusy() {
    return thread != null && thread.isAlive();
  }

  /** Starts a task, which must end soon once its stop is requested. */
  void start(Stop stop, Consumer<Stop> task) {
    halt();
    halted = false;
    Thread started = new Thread(() -> task.accept(stop.or(() -> halted)), "mirsep-search");
    started.setDaemon(true);
    started.setUncaughtExceptionHandler((dead, thrown) -> failure = thrown);
    thread = started;
    started.start();
  }

  /** Ends the task and waits for that, also if this thread is interrupted. */
  void halt() {
    halted = true;
    boolean interrupted = false;
    for (Thread running = thread; running != null && running.isAlive(); ) {
      try {
        running.join();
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
  void rethrow() {
    Throwable thrown = failure;
    if (thrown != null) {
      failure = null;
      throw new IllegalStateException("the search failed: " + thrown, thrown);
    }
  }
}
