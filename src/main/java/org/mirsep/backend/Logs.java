package org.mirsep.backend;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts SLF4J for threads that may all be the first to log. A thread that asks SLF4J itself while
 * another is starting it gets a stand-in, whose use makes SLF4J print warnings.
 */
public final class Logs {
  private Logs() {}

  /** Returns once logging has started, whichever thread does that. */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It is the lock that SLF4J starts under.
  public static void start() {
    synchronized (LoggerFactory.class) {
      LoggerFactory.getILoggerFactory();
    }
  }

  /** The logger of a class, which is never a stand-in. */
  public static Logger of(Class<?> owner) {
    start();
    return LoggerFactory.getLogger(owner);
  }
}
