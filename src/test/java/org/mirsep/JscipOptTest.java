package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.io.model.Numbered;
import org.mirsep.model.Mip;
import org.mirsep.scip.ChildJvm;
import org.mirsep.scip.Models;
import org.mirsep.scip.host.JscipOpt;

/** The examples, on the tests' own {@code jscip.Scip} and, where it is installed, the real one. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JscipOptTest {
  private static final String EXAMPLE = "examples/jscipopt/SolveWithMirsep.java";
  private static final String ROUTING = "examples/jscipopt/RoutingWithJscipOpt.java";
  private static final String ROUTING_LOGIC = "examples/plain/src/main/java/example/Routing.java";
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  private void compile(String... arguments) {
    String[] options = {"-proc:none", "-implicit:none", "-d", folder.toString()};
    String[] all = Stream.of(options, arguments).flatMap(Arrays::stream).toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, all));
  }

  private Path write(String name, Mip mip) throws IOException {
    Path file = folder.resolve(name);
    new Model(Numbered.model(mip)).write(file, List.of());
    return file;
  }

  /** Dynamic programming over the sets of customers gives the same length. */
  private void assertExamplesRun(String path, String libraries) throws Exception {
    compile("-cp", path, EXAMPLE, ROUTING, ROUTING_LOGIC);
    Path small = write("small.mps", Models.knapsacks(3, 12, 1));
    Path eager =
        Files.writeString(
            folder.resolve("eager.set"),
            "separating/mirsep/effort = 1\nseparating/mirsep/maxrounds = 3\n");
    ChildJvm example = ChildJvm.run(libraries, "-cp", path, "SolveWithMirsep", small, eager);
    assertEquals(0, example.exitCode(), example.output());
    assertTrue(example.output().matches("(?s).*found, [1-9]\\d* applied.*"), example.output());

    String routes = ChildJvm.run(libraries, "-cp", path, "RoutingWithJscipOpt").output();
    assertTrue(routes.contains("length 536, bound 536"), routes);
    assertEquals(4, routes.lines().filter(line -> line.startsWith("a vehicle")).count(), routes);
  }

  @Test
  void theExamplesRun() throws Exception {
    assertExamplesRun(
        CLASS_PATH + File.pathSeparator + folder, "-Djava.library.path=target/native");
  }

  @Test
  void aLibraryThatIsNotFoundNamesTheRemedy() {
    String message =
        assertThrows(IllegalStateException.class, MirSeparator::loadJscipOpt).getMessage();
    assertTrue(message.contains("Start Java with -Djava.library.path="), message);
  }

  @Test
  void anObjectThatIsNotJscipOptsIsRefused() {
    assertThrows(IllegalStateException.class, () -> JscipOpt.hostOf(new Object()));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "JSCIPOPT_HOME", matches = ".+")
  void worksInTheRealJscipOpt() throws Exception {
    Path home = Path.of(System.getenv("JSCIPOPT_HOME"));
    String path =
        String.join(
            File.pathSeparator, home.resolve("scip.jar").toString(), CLASS_PATH, folder.toString());
    String libraries = "-Djava.library.path=" + home;
    assertExamplesRun(path, libraries);

    compile("-cp", path, "src/test/jscipopt/Scenarios.java");
    Path small = folder.resolve("small.mps");
    Path large = write("large.mps", Models.knapsacks(30, 200, 1));
    // A library that cannot be loaded shows that the separator binds to JSCIPOpt's alone.
    ChildJvm alone =
        ChildJvm.run("-Dmirsep.scip=absent", libraries, "-cp", path, "SolveWithMirsep", small);
    assertEquals(0, alone.exitCode(), alone.output());

    ChildJvm scenarios = ChildJvm.run("-ea", libraries, "-cp", path, "Scenarios", small, large);
    assertEquals(
        """
        not created: this Scip is not created yet; call create() first
        freed: this Scip is already freed
        twice: mirsep is already included in this Scip
        failure: separating/mirsep/strategy: 'best' is not 'default' or 'paper'
        applied after free: true
        failure with a handler: separating/mirsep/strategy: 'best' is not 'default' or 'paper'
        log resumes: true
        a callback's failure with a handler: no room
        log resumes: true
        with a log file: no exception
        then statistics: no room
        transformed variable: this Variable is not in this Scip's problem; use those of createVar or getOrigVars
        interrupted: true
        embedded agrees: true
        """,
        scenarios.output().replaceAll("(?m)^\\d.* DEBUG .*\\R", ""));
  }
}
