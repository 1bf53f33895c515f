package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.scip.ChildJvm;
import org.slf4j.Logger;

/** The examples, with nothing on their path but the library's jar and SLF4J. */
@Tag("packaged")
class PlainExampleTest {
  private static final String LIBRARY = System.getProperty("test.library");
  private static final String SOURCE = "examples/plain/src/main/java/example/PlainExample.java";

  @TempDir Path folder;

  static String libraryPath() throws URISyntaxException {
    Path slf4j = Path.of(Logger.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return LIBRARY + File.pathSeparator + slf4j;
  }

  private static void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words));
  }

  private static void assertSolved(ChildJvm end) {
    String output = end.output();
    assertEquals(0, end.exitCode(), output);
    assertTrue(output.contains("closure: LP bound 21.00, bound 20.00"), output);
    assertTrue(output.contains("proved in exact arithmetic: true"), output);
    assertTrue(output.contains("SCIP: optimal, profit 20.00 with 4 tables"), output);
  }

  private Path descriptor(String requires) throws Exception {
    return Files.writeString(folder.resolve("module-info.java"), "module app {" + requires + "}");
  }

  @Test
  void runsOnTheClassPath() throws Exception {
    run("javac", "-proc:none", "-cp", libraryPath(), "-d", folder, SOURCE);
    String path = libraryPath() + File.pathSeparator + folder;
    assertSolved(ChildJvm.run("-cp", path, "example.PlainExample"));
  }

  /** Dynamic programming over the sets of customers gives the same length. */
  @Test
  void theRoutingExampleFindsTheShortestRoutes() throws Exception {
    String source = SOURCE.replace("PlainExample", "RoutingExample");
    run(
        "javac",
        "-proc:none",
        "-cp",
        libraryPath(),
        "-d",
        folder,
        source,
        SOURCE.replace("PlainExample", "Routing"));
    String path = libraryPath() + File.pathSeparator + folder;
    String output = ChildJvm.run("-cp", path, "example.RoutingExample").output();
    assertTrue(output.contains("length 536, bound 536"), output);
    assertEquals(4, output.lines().filter(line -> line.startsWith("a vehicle")).count(), output);
  }

  @Test
  void aMissingLoggingLibraryIsNamedAtTheStart() throws Exception {
    String program =
        """
        class Use {
          public static void main(String[] args) {
            org.mirsep.MirSolver.defaults().solve(org.mirsep.Model.builder().build());
          }
        }
        """;
    Path source = Files.writeString(folder.resolve("Use.java"), program);
    run("javac", "-proc:none", "-cp", LIBRARY, "-d", folder, source);
    String output = ChildJvm.run("-cp", LIBRARY + File.pathSeparator + folder, "Use").output();
    assertTrue(output.contains("put slf4j-api on the class path"), output);
  }

  @Test
  void runsOnTheModulePath() throws Exception {
    Path classes = folder.resolve("classes");
    Path module = descriptor("requires org.mirsep;");
    run("javac", "-proc:none", "-p", libraryPath(), "-d", classes, module, SOURCE);
    String path = libraryPath() + File.pathSeparator + classes;
    assertSolved(ChildJvm.run("-p", path, "-m", "app/example.PlainExample"));
  }

  @Test
  void theModuleExportsOnePackage() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of(LIBRARY)).find("org.mirsep").orElseThrow().descriptor();
    assertEquals(List.of("org.mirsep"), module.exports().stream().map(Object::toString).toList());
  }

  /** The declaration of JSCIPOpt's class has none of its fields, so the call gets that far. */
  @Test
  void aModuleCanHandOverJscipOptsObject() throws Exception {
    Path declaration = folder.resolve("declaration");
    Path jar = folder.resolve("scip.jar");
    run(
        "javac",
        "-proc:none",
        "-d",
        declaration,
        "src/main/java/jscip/Scip.java",
        "src/main/java/jscip/Variable.java");
    run("jar", "-cf", jar, "-C", declaration, ".");
    String program =
        """
        package app;
        class Use {
          public static void main(String[] args) {
            org.mirsep.MirSeparator.includeIn(new jscip.Scip());
          }
        }
        """;
    Path source = Files.writeString(folder.resolve("Use.java"), program);
    Path classes = folder.resolve("classes");
    Path module = descriptor("requires org.mirsep; requires scip;");
    String path = libraryPath() + File.pathSeparator + jar;
    run("javac", "-proc:none", "-p", path, "-d", classes, module, source);
    String output =
        ChildJvm.run("-p", path + File.pathSeparator + classes, "-m", "app/app.Use").output();
    assertTrue(output.contains("has no field _scipptr"), output);
  }
}
