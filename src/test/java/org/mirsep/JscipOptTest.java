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
import org.mirsep.scip.host.Host;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JscipOptTest {
  private static final String EXAMPLE = "examples/jscipopt/SolveWithMirsep.java";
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

  @Test
  void theExampleCompilesAgainstTheDeclarationWhichIsNoClass() {
    compile("-cp", CLASS_PATH, "-sourcepath", "src/main/java", EXAMPLE);
    assertThrows(ClassNotFoundException.class, () -> Class.forName("jscip.Scip"));
  }

  @Test
  void anObjectThatIsNotJscipOptsIsRefused() {
    assertThrows(IllegalStateException.class, () -> Host.ofJscipOpt(new Object()));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "JSCIPOPT_HOME", matches = ".+")
  void worksInTheRealJscipOpt() throws Exception {
    Path home = Path.of(System.getenv("JSCIPOPT_HOME"));
    String path =
        String.join(
            File.pathSeparator, CLASS_PATH, home.resolve("scip.jar").toString(), folder.toString());
    compile("-cp", path, EXAMPLE, "src/test/jscipopt/Scenarios.java");
    String libraries = "-Djava.library.path=" + home;
    Path small = write("small.mps", Models.knapsacks(3, 12, 1));
    Path eager = Files.writeString(folder.resolve("eager.set"), "separating/mirsep/minwork = 5\n");
    Path large = write("large.mps", Models.knapsacks(30, 200, 1));

    // A library that cannot be loaded shows that the separator binds to JSCIPOpt's alone.
    ChildJvm example =
        ChildJvm.run(
            "-Dmirsep.scip=absent", libraries, "-cp", path, "SolveWithMirsep", small, eager);
    assertEquals(0, example.exitCode(), example.output());
    assertTrue(example.output().matches("(?s).*found, [1-9]\\d* applied.*"), example.output());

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
        interrupted: true
        embedded agrees: true
        """,
        scenarios.output().replaceAll("(?m)^\\d.* DEBUG .*\\R", ""));
  }
}
