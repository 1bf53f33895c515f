package org.mirsep.cli.process;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Ctrl-C as a cancellation flag. Until a command {@linkplain #watch watches} the flag it has no
 * result to lose, so Ctrl-C ends the process at once; so does a repeated Ctrl-C. Thread-safe.
 */
public final class Interruption {
  /** Wrappers such as {@code timeout} deliver one signal twice, which is not a second press. */
  private static final long REPEAT_NANOS = 1_000_000_000L;

  private volatile boolean watched;
  private volatile boolean requested;
  private long firstNanos;

  /**
   * Routes SIGINT, and the SIGTERM that batch systems send, to this flag. Only {@code
   * sun.misc.Signal} can tell a first signal from a second; naming it in source draws a compiler
   * warning that cannot be suppressed.
   */
  public void catchSignals() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            signalled();
            return proxy;
          };
      Object handler =
          Proxy.newProxyInstance(
              Interruption.class.getClassLoader(), new Class<?>[] {handlerType}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException e) {
      System.err.println("warning: this JVM keeps signals to itself; Ctrl-C will lose the result");
    }
  }

  /** The flag, for a command that from now on polls it and then reports what it has. */
  public BooleanSupplier watch() {
    watched = true;
    return this::requested;
  }

  public void request() {
    requested = true;
  }

  public boolean requested() {
    return requested;
  }

  private synchronized void signalled() {
    if (!requested) {
      firstNanos = System.nanoTime();
      request();
    }
    if (!watched || System.nanoTime() - firstNanos > REPEAT_NANOS) {
      System.err.println("mirsep: interrupted");
      System.exit(ExitCode.INTERRUPTED);
    }
  }
}
