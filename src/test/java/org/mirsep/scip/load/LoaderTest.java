package org.mirsep.scip.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.solve.ScipInstance;

class LoaderTest {
  @TempDir Path folder;

  private Path compile(String source) throws IOException, InterruptedException {
    Path library = folder.resolve("libother.so");
    Path file = Files.writeString(folder.resolve("other.c"), source);
    String[] command = {"cc", "-shared", "-fPIC", "-o", library.toString(), file.toString()};
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
    return library;
  }

  private static String refusal(Path library) {
    return assertThrows(ScipException.class, () -> ScipLibrary.load(library.toString()))
        .getMessage();
  }

  @Test
  void aMissingLibraryIsNamedWithARemedy() {
    String message = refusal(folder.resolve("absent.so"));
    assertTrue(message.contains("absent.so") && message.contains("MIRSEP_SCIP"), message);
  }

  @Test
  void aLibraryThatIsNotScipIsRefused() throws Exception {
    String message = refusal(compile("int other(void) { return 0; }"));
    assertTrue(message.contains("it is not SCIP"), message);
  }

  @ParameterizedTest
  @CsvSource({"8, 'it is SCIP 8.1.0, and mirsep needs SCIP 9 or later'", "11, it lacks SCIPcreate"})
  void anOlderVersionOrOneThatLacksAFunctionIsRefused(int major, String cause) throws Exception {
    String source = "int SCIP%sVersion(void) { return %d; }\n";
    String message =
        refusal(
            compile(
                source.formatted("major", major)
                    + source.formatted("minor", 1)
                    + source.formatted("tech", 0)));
    assertTrue(message.contains(cause), message);
  }

  @Test
  @Tag("scip")
  void thePropertySelectsTheLibraryAndTenIsTheDefault() {
    String named = System.getProperty(ScipLibrary.PROPERTY);
    if (named == null) {
      assertEquals(10, ScipLibrary.load().majorVersion());
    } else {
      assertSame(ScipLibrary.load(named), ScipLibrary.load());
    }
  }

  @Test
  void theEmbeddedScipAndAnotherVersionShareAProcess() {
    Mip model = Models.knapsacks(3, 12, 1);
    List<Double> optima = new ArrayList<>();
    for (ScipLibrary library :
        List.of(ScipLibrary.load(), ScipLibrary.load(System.getProperty("test.scip9")))) {
      try (ScipInstance scip = ScipInstance.create(library, ScipInstance.Output.NONE)) {
        scip.load(model);
        optima.add(scip.solve(Stop.never()).primalBound());
      }
    }
    assertEquals(optima.get(0), optima.get(1), 1e-6);
    String unpatched =
        refusal(Path.of(System.getProperty("test.scip9").replace("scip9", "scip10")));
    assertTrue(unpatched.contains("another version of SCIP is already loaded"), unpatched);
  }
}
