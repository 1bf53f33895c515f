package org.mirsep.model;

/**
 * Abandons a set-up that is long on a large model, and of no use unless it is whole. Whoever began
 * the set-up catches it.
 */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** So many rows or variables take a millisecond or less. */
  private static final int SPACING = 1024;

  private Stopped() {
    super("stopped", null, false, false);
  }

  /** Throws if the stop is requested. */
  public static void check(Stop stop) {
    if (stop.requested()) {
      throw new Stopped();
    }
  }

  /** The same at the first step of a loop, and now and then after it. */
  public static void check(Stop stop, int step) {
    if (step % SPACING == 0) {
      check(stop);
    }
  }
}
