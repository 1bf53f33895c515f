package org.mirsep.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that only its owner can read, deleted on closing. */
record TemporaryFile(Path path) implements AutoCloseable {
  static TemporaryFile create(String extension) throws IOException {
    return new TemporaryFile(Files.createTempFile("mirsep-", "." + extension));
  }

  @Override
  public void close() {
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
