package org.mirsep.closure.schedule;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SourceVariant;

/**
 * Background threads that run sources at the latest point, also while the master LP is solved.
 * Their cuts are valid whatever the point has become since.
 */
final class SeparationThreads implements AutoCloseable {
  private static final long POLL_NANOS = 50_000;

  private final WorkScheduler scheduler;
  private final PendingCuts pending;
  private volatile boolean closed;
  private @Nullable Assignment assignment;
  private @Nullable Throwable failure;
  private final AtomicInteger busy = new AtomicInteger();
  private final AtomicInteger alive;

  private record Assignment(SeparationPoint point, Stop stop, @Nullable Move move) {}

  /**
   * When to leave a point.
   *
   * @param due in the scheduler's work
   * @param known the pending cuts that the guide has had
   */
  private record Move(Guide guide, long due, int known) {}

  SeparationThreads(
      int size, IntFunction<Worker> workers, WorkScheduler scheduler, PendingCuts pending) {
    this.scheduler = scheduler;
    this.pending = pending;
    alive = new AtomicInteger(size);
    for (int k = 1; k <= size; k++) {
      int number = k;
      Thread thread = new Thread(() -> run(workers, number), "mirsep-" + number);
      thread.setDaemon(true);
      thread.start();
    }
  }

  boolean exist() {
    return alive.get() > 0;
  }

  /** Turns the threads to a point. Rethrows what one of them has died of. */
  synchronized void assign(SeparationPoint point, Stop stop) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException("a separation thread failed: " + failure, failure);
    }
    assignment = new Assignment(point, stop.or(() -> closed), null);
    notifyAll();
  }

  /** Has threads that are at work go on to a guide's points. */
  synchronized void follow(Guide guide) {
    if (assignment != null) {
      schedule(assignment.point(), assignment.stop(), guide, 0);
    }
  }

  private synchronized void schedule(SeparationPoint point, Stop stop, Guide guide, int known) {
    Move move = new Move(guide, scheduler.work() + guide.workPerPoint(), known);
    assignment = new Assignment(point, stop, move);
    notifyAll();
  }

  /** One thread makes the move, and the others stay at the point meanwhile. */
  private void move(Assignment from, Move move) {
    Assignment meanwhile = new Assignment(from.point(), from.stop(), null);
    synchronized (this) {
      if (!from.equals(assignment)) {
        return;
      }
      assignment = meanwhile;
    }
    List<FoundCut> found = pending.after(move.known());
    Optional<SeparationPoint> next = move.guide().next(found);
    synchronized (this) {
      if (next.isPresent() && meanwhile.equals(assignment)) {
        schedule(next.get(), from.stop(), move.guide(), move.known() + found.size());
      }
    }
  }

  /** Lets the steps under way end, and starts no more. */
  void rest() {
    synchronized (this) {
      assignment = null;
    }
    waitUntil(() -> busy.get() == 0);
  }

  /** Leaves an interrupt set, since that is how the threads learn of it. They end soon. */
  private static void waitUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private void run(IntFunction<Worker> workers, int number) {
    try (Worker worker = workers.apply(number)) {
      for (Assignment next = await(worker); next != null; next = await(worker)) {
        try {
          List<SourceVariant> ready = worker.ready(next.point());
          Move move = next.move();
          if (move != null && (ready.isEmpty() || scheduler.work() >= move.due())) {
            move(next, move);
          } else {
            worker.step(scheduler.next(ready), next.point(), next.stop());
          }
        } finally {
          busy.decrementAndGet();
        }
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
      }
    } finally {
      alive.decrementAndGet();
    }
  }

  private synchronized @Nullable Assignment await(Worker worker) throws InterruptedException {
    while (!closed) {
      Assignment next = assignment;
      if (next != null
          && !next.stop().requested()
          && !pending.isFull()
          && (hasNews(next.move()) || !worker.ready(next.point()).isEmpty())) {
        busy.incrementAndGet();
        return next;
      }
      wait();
    }
    return null;
  }

  /** Without new cuts, a guide would give the same point again. */
  private boolean hasNews(@Nullable Move move) {
    return move != null && pending.size() > move.known();
  }

  /** Returns once every thread has freed its sub-SCIP. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    waitUntil(() -> alive.get() == 0);
  }
}
