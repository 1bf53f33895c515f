package org.mirsep.bench.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.mirsep.bench.plan.Run;
import org.mirsep.bench.store.RunResult;

/** Makes runs on this machine, in order, a given number at a time. */
public final class LocalScheduler {
  private static final long POLL_MILLIS = 50;

  private LocalScheduler() {}

  /** On cancellation, kills the runs under way; they store nothing. */
  public static void run(
      List<Run> runs, Runner runner, int jobs, Progress progress, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, runs.size()));
    try {
      CompletionService<RunResult> results = new ExecutorCompletionService<>(pool);
      long open =
          runs.stream().map(run -> results.submit(() -> runner.execute(run))).toList().size();
      while (open > 0 && !cancelled.getAsBoolean()) {
        Future<RunResult> next = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          progress.advance(next.get());
          open--;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(1, TimeUnit.SECONDS);
    }
  }
}
