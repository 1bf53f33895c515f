package org.mirsep.embed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.SearchMemory;
import org.mirsep.scip.ChildJvm;

/** The C library as it is installed and then moved, and the example built against it. */
@Tag("packaged")
@EnabledOnOs(OS.LINUX)
class CLibraryTest {
  private static final Path HEADERS = Path.of("src/test/c").toAbsolutePath();
  private static final String MODEL = "test-instances/knapsack.lp";
  private static final String SETTINGS =
      """
      display/verblevel = 0
      presolving/maxrounds = 0
      separating/mirsep/effort = 1
      separating/mirsep/delay = FALSE
      separating/mirsep/maxrounds = 3
      """;

  @TempDir static Path folder;
  private static Path prefix;

  @BeforeAll
  static void install() throws Exception {
    Path build = folder.resolve("build");
    Command.output("cmake", "-S.", "-B" + build, "-DCMAKE_INSTALL_LIBDIR=lib");
    Command.output("cmake", "--build", build);
    Command.output("cmake", "--install", build, "--prefix", folder.resolve("first"));
    prefix = Files.move(folder.resolve("first"), folder.resolve("moved here"));
    for (String version : new String[] {"9.2", "10.0"}) {
      Path library = Path.of("target", "scip" + version.replaceAll("\\..*", ""), "libscip.so");
      Files.copy(library, scip(version));
      Path example = folder.resolve(version);
      Command.output(
          "cmake",
          "-Sexamples/c",
          "-B" + example,
          "-DCMAKE_PREFIX_PATH=" + prefix,
          "-DSCIP_INCLUDE_DIR=" + HEADERS,
          "-DSCIP_LIBRARY=" + scip(version));
      Command.output("cmake", "--build", example);
    }
  }

  private static Path scip(String version) {
    return folder.resolve("libscip.so." + version);
  }

  private static Path settings(String more) throws Exception {
    return Files.writeString(folder.resolve("scip.set"), SETTINGS + more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9.2", "10.0"})
  void theExampleSolvesWithCuts(String version) throws Exception {
    String output = Command.output(folder.resolve(version + "/solve"), MODEL, settings(""));
    assertTrue(output.matches("objective 319, [1-9]\\d* cuts applied\n"), output);
  }

  @Test
  void aSeriesKeepsItsMemoryInAFileAndRefusesADamagedOne() throws Exception {
    Path series = folder.resolve("9.2/series");
    Path file = folder.resolve("series.memory");
    Path relative = Path.of("").toAbsolutePath().relativize(file);
    for (int day = 0; day < 2; day++) {
      String output = Command.output(series, settings(""), relative, MODEL, MODEL);
      assertEquals("objective 319\nobjective 319\n", output);
      assertTrue(SearchMemory.read(file).size() > 0);
    }
    Files.writeString(file, "notes");
    ChildJvm end = Command.run(series, settings(""), file, MODEL);
    assertEquals(1, end.exitCode());
    assertTrue(end.output().startsWith("failed. " + file), end.output());
  }

  @Test
  void aFailureOfTheSeparatorIsTheLastError() throws Exception {
    Path bad = settings("separating/mirsep/strategy = \"best\"\n");
    ChildJvm end = Command.run(folder.resolve("10.0/solve"), MODEL, bad);
    assertEquals(1, end.exitCode());
    String cause = "failed. the mirsep separator failed: separating/mirsep/strategy: 'best'";
    assertTrue(end.output().contains(cause), end.output());
  }

  @Test
  void aRunningJvmIsJoinedThoughItsClassPathLacksTheJar() throws Exception {
    Path jni = Path.of(System.getProperty("java.home"), "include");
    Path library = folder.resolve("libjoin.so");
    Command.output(
        "cc",
        "-shared",
        "-fPIC",
        "-o" + library,
        "-I" + jni,
        "-I" + jni.resolve("linux"),
        "-I" + HEADERS,
        "-I" + prefix.resolve("include"),
        HEADERS.resolve("join.c"),
        prefix.resolve("lib/libmirsep.so"),
        scip("9.2"),
        "-Wl,-rpath," + folder + ":" + prefix.resolve("lib"));
    String program =
        """
        class Join {
          static native long applied(String model, String settings);
          public static void main(String[] args) {
            System.load(args[0]);
            System.out.println(applied(args[1], args[2]) > 0);
          }
        }
        """;
    Path source = Files.writeString(folder.resolve("Join.java"), program);
    Path java = jni.resolveSibling("bin/java");
    String access = "--enable-native-access=ALL-UNNAMED";
    assertEquals(
        "mirsep: an argument is NULL\ntrue\n",
        Command.output(java, "-Xcheck:jni", access, source, library, MODEL, settings("")));
  }
}
