package org.mirsep.embed;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mirsep.SearchMemory;

/** A memory that a C program holds. A method that fails reports why, and gives null. */
record HeldMemory(SearchMemory memory) {
  /** The memory in a file, or a new one for an empty name. */
  static @Nullable HeldMemory of(byte[] file) {
    try {
      return new HeldMemory(
          file.length == 0 ? SearchMemory.create() : SearchMemory.read(path(file)));
    } catch (IOException | InvalidPathException e) {
      Embedding.fail(String.valueOf(e.getMessage()));
      return null;
    }
  }

  @Nullable HeldMemory write(byte[] file) {
    try {
      memory.write(path(file));
      return this;
    } catch (IOException | InvalidPathException e) {
      Embedding.fail(String.valueOf(e.getMessage()));
      return null;
    }
  }

  private static Path path(byte[] name) {
    return Path.of(new String(name, Charset.forName(System.getProperty("sun.jnu.encoding"))));
  }
}
