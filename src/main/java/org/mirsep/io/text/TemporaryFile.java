package org.mirsep.io.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that only its owner can read, deleted on closing. */
public record TemporaryFile(Path path) implements AutoCloseable {
  /** A temporary stand-in for a user's file, in whose name a failure is reported. */
  public static TemporaryFile copyOf(Path original, String extension, OutputFile.Content content)
      throws InputException {
    try {
      TemporaryFile copy =
          new TemporaryFile(
              ScratchFiles.create(() -> Files.createTempFile("mirsep-", "." + extension)));
      try (OutputStream stream =
          new BufferedOutputStream(Files.newOutputStream(copy.path(), StandardOpenOption.WRITE))) {
        content.writeTo(stream);
      } catch (IOException | RuntimeException e) {
        copy.close();
        throw e;
      }
      return copy;
    } catch (IOException e) {
      String folder = System.getProperty("java.io.tmpdir");
      throw InputException.of(original, "cannot write a temporary copy in " + folder, e);
    }
  }

  @Override
  public void close() {
    ScratchFiles.delete(path);
  }
}
