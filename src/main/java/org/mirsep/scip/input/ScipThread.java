package org.mirsep.scip.input;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.mirsep.io.text.InputException;

/**
 * A thread for SCIP's work on a user's file. Its stack has a known size, as SCIP recurses into
 * nested expressions, and its caller can give up on it, as not every step of SCIP can be stopped.
 */
public enum ScipThread {
  /** For the first reading of a file. Its stack decides how deep a file may be nested. */
  READING(4 << 20),
  /** For all that follows, with room to spare for whatever passed the first reading. */
  SOLVING(64 << 20);

  private static final long POLL_MILLIS = 10;

  private final long stackBytes;

  /** What the thread does. */
  @FunctionalInterface
  public interface Task<T> {
    T run() throws InputException;
  }

  ScipThread(long stackBytes) {
    this.stackBytes = stackBytes;
  }

  /**
   * Returns the task's result, or throws what it threw. An interrupt is left to {@code givenUp}.
   *
   * @return empty once {@code givenUp} is true; the task then goes on alone, on a daemon thread
   */
  public <T> Optional<T> run(Task<T> task, BooleanSupplier givenUp) throws InputException {
    FutureTask<T> future = new FutureTask<>(task::run);
    Thread thread = new Thread(null, future, "mirsep-scip", stackBytes);
    thread.setDaemon(true);
    thread.start();
    while (true) {
      boolean interrupted = Thread.interrupted();
      try {
        return Optional.of(future.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (ExecutionException e) {
        throw unwrapped(e);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (TimeoutException e) {
        // The task goes on.
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
      if (givenUp.getAsBoolean()) {
        return Optional.empty();
      }
    }
  }

  private static RuntimeException unwrapped(ExecutionException failure) throws InputException {
    Throwable cause = failure.getCause();
    if (cause instanceof InputException input) {
      throw input;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }
}
