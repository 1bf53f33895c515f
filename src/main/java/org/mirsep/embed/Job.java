package org.mirsep.embed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mirsep.MirClosure;

/**
 * One request from Python, carried out on a thread of its own, and the object that it has made.
 * Python's thread only waits, in short spells, and so stays free to take Ctrl-C. It also runs the
 * user's callback, so that Java never calls Python.
 */
final class Job {
  /** How soon Python notices Ctrl-C. */
  private static final long SPELL_MILLIS = 50;

  /** What does not heed an interrupt within this time is left to end alone. */
  private static final long GRACE_MILLIS = 2000;

  /** What the thread does. An interrupt asks it to end early. */
  @FunctionalInterface
  interface Task {
    Message run(Job job) throws IOException;
  }

  private final BlockingQueue<Message> news = new LinkedBlockingQueue<>();
  private final BlockingQueue<Message> answers = new LinkedBlockingQueue<>();
  private final Thread thread;
  private volatile @Nullable Object product;

  Job(Task task) {
    thread = new Thread(() -> run(task), "mirsep-python");
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  private void run(Task task) {
    try {
      news.add(task.run(this).with("done", true));
    } catch (IOException | RuntimeException | Error e) {
      news.add(failure(e));
    }
  }

  /** A reply that Python raises as the exception that it names. */
  static Message failure(Throwable thrown) {
    Throwable cause =
        thrown instanceof UncheckedIOException io ? Objects.requireNonNull(io.getCause()) : thrown;
    Message reply = new Message();
    if (cause instanceof IOException) {
      String text = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
      return reply.with("error", "OSError").with("cause", text);
    }
    if (cause instanceof OutOfMemoryError) {
      String advice = "; MIRSEP_JAVA_OPTS=-Xmx... sets the size of Java's heap";
      return reply.with("error", "MemoryError").with("cause", cause.getMessage() + advice);
    }
    return reply
        .with("error", cause instanceof IllegalArgumentException ? "ValueError" : "MirsepError")
        .with("cause", Embedding.describe(cause));
  }

  /** For the task: keeps an object for later requests, until this job is released. */
  void keep(Object made) {
    product = made;
  }

  <T> T product(Class<T> type) {
    return type.cast(Objects.requireNonNull(product, "product"));
  }

  /** For the task: hands Python a report, and waits for its answer; empty if the job is stopped. */
  Optional<Message> report(Message progress) {
    try {
      if (!thread.isInterrupted()) {
        news.add(progress);
        return Optional.of(answers.take());
      }
    } catch (InterruptedException e) {
      thread.interrupt();
    }
    return Optional.empty();
  }

  /** Answers the last report, if asked to, and gives the next message; an empty one if none. */
  Message await(Message request) throws InterruptedException {
    if (request.flag("stop")) {
      thread.interrupt();
    } else if (request.flag("resume")) {
      answers.add(request);
    }
    Message next = news.poll(SPELL_MILLIS, TimeUnit.MILLISECONDS);
    return next == null ? new Message() : next;
  }

  /** Ends the task if it still runs, and frees the native memory of what it has made. */
  void release() throws InterruptedException {
    thread.interrupt();
    thread.join(GRACE_MILLIS);
    if (product instanceof MirClosure.Separator separator) {
      separator.close();
    }
  }
}
