package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.cli.command.AmplScip;
import org.mirsep.cli.process.ExitCode;

/** Where the search looks. The Python tests solve with the real libraries that it finds. */
class AmplScipTest {
  private static final String READER = "SCIPwriteSolutionNl";

  @TempDir Path folder;

  private Path library(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.createDirectories(folder.resolve(Path.of(name).getName(0)).resolve("bin"));
    return Files.writeString(file, content);
  }

  private Optional<Path> find(String path, String... callers) {
    return AmplScip.find(Map.of("PATH", path), List.of(callers)).map(Path::normalize);
  }

  @Test
  void theCallingPythonComesBeforeThePath() throws IOException {
    Path wheel =
        library("venv/lib/python3.12/site-packages/pyscipopt.libs/libscip-1.so.10", READER);
    Path conda = library("conda/lib/libscip.so", "x".repeat((1 << 20) - 5) + READER);
    String path = folder + "/conda/bin";
    assertEquals(Optional.of(wheel), find(path, "/bin/sh", folder + "/venv/bin/python3"));
    assertEquals(Optional.of(conda), find(path, folder + "/venv/bin/perl"));
  }

  @Test
  void aScipWithoutTheReaderOrInARelativeFolderIsPassedOver() throws IOException {
    library("plain/lib/libscip.so", "SCIPsolve");
    library("near/lib/libscip.so", READER);
    Path relative = Path.of("").toAbsolutePath().relativize(folder.resolve("near/bin"));
    assertEquals(Optional.empty(), find(folder + "/plain/bin::" + relative));
  }

  @Test
  void withoutOneTheCommandSaysWhatToInstall() {
    Run run = Run.of("scip", "model", "-AMPL");
    assertEquals(ExitCode.BAD_INPUT, run.exitCode());
    assertEquals("mirsep: " + AmplScip.ADVICE, run.err().strip());
  }
}
