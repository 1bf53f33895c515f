package org.mirsep.scip.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.mirsep.backend.BundledLibraries;
import org.mirsep.scip.ScipException;

/** The bundled libraries, for callers that cannot do without them. */
record NativeFiles(BundledLibraries libraries) {
  static NativeFiles standard() {
    return new NativeFiles(BundledLibraries.standard());
  }

  <T> T load(String library, Function<Path, T> loader) {
    try {
      return libraries.load(library, loader);
    } catch (IOException e) {
      throw new ScipException(String.valueOf(e.getMessage()), e);
    }
  }
}
