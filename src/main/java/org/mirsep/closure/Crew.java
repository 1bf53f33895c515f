package org.mirsep.closure;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Stop;
import org.mirsep.source.Arm;
import org.mirsep.source.Target;

/**
 * Background threads that run sources at the latest point, also while the master LP is solved.
 * Their cuts are valid whatever the point has become since.
 */
final class Crew implements AutoCloseable {
  private final Ledger ledger;
  private final Inbox inbox;
  private volatile boolean closed;
  private @Nullable Assignment assignment;
  private @Nullable Throwable failure;
  private int busy;
  private int alive;

  private record Assignment(Target target, Stop stop) {}

  Crew(int size, IntFunction<Worker> workers, Ledger ledger, Inbox inbox) {
    this.ledger = ledger;
    this.inbox = inbox;
    alive = size;
    for (int k = 1; k <= size; k++) {
      int number = k;
      Thread thread = new Thread(() -> run(workers, number), "mirsep-" + number);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Turns the threads to a point. Rethrows what one of them has died of. */
  synchronized void assign(Target target, Stop stop) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException("a separation thread failed: " + failure, failure);
    }
    assignment = new Assignment(target, stop.or(() -> closed));
    notifyAll();
  }

  /** Lets the steps under way end, and starts no more. */
  synchronized void rest() {
    assignment = null;
    waitUntil(() -> busy == 0);
  }

  /** An interrupt is kept for later: the threads end by themselves, soon. */
  private synchronized void waitUntil(BooleanSupplier condition) {
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(IntFunction<Worker> workers, int number) {
    try (Worker worker = workers.apply(number)) {
      for (Assignment next = await(worker); next != null; next = await(worker)) {
        try {
          List<Arm> ready = worker.ready(next.target());
          worker.step(ledger.next(ready), next.target(), next.stop());
        } finally {
          finished();
        }
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
      }
    } finally {
      synchronized (this) {
        alive--;
        notifyAll();
      }
    }
  }

  private synchronized @Nullable Assignment await(Worker worker) throws InterruptedException {
    while (!closed) {
      Assignment next = assignment;
      if (next != null
          && !next.stop().requested()
          && !inbox.isFull()
          && !worker.ready(next.target()).isEmpty()) {
        busy++;
        return next;
      }
      wait();
    }
    return null;
  }

  private synchronized void finished() {
    busy--;
    if (assignment == null) {
      notifyAll();
    }
  }

  /** Returns once every thread has freed its sub-SCIP. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    waitUntil(() -> alive == 0);
  }
}
