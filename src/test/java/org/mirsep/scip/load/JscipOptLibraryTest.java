package org.mirsep.scip.load;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The messages are those of glibc's loader. */
class JscipOptLibraryTest {
  private static void assertRemedy(String end, String message) {
    String remedy =
        JscipOptLibrary.remedy(new UnsatisfiedLinkError("/app/libjscip.so: " + message));
    assertTrue(remedy.contains(end), remedy);
  }

  @Test
  void aRuntimeThatIsTooOldIsNamed(@TempDir Path folder) throws IOException {
    Path scip = Files.createFile(folder.resolve("libscip.so.10.1"));
    Path runtime = Files.createFile(folder.resolve("libstdc++.so.6")).toRealPath();
    assertRemedy(
        "LD_PRELOAD=" + runtime,
        "/lib/libstdc++.so.6: version `CXXABI_1.3.15' not found (required by " + scip + ")");
  }

  @Test
  void aScipThatIsNotFoundNeedsItsFolder() {
    assertRemedy(
        "Set LD_LIBRARY_PATH",
        "libscip.so.10.1: cannot open shared object file: No such file or directory");
  }
}
