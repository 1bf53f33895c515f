package org.mirsep.bench.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text files that ship in the jar. */
public final class Resources {
  private Resources() {}

  /** A name is relative to {@code org/mirsep/bench} unless it starts with a slash. */
  public static String text(String name) {
    String path = name.startsWith("/") ? name : "/org/mirsep/bench/" + name;
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
