package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.scip.ChildJvm;

/** The jars as a user gets them. */
@Tag("packaged")
class JarsTest {
  private static final Path LIBRARY = Path.of(System.getProperty("test.library", ""));
  private static final Path COMMAND_LINE = Path.of("target", "mirsep-cli.jar");
  private static final Path KNAPSACK = Path.of("test-instances", "knapsack.lp").toAbsolutePath();

  @TempDir Path folder;

  private static List<String> entries(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().map(JarEntry::getName).filter(name -> !name.endsWith("/")).toList();
    }
  }

  @Test
  void bothHoldTheNativeLibrariesTheirNoticesAndNothingOfJscipOpt() throws IOException {
    for (Path jar : List.of(LIBRARY, COMMAND_LINE)) {
      List<String> entries = entries(jar);
      assertEquals(
          Stream.of("highs", "mirsep", "mirsep_highs", "scip").map(System::mapLibraryName).toList(),
          entries.stream()
              .filter(name -> name.matches(".*\\.so[.\\d]*"))
              .map(name -> name.replaceAll(".*/", ""))
              .sorted()
              .toList());
      assertTrue(entries.containsAll(List.of("META-INF/mirsep/LICENSE", "META-INF/mirsep/NOTICE")));
      assertFalse(entries.stream().anyMatch(name -> name.startsWith("jscip")));
    }
    assertFalse(
        entries(LIBRARY).stream()
            .anyMatch(name -> name.matches("com/.*|org/apache/.*|logback.*|META-INF/services.*")));
  }

  /** Solves, and takes cuts through a file. Returns what is printed on standard output. */
  private String runHost(String classPath) throws Exception {
    String program =
        """
        class Use {
          public static void main(String[] args) throws Exception {
            var model = org.mirsep.Model.read(java.nio.file.Path.of(args[0]));
            var result = org.mirsep.MirSolver.defaults()
                .withParameter("separating/mirsep/verify", true)
                .withParameter("separating/mirsep/effort", 1)
                .withParameter("separating/mirsep/delay", false)
                .withParameter("presolving/maxrounds", 0).solve(model);
            System.out.println(Math.round(result.primalBound()) + " " + (result.separator().calls() > 0));
            var cuts = java.nio.file.Path.of("cuts.json");
            model.writeCuts(cuts, org.mirsep.MirClosure.of(model, org.mirsep.ClosureSettings.defaults().withMaxRounds(2)).optimize().cuts());
            System.out.println(org.mirsep.Verification.of(model, cuts).valid());
          }
        }
        """;
    Path source = Files.writeString(folder.resolve("Use.java"), program);
    ProcessBuilder builder = ChildJvm.builder("-cp", classPath, source, KNAPSACK);
    builder.directory(folder.toFile()).environment().put("XDG_CACHE_HOME", folder.toString());
    builder.redirectErrorStream(false).redirectError(folder.resolve("errors").toFile());
    return ChildJvm.finish(builder.start()).output();
  }

  @Test
  void theLibraryNeedsOnlySlf4j() throws Exception {
    assertEquals("319 true\ntrue\n", runHost(PlainExampleTest.libraryPath()));
  }

  @Test
  void theCommandLineJarPrintsNothingInAHostAndFollowsItsConfiguration() throws Exception {
    String jar = COMMAND_LINE.toAbsolutePath().toString();
    assertEquals("319 true\ntrue\n", runHost(jar));
    assertEquals("", Files.readString(folder.resolve("errors")));
    Files.writeString(
        folder.resolve("logback.xml"),
        """
        <configuration>
          <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
            <encoder><pattern>mine %level%n</pattern></encoder>
          </appender>
          <root level="debug"><appender-ref ref="out"/></root>
        </configuration>
        """);
    assertTrue(runHost(jar + File.pathSeparator + folder).contains("mine DEBUG"));
  }

  @Test
  void theCommandLineJarRunsAloneAndSeveralTimesAtOnce() throws Exception {
    Files.copy(COMMAND_LINE, folder.resolve("copy.jar"));
    ProcessBuilder builder = ChildJvm.builder("-jar", "copy.jar", "solve", KNAPSACK);
    builder.directory(folder.toFile()).environment().put("XDG_CACHE_HOME", folder.toString());
    for (Process process : List.of(builder.start(), builder.start(), builder.start())) {
      ChildJvm end = ChildJvm.finish(process);
      assertEquals(0, end.exitCode(), end.output());
      assertTrue(end.output().contains("primal bound  319"), end.output());
    }
  }

  @Test
  void theEnvironmentSelectsTheUsersScip() throws Exception {
    ProcessBuilder builder = ChildJvm.builder("-jar", COMMAND_LINE, "solve", KNAPSACK, "--json");
    builder.command().removeIf(argument -> argument.startsWith("-Dmirsep.scip"));
    builder.environment().put("MIRSEP_SCIP", System.getProperty("test.scip9"));
    builder.environment().put("XDG_CACHE_HOME", folder.toString());
    String output = ChildJvm.finish(builder.start()).output();
    assertTrue(output.contains("\"scipVersion\":\"9."), output);
  }
}
