package org.mirsep.scip.load;

import java.io.File;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Libraries that a SCIP needs and that lie beside it, where the loader does not look. So it is in
 * PySCIPOpt's wheel, whose Python module alone knows the folder.
 */
final class SiblingLibraries {
  private final File folder;
  private final Set<String> tried = new HashSet<>();

  private SiblingLibraries(File folder) {
    this.folder = folder;
  }

  /** Opens a library, after loading those of its siblings that the loader misses. */
  static long open(String library, LongSupplier opener) {
    File folder = new File(library).getParentFile();
    return folder == null
        ? opener.getAsLong()
        : new SiblingLibraries(folder.getAbsoluteFile()).open(opener);
  }

  private long open(LongSupplier opener) {
    while (true) {
      try {
        return opener.getAsLong();
      } catch (UnsatisfiedLinkError e) {
        File missing = namedBy(e).orElseThrow(() -> e);
        open(() -> load(missing));
      }
    }
  }

  private static long load(File library) {
    System.load(library.getPath());
    return 0;
  }

  /** In any language, the loader names a library that it misses without a folder. */
  private Optional<File> namedBy(UnsatisfiedLinkError failure) {
    return Stream.of(String.valueOf(failure.getMessage()).split(": ", -1))
        .filter(word -> !word.contains("/") && new File(folder, word).isFile())
        .findFirst()
        .filter(tried::add)
        .map(name -> new File(folder, name));
  }
}
