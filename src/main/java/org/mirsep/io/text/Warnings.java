package org.mirsep.io.text;

import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Warnings about a file. Logging is slow to start, so it starts with the first of them. */
public final class Warnings {
  private Warnings() {}

  public static void log(Path file, List<String> warnings) {
    for (String warning : warnings) {
      LoggerFactory.getLogger(Warnings.class)
          .warn("{}", InputException.printable(file + ": " + warning));
    }
  }
}
