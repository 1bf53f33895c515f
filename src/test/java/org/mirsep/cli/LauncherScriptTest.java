package org.mirsep.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The script {@code mirsep}, in a checkout that has nothing left to build. */
@Tag("packaged")
class LauncherScriptTest {
  @TempDir Path folder;

  @BeforeEach
  void checkOut() throws IOException {
    for (String name : List.of("src/main", "native", "cmake", "config", "target/launcher")) {
      Files.createDirectories(folder.resolve(name));
    }
    for (String name : List.of("mirsep", "pom.xml", "config/jvm.options")) {
      Files.copy(Path.of(name), folder.resolve(name), COPY_ATTRIBUTES);
    }
    Files.copy(Path.of("target/mirsep-cli.jar"), folder.resolve("target/launcher/mirsep.jar"));
    Samples.triangle(folder);
  }

  private Run run(String prefix) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", prefix + " ./mirsep bound --json triangle.lp")
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(folder.resolve("err.txt").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Samples.finish(builder.start(), folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MIRSEP_JAVA_OPTS=-Xmx1m",
        "JAVA_TOOL_OPTIONS=-Xmx1m",
        "MIRSEP_JAVA_OPTS=-Xss1k",
        "ulimit -v 300000;"
      })
  void aJvmThatCannotStartIsOneLineAndCode3(String prefix) throws Exception {
    Run run = run(prefix);
    assertEquals(3, run.exitCode(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().matches("mirsep: Java could not start: \\w.*\n"), run.err());
  }

  @Test
  void runsWithinALimitOnTheAddressSpace() throws Exception {
    assertEquals(10, run("ulimit -v 2000000;").json().get("bound").asDouble(), 1e-6);
  }
}
