package org.mirsep.highs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.BundledLibraries;
import org.slf4j.LoggerFactory;

/** The functions of {@code native/highs/}, which trust the lengths of their arrays. */
final class Native {
  /** Whether HiGHS is loaded. The first use of this class tries. */
  static final boolean LOADED = load();

  private Native() {}

  private static boolean load() {
    try {
      BundledLibraries libraries = BundledLibraries.standard();
      return libraries.load("mirsep_highs", Native::link) && libraries.load("highs", Native::bind);
    } catch (IOException e) {
      LoggerFactory.getLogger(Native.class).debug("HiGHS is not available", e);
      return false;
    }
  }

  private static boolean link(Path bridge) {
    System.load(bridge.toString());
    return true;
  }

  private static boolean bind(Path library) {
    open((library + "\0").getBytes(Charset.forName(System.getProperty("native.encoding"))));
    return true;
  }

  /** Loads the library at a path that a NUL closes, or throws {@link UnsatisfiedLinkError}. */
  private static native void open(byte[] path);

  /** A new instance that uses the calling thread alone, where it must also be destroyed. */
  static native long create();

  static native void destroy(long highs);

  /** Whether HiGHS accepts the value. */
  static native boolean setOption(long highs, String name, String value);

  /** Whether HiGHS accepts the minimisation, whose matrix is given by rows. */
  static native boolean load(
      long highs,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value);

  /**
   * Solves, and returns HiGHS's model status.
   *
   * @param start the statuses of the variables, then of the rows
   * @param shared three ints that other threads may use meanwhile: a request to stop, and the
   *     simplex and the interior-point iterations so far
   */
  static native int run(long highs, int @Nullable [] start, ByteBuffer shared);

  /** One of HiGHS's integer facts about the last run, or 0. */
  static native int info(long highs, String name);

  /** Reads a valid basis, in the order of {@link #run}, and its solution. False if it cannot. */
  static native boolean solution(long highs, double[] primal, double[] duals, int[] basis);
}
