package org.mirsep.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * The drafts and temporary copies that exist now, so that a sudden end leaves none. Thread-safe.
 */
public final class ScratchFiles {
  private static final Set<Path> LIVE = new HashSet<>();
  private static boolean ended;

  /** Creates a file and returns its path. */
  @FunctionalInterface
  interface Creation {
    Path create() throws IOException;
  }

  private ScratchFiles() {}

  static synchronized Path create(Creation creation) throws IOException {
    if (ended) {
      throw new IOException("the process is ending");
    }
    Path file = creation.create();
    LIVE.add(file);
    return file;
  }

  static synchronized boolean isLive(Path file) {
    return LIVE.contains(file);
  }

  /** Deletes the file, if it is still there. */
  static synchronized void delete(Path file) {
    if (file.toFile().delete() || !file.toFile().exists()) {
      LIVE.remove(file);
    }
  }

  /** For the end of the process: deletes them all, and lets no more be created. */
  public static synchronized void deleteAll() {
    ended = true;
    Set.copyOf(LIVE).forEach(ScratchFiles::delete);
  }
}
